#!/usr/bin/env bash
# Runs the N shards of a risk or a sweep with GNU Parallel, one on each core. Run it again to go on.
#
#     parallel.sh work 8 risk house.xml --runs 100000 && seqprint merge work/*.shard
#
# SEQPRINT names the program, and PARALLEL gives options to GNU Parallel.
set -euo pipefail
if (($# < 4)) || [[ ! $2 =~ ^[1-9][0-9]*$ ]]; then
    echo "usage: ${0##*/} FOLDER N risk|sweep INPUT [OPTION...]" >&2
    exit 2
fi
declare -r folder=$1
declare -ri count=$2
shift 2

mkdir -p -- "$folder"
seq "$count" | parallel --quote --halt soon,fail=1 \
    "${SEQPRINT:-seqprint}" "$@" --threads 1 --shard "{}/$count" -o "$folder/{}.shard"
