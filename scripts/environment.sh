# Sourced by the other scripts: makes .venv and checks the system libraries that Qt needs.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
VENV="$ROOT/.venv"

# Each entry is a Debian package and the library that it holds.
QT_LIBRARIES="libegl1:libEGL.so.1 libgl1:libGL.so.1 libx11-6:libX11.so.6 libdbus-1-3:libdbus-1.so.3
  libfontconfig1:libfontconfig.so.1 libfreetype6:libfreetype.so.6 libglib2.0-0:libglib-2.0.so.0
  libxkbcommon0:libxkbcommon.so.0 libzstd1:libzstd.so.1 zlib1g:libz.so.1 libcups2:libcups.so.2
  libx11-xcb1:libX11-xcb.so.1 libxcb1:libxcb.so.1 libxcb-cursor0:libxcb-cursor.so.0
  libxcb-icccm4:libxcb-icccm.so.4 libxcb-image0:libxcb-image.so.0 libxcb-keysyms1:libxcb-keysyms.so.1
  libxcb-randr0:libxcb-randr.so.0 libxcb-render0:libxcb-render.so.0
  libxcb-render-util0:libxcb-render-util.so.0 libxcb-shape0:libxcb-shape.so.0 libxcb-shm0:libxcb-shm.so.0
  libxcb-sync1:libxcb-sync.so.1 libxcb-util1:libxcb-util.so.1 libxcb-xfixes0:libxcb-xfixes.so.0
  libxcb-xkb1:libxcb-xkb.so.1 libxkbcommon-x11-0:libxkbcommon-x11.so.0"

# Installs Debian packages when root; otherwise names them.
system_packages() {
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    echo "Installing system packages: $*" >&2
    apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
  else
    echo "These system packages are missing (Debian and Ubuntu names). Install them with:" >&2
    echo "  sudo apt-get install $*" >&2
  fi
}

check_qt_libraries() {
  [ "$(uname)" = Linux ] || return 0
  local known entry missing=()
  known=$(PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null) || return 0
  for entry in $QT_LIBRARIES; do
    [[ $known == *"${entry#*:} "* ]] || missing+=("${entry%%:*}")
  done
  [ -n "$(ls /usr/share/fonts 2>/dev/null)" ] || missing+=(fonts-dejavu-core)
  [ ${#missing[@]} = 0 ] || system_packages "${missing[@]}"
}

find_python() {
  local candidate
  for candidate in ${PYTHON:-} python3 python3.13 python3.12 python3.11 python; do
    if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
      echo "$candidate"
      return
    fi
  done
  echo "ThermoGUI needs Python 3.11 or newer. Install it, or name it in PYTHON." >&2
  return 1
}

# prepare [EXTRAS]: installs again only when pyproject.toml has changed or the checkout has moved.
prepare() {
  local python stamp="$VENV/installed-${1:-app}" wanted
  check_qt_libraries
  wanted="$ROOT $(cksum <"$ROOT/pyproject.toml")"
  [ "$(cat "$stamp" 2>/dev/null)" != "$wanted" ] || return 0
  if ! "$VENV/bin/python" -m pip --version >/dev/null 2>&1; then
    python=$(find_python)
    "$python" -c 'import ensurepip' 2>/dev/null || system_packages python3-venv
    "$python" -m venv --clear "$VENV"
  fi
  echo "Installing ThermoGUI into $VENV" >&2
  "$VENV/bin/python" -m pip install --quiet --disable-pip-version-check --editable "$ROOT${1:+[$1]}" >&2
  echo "$wanted" >"$stamp"
}
