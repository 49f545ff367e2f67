#!/usr/bin/env bash
# Installs the programs that the system tests need and the machine lacks. For Debian.
set -euo pipefail
cd "$(dirname "$0")/.."
tools="$PWD/.tools"
PATH="$PATH:$tools/bin"

# Each entry is PROGRAM:PACKAGE.
from_debian=(
  WebKitWebDriver:webkit2gtk-driver
  Xvfb:xvfb
  firefox-esr:firefox-esr
)
from_conda_forge=(
  actionlint:actionlint
  geckodriver:geckodriver
  nvim:nvim
  plantuml:plantuml
  pre-commit:pre-commit
)

missing() {
  for entry in "$@"; do
    command -v "${entry%%:*}" >/dev/null || echo "${entry#*:}"
  done
}

mapfile -t packages < <(missing "${from_debian[@]}")
if ((${#packages[@]})); then
  apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  "${apt[@]}" update
  "${apt[@]}" install -y --no-install-recommends "${packages[@]}" >/dev/null
fi

mapfile -t packages < <(missing "${from_conda_forge[@]}")
if ((${#packages[@]})); then
  [[ -d $tools/conda-meta ]] && action=install || action=create
  micromamba "$action" -y -q -p "$tools" --override-channels -c conda-forge "${packages[@]}"
fi

if [[ -z ${SYSTEM_PYTHON:-} && ! -x $tools/python/bin/python ]]; then
  micromamba create -y -q -p "$tools/python" --override-channels -c conda-forge \
    python=3.14 django=6.0.3 djangorestframework=3.17.0
fi
