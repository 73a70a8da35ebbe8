# Sourced by ./run: keeps .venv and the compiled kernel in step with the checkout at $root.

venv=$root/.venv
python=$venv/bin/python

# What an install was made from. It is written down after the install, and compared at each start.
# The checkout's path is part of it because an editable install points there.
fingerprint() (
    cd "$root"
    shopt -s nullglob
    echo "$root" machsel/solver/kernel/*.so
    cksum pyproject.toml constraints.txt setup.py machsel/solver/kernel/*.{pyx,pxd,pxi,h}
)

# $1 is "app", or "dev" for the app with its test tools.
is_installed() {
    [[ -x $python && -f $venv/machsel-$1.stamp && $(<"$venv/machsel-$1.stamp") == "$(fingerprint)" ]]
}

venv_works() { "$python" -I -c 'import pip' 2>/dev/null; }

find_python() {
    local candidate
    venv_works && echo "$python" && return
    for candidate in python3.11 python3 /usr/bin/python3; do
        "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null &&
            echo "$candidate" && return
    done
    fail "Python 3.11 or newer is needed, and none was found."
}

pip_install() {
    "$python" -I -m pip install --quiet --disable-pip-version-check -c constraints.txt "$@" ||
        fail "set-up failed, for the reason above. Start again once that is put right."
}

# $1 is as for is_installed, and $2 the Python to make a .venv from if there is none that works.
install_project() (
    cd "$root"
    [[ -w . ]] || fail "cannot set up in $root: the folder is read-only."
    # Two first starts at once must not both write to .venv.
    exec 9<run
    ! has flock || flock 9
    is_installed "$1" && return
    if ! venv_works; then
        say "creating .venv; the first start takes a few minutes"
        "$2" -m venv --clear "$venv" || fail "could not create $venv"
    fi
    say "installing dependencies and compiling the scheduler"
    # Cython goes by file dates, which a copy or an archive does not keep in order.
    rm -f machsel/solver/kernel/*.c "$venv"/machsel-*.stamp
    local target=.
    [[ $1 == app ]] || target='.[dev]'
    pip_install setuptools Cython
    pip_install --no-build-isolation --editable "$target"
    # Where Python is told to write no bytecode, each start would else use up much of a short limit.
    "$python" -I -m compileall -q machsel ui
    fingerprint | tee "$venv/machsel-app.stamp" >"$venv/machsel-$1.stamp"
)

# The arguments say what is wanted beyond the command line: qt, screen (a virtual one), dev,
# freezer and driver (the tools that build and try the standalone program), wine (the same tools
# for Windows), no-project (no .venv).
set_up() {
    local wanted=" $* " kind=app base='' packages=''
    [[ $wanted != *" dev "* ]] || kind=dev
    if [[ $wanted == *" freezer "* ]]; then
        packages="$(missing_for_build "$(find_python)") $(missing_for_freezing)"
    elif [[ $wanted == *" wine "* ]]; then
        packages="$(missing_for_build "$(find_python)") $(missing_for_windows)"
    elif [[ $wanted != *" no-project "* ]] && ! is_installed $kind; then
        base=$(find_python)
        packages=$(missing_for_build "$base")
    fi
    [[ $wanted != *" qt "* ]] || packages+=" $(missing_for_qt)"
    # The tests can do without a virtual screen, so its lack alone stops nobody.
    if [[ $wanted == *" screen "* ]] && ! has_virtual_screen && can_install; then
        packages+=" xvfb xauth"
    fi
    if [[ $wanted == *" driver "* ]] && can_install; then
        has xdotool || packages+=" xdotool"
        has strace || packages+=" strace"
        has pdftotext || packages+=" poppler-utils"
    fi
    # Unquoted, to split the list into words.
    set -- $packages
    (($# == 0)) || install_packages "$@"
    [[ -z $base ]] || install_project $kind "$base"
} >&2 </dev/null
