#!/bin/sh
# Install what pip cannot, or print the command that would.
# Usage: system-packages.sh venv|pango PYTHON
set -eu
python=$2

install() {
    sudo=""
    [ "$(id -u)" = 0 ] || sudo="sudo "
    if command -v apt-get >/dev/null; then
        if [ -z "$sudo" ] || sudo -n true 2>/dev/null || { [ -t 0 ] && sudo -v 2>/dev/null; }; then
            echo "Installing $*"
            $sudo apt-get update -qq || true
            $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null && return
        fi
    fi
    echo "Could not install a system package. On Debian or Ubuntu, run this and try again:" >&2
    echo "  ${sudo}apt-get update && ${sudo}apt-get install -y $*" >&2
    echo "docs/install.md has a route that needs no administrator's rights." >&2
    exit 2
}

case $1 in
venv)
    if ! "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
        echo "reportgen needs Python 3.11 or later. Name one, as in: make report PYTHON=python3.12" >&2
        exit 2
    fi
    "$python" -c 'import ensurepip' 2>/dev/null ||
        install "$("$python" -c 'import sys; print("python%d.%d-venv" % sys.version_info[:2])')"
    ;;
pango)
    "$python" -W error -c 'from weasyprint.text.ffi import harfbuzz_subset as h; assert h' >/dev/null 2>&1 ||
        install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
    ;;
esac
