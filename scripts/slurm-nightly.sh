#!/bin/bash
# A sharded run as a Slurm job array, and then its report. It waits, and exits with the report's status.
#
#   slurm-nightly.sh SPEC|SUITE FOLDER [flags for `plumbline run`]
#
# FOLDER has to be on a file system that the nodes share. Each run gets a folder in it, `latest` points to the last
# run's report if it made one, and `history` accumulates. SHARDS (8), CPUS (2, for each shard), SEED (the time) and
# PLUMBLINE (the command) come from the environment, as do Slurm's own SBATCH_PARTITION, SBATCH_ACCOUNT and
# SBATCH_TIMELIMIT.
set -euo pipefail
read -ra plumbline <<<"${PLUMBLINE:-plumbline}"

case "${1:-}" in
  --shard-job)
    run=$2 seed=$3 shards=$4
    shift 4
    out=$run/shard-$SLURM_ARRAY_TASK_ID
    # The report judges the run, so a shard fails only if it leaves no results.
    "${plumbline[@]}" run "$@" --seed "$seed" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
      --workers "${SLURM_CPUS_PER_TASK:-1}" --out "$out" || test -f "$out/results.json"
    exit
    ;;
  --report-job)
    run=$2
    exec "${plumbline[@]}" report "$run"/shard-*/results.json --out "$run/report" --history "$run/../history"
    ;;
esac

if [ $# -lt 2 ]; then
  echo "usage: $0 SPEC|SUITE FOLDER [flags for plumbline run]" >&2
  exit 2
fi
suite=$1
mkdir -p -- "$2"
folder=$(realpath -- "$2")
shift 2
shards=${SHARDS:-8}
run=$(mktemp -d "$folder/$(date -u +%Y-%m-%d)-XXXX")
chmod --reference="$folder" "$run"

array=$(sbatch --parsable --job-name plumbline --array "1-$shards" --cpus-per-task "${CPUS:-2}" \
  --output "$run/shard-%a.log" "$0" --shard-job "$run" "${SEED:-$(date +%s)}" "$shards" "$suite" "$@") || exit 2

# `afterany`, because the report is what names a shard that was lost.
status=0
sbatch --quiet --wait --job-name plumbline-report --dependency "afterany:${array%%;*}" \
  --output "$run/report.log" "$0" --report-job "$run" || status=$?
cat "$run/report.log"
if [ -f "$run/report/index.html" ]; then
  ln -sfn "$(basename "$run")/report" "$folder/latest"
else
  # An earlier night's report must not pass for this one's.
  rm -f -- "$folder/latest"
  echo "No report was made. The shards' logs are in $run." >&2
  status=2
fi
exit "$status"
