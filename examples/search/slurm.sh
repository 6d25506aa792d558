#!/bin/sh
# Submits a search as a Slurm job array, and a last job that merges the shards into result.txt.
#
#     slurm.sh SHARDS SCRIPT [ARGUMENT...]
#
# The script names its journal, which every node must see. After a time limit or a lost node, run
# the same command again. CYCLO names the command, and CPUS the cores for each job. Slurm's own
# variables, such as SBATCH_PARTITION and SBATCH_TIMELIMIT, apply to all the jobs.
set -eu

if [ $# -lt 2 ]; then
    echo "usage: $0 SHARDS SCRIPT [ARGUMENT...]" >&2
    exit 2
fi
export CYCLO="${CYCLO:-cyclo}"
shards=$1
shift

array=$(sbatch --parsable --job-name cyclo-shard --cpus-per-task "${CPUS:-1}" \
    --array "1-$shards" --output shard-%a.log /dev/stdin "$@" <<'JOB'
#!/bin/sh
exec "$CYCLO" --threads "$SLURM_CPUS_PER_TASK" \
    --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" "$@"
JOB
)

# It waits for the shards however they end, and computes what they left undone.
sbatch --job-name cyclo-merge --cpus-per-task "${CPUS:-1}" --dependency "afterany:${array%%;*}" \
    --output result.txt --error merge.log /dev/stdin "$@" <<'JOB'
#!/bin/sh
exec "$CYCLO" --threads "$SLURM_CPUS_PER_TASK" "$@"
JOB
