# What the comparisons with other programs need. Their scripts source this from the root folder.

target=$(realpath -m "${CARGO_TARGET_DIR:-target}")

apt_install() {
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get)
    if ((EUID != 0)); then apt=(sudo "${apt[@]}"); fi
    "${apt[@]}" update
    "${apt[@]}" install -y --no-install-recommends "$@"
}

# Sets $python to an interpreter that has these packages.
python_with() {
    python=$target/venv/bin/python
    if ! "$python" -m pip --version >/dev/null 2>&1; then
        python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
        python3 -m venv --clear "$target/venv"
    fi
    "$python" -m pip install -q --disable-pip-version-check "$@"
}

# Sets $lex to the program. The only option is --release.
build_lex() {
    cargo build -q -p maxmunch-examples --bin lex "$@"
    if (($# > 0)); then lex=$target/release/lex; else lex=$target/debug/lex; fi
}

# Makes sure of nightly Rust with these components.
nightly_with() {
    rustup toolchain list | grep -q '^nightly-[a-z]' ||
        rustup toolchain install nightly --profile minimal --no-self-update
    for component in "$@"; do
        rustup +nightly component list --installed | grep "^$component" >/dev/null ||
            rustup +nightly component add "$component"
    done
}
