# Sourced by the fetch scripts. It asks the archives that apt already uses for any Debian release,
# through a configuration inside a folder, so nothing on the system changes and root is not needed.

# apt_in FOLDER ARGUMENT...: apt-get, on a system where nothing is installed.
apt_in() {
    local state=$1
    shift
    apt-get -qq -o "Dir::Etc::SourceList=$state/sources.list" -o "Dir::Etc::SourceParts=$state/empty" \
        -o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state/cache" -o Dir::State::Status=/dev/null \
        -o "APT::Sandbox::User=$(id -un)" -o Acquire::Retries=3 "$@"
}

# list_suite FOLDER deb|deb-src RELEASE [-security]: fetches that suite's index, from where this
# system gets the like suite of its own release.
list_suite() {
    local state=$1 kind=$2 suite=$3${4:-} own
    own=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)${4:-}
    mkdir -p "$state"/{empty,lists/partial,cache/archives/partial}
    # shellcheck disable=SC2016
    apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' |
        awk -v kind="$kind" -v own="$own" -v suite="$suite" \
            '$2 == own && $3 == "main" { print kind, $1, suite, $3 }' | sort -u >"$state/sources.list"
    [ -s "$state/sources.list" ] && apt_in "$state" update >&2
}
