# shellcheck shell=bash
# What the commands of ./dev share. They run from the project's root.
set -euo pipefail

jobs=${JOBS:-$(getconf _NPROCESSORS_ONLN)}

fail() {
    echo "dev: $*" >&2
    exit 1
}

has_header() {
    command -v cc >/dev/null && cc -E -x c -include "$1" /dev/null >/dev/null 2>&1
}

# Whether the machine has what a Debian package gives, however it was installed.
has() {
    case $1 in
    gcc) command -v gcc && command -v cc ;;
    libc6-dev) has_header stdio.h ;;
    libjansson-dev) has_header jansson.h ;;
    libcsv-dev) has_header csv.h ;;
    libcriterion-dev) has_header criterion/criterion.h ;;
    libclang-rt-dev) command -v clang && compgen -G "$(clang -print-resource-dir)/lib/*/libclang_rt.fuzzer*" ;;
    frama-c-base) command -v frama-c ;;
    binutils) command -v nm ;;
    *) command -v "$1" ;;
    esac >/dev/null
}

need() {
    local package missing=() as_root=()
    for package in "$@"; do
        has "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    if ! grep -qsx 'ID=debian' /etc/os-release; then
        fail "install what Debian calls these, and run this again: ${missing[*]}"
    fi
    if ((EUID != 0)); then
        command -v sudo >/dev/null || fail "run this as root, and then try again: apt-get install ${missing[*]}"
        as_root=(sudo)
    fi
    echo "dev: installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# shellcheck disable=SC2120 # further packages are optional
need_build_tools() {
    need gcc libc6-dev make cmake libjansson-dev libcsv-dev "$@"
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || {
        echo "$output" >&2
        return 1
    }
}

# configure NAME [CMAKE OPTION...] and build NAME [CMAKE OPTION...] work in build/NAME.
configure() {
    quietly cmake -S . -B "build/$1" "${@:2}"
}

build() {
    echo "dev: building in build/$1"
    configure "$@"
    quietly cmake --build "build/$1" -j "$jobs"
}

# run_parts "ALL" [PART...] calls part_NAME for each part given, or else for each of ALL.
run_parts() {
    local part parts=("${@:2}")
    ((${#parts[@]} > 0)) || read -ra parts <<<"$1"
    for part in "${parts[@]}"; do
        declare -F "part_$part" >/dev/null || fail "no part '$part'; there are: $1"
    done
    for part in "${parts[@]}"; do
        echo "== $part"
        "part_$part"
    done
}
