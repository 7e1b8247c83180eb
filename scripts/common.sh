# What the scripts share: where things are, and how to install what is missing.

CLONE="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)"
CACHE="${XDG_CACHE_HOME:-$HOME/.cache}/edm-toolbox"
# The Python that Debian's QGIS is built for, whichever comes first on the PATH.
PYTHON=/usr/bin/python3

RUN_PACKAGES=(
    qgis python3-qgis python3-numpy python3-scipy python3-pyproj
    libopenblas0-pthread fonts-dejavu-core
)
TEST_PACKAGES=(python3-pytest python3-shapely python3-geopandas xvfb xauth postgresql-postgis)
# PostgreSQL's package would create a server for the whole system. The tests start their own.
NO_CLUSTER="create_main_cluster = false"
NO_CLUSTER_FILE=/etc/postgresql-common/createcluster.d/edm-toolbox.conf

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This script installs with apt. On other systems, see docs/development/development.md." >&2
        exit 1
    fi
    local package missing=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing ${missing[*]}" >&2
    # One unreachable source of the machine's must not stop an install from the others.
    as_root apt-get update -qq >&2 || true
    if [[ "${missing[*]}" = *postgresql* ]]; then
        echo "$NO_CLUSTER" | as_root install -D -m 644 /dev/stdin "$NO_CLUSTER_FILE"
    fi
    local status=0
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 || status=$?
    as_root rm -f "$NO_CLUSTER_FILE"
    return $status
}
