#!/usr/bin/env bash
# What the scripts `compile` and `tidy` share.

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

# Prints the sources in one of CMake's unity files.
sources_in() { sed -n 's/^#include "\(.*\)"$/\1/p' "$1"; }

# Prints the given sources in groups, each on a line with tabs between its files.
groups_of() { awk -v root="${here%/cmake/batches}" -f "$here/group.awk" "$@"; }

# write_unit FILE SOURCE...
write_unit() { printf '#include "%s" // NOLINT(bugprone-suspicious-include)\n' "${@:2}" >"$1"; }
