#!/usr/bin/env bash
# Measures how often the gate is right. Run it on a quiet machine; it takes up to 40 minutes.
# Usage: scripts/calibrate-gate.sh [NOISE_FOLDER]   (JMH files with many forks of one build, for compare)
set -euo pipefail
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
work=$(mktemp -d)
hog=
trap 'if [[ -n $hog ]]; then kill "$hog"; fi; rm -rf "$work"' EXIT
"$root/run-benchmarks.sh" --version
cp "$root/benchmarks/target/itinerary-bench.jar" "$work/same.jar"

# A build whose every run also does, and throws away, a further share of its budget.
slower() {
  local percent=$1 file=org/itinerarybench/solvers/Algorithm.java
  mkdir -p "$work/$percent"
  sed "s|^\( *\)solver.validate(this);|&\n\1solver.solve(problem, new Search(problem, this, Budget.evaluations(budget.amount() * $percent / 100), ~seed, timeLimitNanos, false));|" \
    "$root/solvers/src/main/java/$file" >"$work/Algorithm.java"
  grep -q '~seed' "$work/Algorithm.java"
  javac -nowarn -proc:none --release 17 -cp "$work/same.jar" -d "$work/$percent" "$work/Algorithm.java" 2>/dev/null
  cp "$work/same.jar" "$work/$percent.jar"
  jar --update --file "$work/$percent.jar" -C "$work/$percent" org
}

# Prints a line for each gate. Only the verdicts on time count, as the extra work also shows in allocation.
gates() {
  local title=$1 count=$2 candidate=$3 threshold=$4 start code
  for _ in $(seq "$count"); do
    start=$SECONDS code=0
    java -jar "$work/same.jar" gate --baseline "$work/same.jar" --candidate "$work/$candidate.jar" --threshold "$threshold" \
      --algorithms ts,aco --budget evaluations=20000 --runs 30 >"$work/out" 2>/dev/null || code=$?
    echo "$title | exit $code | $((SECONDS - start)) s | $(sed -nE 's/^([a-z]+) +([a-z]+) .* time +([0-9.]+) .* ([0-9]+) pairs? .*/\2 \1 \3 (\4 pairs);/p' "$work/out" | sort | tr '\n' ' ')"
  done | tee -a "$work/log"
}

if [[ -n ${1:-} ]]; then
  java -cp "$work/same.jar" "$root/scripts/CompareNoise.java" "$1"/*.json
fi
slower 10
slower 5
gates "same" 10 same 5%
bash -c 'while :; do timeout $((1 + RANDOM % 4)) sh -c "while :; do :; done"; sleep $((1 + RANDOM % 4)); done' &
hog=$!
gates "same beside a hog" 10 same 5%
kill "$hog"
hog=
sleep 4
gates "10% more work" 10 10 5%
gates "5% more work at 2%" 10 5 2%

awk -F' [|] ' '{
  gates[$1]++; alarms[$1] += $2 != "exit 0"; text = $4
  unchanged[$1] += gsub(/unchanged/, "", text) == 2; caught[$1] += text ~ /regressed/; both[$1] += gsub(/regressed/, "", text) == 2
  if ($3 + 0 > longest[$1]) longest[$1] = $3 + 0
} END {
  for (t in gates) printf "%s: %d gates, %d failed, %d unchanged in both cells, %d slower in a cell, %d in both, longest %d s\n",
    t, gates[t], alarms[t], unchanged[t], caught[t], both[t], longest[t]
}' "$work/log" | sort
