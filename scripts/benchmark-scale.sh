#!/usr/bin/env bash
# Measures the harness and the report at scale. Usage: scripts/benchmark-scale.sh [harness|report]
set -euo pipefail
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
"$root/run-benchmarks.sh" --version
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp "$root/benchmarks/target/itinerary-bench.jar" "$work/"
cd "$work"

# Prints the milliseconds that a command takes in the given heap.
timed() {
  local start
  start=$(date +%s%N)
  java "-Xmx$1" -jar itinerary-bench.jar "${@:2}" >log 2>&1 || { cat log >&2; exit 1; }
  echo $((($(date +%s%N) - start) / 1000000))
}

if [[ ${1:-harness} == harness ]]; then
  took=$(timed 512m run --algorithms ts --datasets study-9 --runs 100000 --no-timing --out many)
  echo "$(grep -c ',ok,' many/samples.csv) short runs and their report in 512 MB: $took ms"
  # What an experiment of one run takes is start-up and warm-up, not a cost of each run.
  run=(run --algorithms ga:population=5 --datasets toronto-75 --budget evaluations=16000 --no-timing --no-report)
  fixed=$(timed 512m "${run[@]}" --runs 1 --out one)
  whole=$(timed 512m "${run[@]}" --runs 30000 --out all)
  awk -F, -v added=$((whole - fixed)) 'NR > 1 { solving += $7 }
    END { printf "%d runs of %.2f ms: the harness adds %.1f%%\n", NR - 1, solving / (NR - 1), 100 * (added / solving - 1) }' all/samples.csv
fi

if [[ ${1:-report} == report ]]; then
  timed 1g run --algorithms "ts,ga,pso,aco,lns,$(seq -s, -f 'sa:accepts=%g' 1 5)" --populations 10 --datasets "$(seq -s, -f 'city-12@%g' 1 300)" \
    --budget evaluations=200 --runs 30 --threads 2 --warmup 0ms --no-timing --no-report --out wide >/dev/null
  took=$(timed 1g report wide)
  echo "300 datasets x 10 algorithms x 30 runs in 1 GB: $took ms, index.html $(wc -c <wide/report/index.html) bytes"
fi
