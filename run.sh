#!/usr/bin/env bash
# ./run.sh        installs what is missing, builds, and plans Trial House into output/
# ./run.sh test   does the same set-up and runs the tests
# ./run.sh build  only sets up and builds
set -euo pipefail
cd "$(dirname "$0")"

readonly PACKAGES=(
    build-essential autoconf automake libtool pkg-config
    libglib2.0-dev libxml2-dev libgeos-dev libjansson-dev libcairo2-dev libpango1.0-dev
    libxlsxwriter-dev fonts-dejavu-core check poppler-utils unzip
)

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu. The build needs the equivalents of: $*" >&2
        return
    fi
    local package
    local -a missing=() as_root=()
    for package in "$@"; do
        if [[ $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null) != installed* ]]; then
            missing+=("$package")
        fi
    done
    ((${#missing[@]})) || return 0
    echo "Installing with apt-get: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "That needs root, and there is no sudo. Install them, then run this again." >&2
            exit 2
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

build() {
    install_missing "${PACKAGES[@]}"
    echo "Building in build/" >&2
    mkdir -p build build-aux/m4
    [[ -x configure ]] || autoreconf --install 2> >(grep -v 'installing' >&2) >/dev/null
    [[ -f build/Makefile ]] || (cd build && ../configure --quiet)
    make -s -C build -j"$(nproc)" "$@" >/dev/null
}

plan_trial_house() {
    local -r house=scenarios/trial-house.xml
    mkdir -p output
    build/seqprint compare "$house" --robots 1,2 -o output/trial-house-comparison.pdf
    build/seqprint render "$house" --robots 1 -o output/trial-house-1-robot.pdf
    build/seqprint render "$house" --robots 2 -o output/trial-house-2-robots.pdf
}

case "${1-}" in
"")
    build
    plan_trial_house
    ;;
build) build ;;
test)
    build all tests/suites
    tests/run build/tests/suites
    ;;
install-packages) install_missing "${@:2}" ;;
*)
    echo "usage: ./run.sh [test | build]" >&2
    exit 2
    ;;
esac
