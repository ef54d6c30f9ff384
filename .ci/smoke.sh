#!/usr/bin/env bash
# Uses the built jar as a user would: copied to an awkward folder, under another locale, with real JMH forks.
set -euo pipefail
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/my tools"
cd "$work/my tools"
cp "$root/benchmarks/target/itinerary-bench.jar" "$root/plugins/example/target/example-solver.jar" .
cat >tiny.yaml <<'YAML'
plugins: [example-solver.jar]
algorithms: [ga, climb]
datasets: [study-9]
runs: 5
warmup: 50ms
jmh: {forks: 2, warmup-iterations: 1, warmup-time: 50ms, iterations: 2, time: 50ms}
YAML
bench() { java -jar itinerary-bench.jar "$@"; }
exits() {
  local wanted=$1 code=0
  shift
  "$@" || code=$?
  test "$code" = "$wanted"
}

# The default JDK, and the newest other one that is installed.
number=0
for java in java $(find /usr/lib/jvm -path '*-2[0-9]-*/bin/java' 2>/dev/null | sort | tail -1); do
  number=$((number + 1))
  LC_ALL=C "$java" -Duser.language=ar -Duser.country=EG -jar itinerary-bench.jar run tiny.yaml --out "out $number" 2>log || { cat log; exit 1; }
  exits 1 grep WARNING log
  test "$(grep -c ',ok,' "out $number/samples.csv")" = 10
  test "$(grep -c '"forks" : 2' "out $number/jmh.json")" = 2
  for format in png svg pdf csv; do test -s "out $number/report/figures/runtime-study-9.$format"; done
  diff <(cut -d, -f1-6,8,9 "out 1/samples.csv") <(cut -d, -f1-6,8,9 "out $number/samples.csv")
done

bench compare "out 1" "out 1"
bench history add "out 1" --commit first
bench history report
bench run tiny.yaml --dry-run
bench completion | bash -n
bench jmh ItineraryBenchmark -p algorithm=climb -p dataset=study-9 -f 1 -wi 0 -i 1 -r 50ms -foe true \
  -jvmArgsAppend -Ditinerarybench.plugins=example-solver.jar | tail -2

bench run "$root/plugins/python/experiment.yaml" --runs 2 --out python
test "$(grep -c ',greedy,.*,ok,' python/samples.csv)" = 2
grep -q '^lns,' python/report/figures/convergence-time-toronto-hours.csv
grep -q '^greedy,' python/report/figures/convergence-time-toronto-hours.csv

# A limit on file size stands in for a full disk.
many=(run --algorithms ts --datasets study-9 --runs 2000 --warmup 0ms --no-timing --no-report --out full)
(ulimit -f 100 && exits 3 bench "${many[@]}")
bench "${many[@]}"
test "$(grep -c ',ok,' full/samples.csv)" = 2000

# Ctrl-C leaves no JVM behind. Only the gate itself gets the signal.
mkdir tmp
exits 124 timeout --foreground -s INT 5 java "-Djava.io.tmpdir=$PWD/tmp" -jar itinerary-bench.jar gate --baseline itinerary-bench.jar
sleep 1
exits 1 pgrep -f "$PWD/tmp"

# A git ref is built and gated. Timing is left out, since no test should depend on the machine's speed.
cd "$root"
if git rev-parse --verify --quiet HEAD; then
  ./run-benchmarks.sh gate --baseline HEAD --algorithms ts --no-timing
else
  echo "This is not a git checkout, so gating a ref was not tried."
fi
