# Sourced by ./run: finds and installs missing system packages, by their Debian names.

# Each library that Qt loads to show a window, and its package.
QT_LIBRARIES=(
    libEGL.so.1:libegl1
    libGL.so.1:libgl1
    libX11-xcb.so.1:libx11-xcb1
    libdbus-1.so.3:libdbus-1-3
    libfontconfig.so.1:libfontconfig1
    libglib-2.0.so.0:libglib2.0-0
    libxcb-cursor.so.0:libxcb-cursor0
    libxcb-icccm.so.4:libxcb-icccm4
    libxcb-image.so.0:libxcb-image0
    libxcb-keysyms.so.1:libxcb-keysyms1
    libxcb-randr.so.0:libxcb-randr0
    libxcb-render-util.so.0:libxcb-render-util0
    libxcb-shape.so.0:libxcb-shape0
    libxcb-sync.so.1:libxcb-sync1
    libxcb-xfixes.so.0:libxcb-xfixes0
    libxcb-xinerama.so.0:libxcb-xinerama0
    libxkbcommon-x11.so.0:libxkbcommon-x11-0
)

say() { printf 'machsel: %s\n' "$*" >&2; }
fail() { say "$@" && exit 1; }
has() { command -v "$1" >/dev/null; }
has_virtual_screen() { has xvfb-run && has xauth; }

missing_for_qt() {
    local known entry
    # Without ldconfig's list (macOS, NixOS) there is no telling, and Qt will speak for itself.
    known=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
    for entry in "${QT_LIBRARIES[@]}"; do
        [[ $known == *"${entry%:*} "* ]] || echo "${entry#*:}"
    done
    missing_font
}

missing_font() {
    [[ $(find /usr/share/fonts /usr/local/share/fonts -name '*.[ot]t[fc]' -print -quit 2>/dev/null) ]] ||
        echo fonts-dejavu-core
}

# Debian ships venv and the C headers apart from Python itself. $1 is the Python to ask.
missing_for_build() {
    "$1" -I - <<'PYTHON'
import importlib.util, os, shutil, sys, sysconfig

python = "python{}.{}".format(*sys.version_info)
if sys.prefix == sys.base_prefix and not importlib.util.find_spec("ensurepip"):
    print(f"{python}-venv")
if not os.path.exists(os.path.join(sysconfig.get_path("include"), "Python.h")):
    print(f"{python}-dev")
if not shutil.which((os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc").split()[0]):
    print("gcc", "libc6-dev")
PYTHON
}

missing_for_freezing() {
    [[ $(uname) != Linux ]] || { has objdump && has strip; } || echo binutils
}

missing_for_windows() {
    has wine && has wineserver || echo wine wine64
    has x86_64-w64-mingw32-gcc || echo gcc-mingw-w64-x86-64-win32
    has makensis || echo nsis
    has_virtual_screen || echo xvfb xauth
    has openbox || echo openbox
    has xdotool || echo xdotool
    has pdftotext || echo poppler-utils
    missing_font
}

can_install() {
    has apt-get && { [[ $(id -u) == 0 ]] || { has sudo && sudo -n true 2>/dev/null; }; }
}

install_packages() {
    has apt-get || fail "install what Debian calls these packages, then start again: $*"
    if ! can_install; then
        say "some system packages are missing. Run this as an administrator, then start again:"
        printf '\n    sudo sh -c "apt-get update && apt-get install -y %s"\n\n' "$*" >&2
        exit 1
    fi
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
    [[ $(id -u) == 0 ]] || apt=(sudo -n "${apt[@]}")
    say "installing system packages: $*"
    # One unreachable source fails the update, though the packages may well come from another.
    "${apt[@]}" update || true
    "${apt[@]}" install -y --no-install-recommends "$@" || fail "could not install: $*"
}
