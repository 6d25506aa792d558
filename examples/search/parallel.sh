#!/bin/sh
# Runs a search in shards with GNU parallel, then merges them and prints the result.
#
#     parallel.sh SHARDS SCRIPT [ARGUMENT...]
#
# The script names its journal. After an interruption, run the same command again.
# CYCLO names the command, and PARALLEL holds options for GNU parallel, such as "--jobs 4".
set -eu

if [ $# -lt 2 ]; then
    echo "usage: $0 SHARDS SCRIPT [ARGUMENT...]" >&2
    exit 2
fi
cyclo=${CYCLO:-cyclo}
shards=$1
shift

# What a failed shard leaves undone falls to the last run, which also reports any error.
seq "$shards" | parallel --quote -I %SHARD% "$cyclo" --threads 1 --shard "%SHARD%/$shards" "$@" >/dev/null ||
    echo "$0: not every shard finished" >&2
exec "$cyclo" "$@"
