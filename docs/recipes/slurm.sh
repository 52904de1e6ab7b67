#!/usr/bin/env bash
# One task of a Slurm job array: one of the N shards of a risk or a sweep.
#
#     sbatch --array=1-8 slurm.sh work 8 risk house.xml --runs 100000
#
# N is given apart from the array, so that --array=3,5 takes up just those shards.
# SEQPRINT names the program. All nodes must see it, the input and the folder.
#SBATCH --job-name=seqprint
#SBATCH --ntasks=1
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
if (($# < 4)) || [[ ! $2 =~ ^[1-9][0-9]*$ || -z ${SLURM_ARRAY_TASK_ID:-} ]]; then
    echo "usage: sbatch --array=1-N slurm.sh FOLDER N risk|sweep INPUT [OPTION...]" >&2
    exit 2
fi
declare -r folder=$1
declare -ri count=$2 index=$SLURM_ARRAY_TASK_ID
shift 2

mkdir -p -- "$folder"
exec "${SEQPRINT:-seqprint}" "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" \
    --shard "$index/$count" -o "$folder/$index.shard"
