#!/usr/bin/env bash
# Measures how sharp and how honest timings are. Run it alone on a quiet machine: all parts take about an hour.
# Usage: scripts/calibrate-timing.sh PART...
#   default | noisy        the default experiment, without or beside noise
#   coverage               20 small experiments with true ratios of 1.00 and 1.10, half beside noise, 4 with --precision
#   methods=DATASET        turns against forks, a round of each in alternation. On a file, pso is left out: one run of it can take 16 s
#   slower | same          gates on a build that is slower by a known share, or unchanged
#   jmh                    gates beside noise on a JMH jar that knows nothing of us: 3% slower, and unchanged
#   bisect                 bisect --explain beside noise, over 30 commits of a JMH project with one that is 10% slower
#   bisect-solver          the same over 8 commits of this project, one of which shrinks the cache of orders
#   compare=FOLDER         compare on JMH files with many forks of one build
# JAR names another build to measure.
set -euo pipefail
export LC_ALL=C.UTF-8
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
work=$(mktemp -d)
hogs=
trap 'calm; rm -rf "$work"' EXIT
[[ -n ${JAR:-} ]] || "$root/run-benchmarks.sh" --version
cp "${JAR:-$root/benchmarks/target/itinerary-bench.jar}" "$work/bench.jar"
bench() { java -jar "$work/bench.jar" "$@" 2>>"$work/log"; }

# In a process group of their own, so that calm stops them all.
beside() {
  setsid bash -c "$1" &
  hogs=$!
}
calm() {
  [[ -z $hogs ]] || kill -- "-$hogs"
  hogs=
}
# A busy process for each core, all on or all off for 0.5 to 4 s.
noise() {
  beside 'span() { echo "$((500 + RANDOM % 3501))e-3"; }
    while :; do on=$(span); for _ in $(seq "$(nproc)"); do timeout --foreground "$on" sh -c "while :; do :; done" & done; wait; sleep "$(span)"; done'
}

mkdir -p "$work/classes/META-INF/services"
sed '/jspecify\|@NullMarked/d' "$root/scripts/Stretched.java" >"$work/Stretched.java"
javac -proc:none -cp "$work/bench.jar" -d "$work/classes" "$work/Stretched.java" 2>>"$work/log"
echo Stretched >"$work/classes/META-INF/services/org.itinerarybench.solvers.Solver"
plugin() {
  printf 'share=%s\nwhen=%s\n' "$1" "$2" >"$work/classes/stretch.properties"
  jar --create --file "$work/$1-$2.jar" -C "$work/classes" .
  echo "$work/$1-$2.jar"
}
ratios() { tail -q -n +2 "$1"/report/tables/runtime-ratios-*.csv; }

default() {
  local start=$SECONDS
  bench run --out "$work/$1" >/dev/null
  ratios "$work/$1" | awk -F, '{ print 100 * ($5 - $4) / 2 / $3, ($3 >= 1.3 || $3 <= 1 / 1.3), $6 != "" }' | sort -g |
    awk -v title="$1: $((SECONDS - start)) s" '{ width[NR] = $1; far += $2; parted += $2 && $3 } END {
      printf "%s, half-widths median %.1f%% and widest %.1f%%, %d of %d pairs 1.3 times apart separated\n",
        title, (width[int((NR + 1) / 2)] + width[int(NR / 2) + 1]) / 2, width[NR], parted, far }'
  grep -ohE 'No value was corrected|lowered a mean by at most [0-9.]+%|A fork had not settled[^:]*|of the times of [^%]* are waits' \
    "$work/$1/report/index.html" | sort -u | sed 's/^/  /'
}

coverage() {
  cat >"$work/small.yaml" <<YAML
plugins: [$(plugin 0 work)]
algorithms: [{solver: "stretched:share=0.1", label: longer}, {solver: stretched, label: twin}, {solver: stretched, label: base}]
datasets: [study-9]
runs: 5
warmup: 0ms
report: {figures: summary}
jmh: {forks: 3, warmup-iterations: 2, iterations: 4, time: 50ms}
YAML
  for number in $(seq 20); do
    [[ $number != 11 ]] || noise
    local more=()
    ((number % 5)) || more=(--precision 3% --max-time 45s)
    bench run "$work/small.yaml" "${more[@]}" --out "$work/small-$number" >/dev/null
    ratios "$work/small-$number" | sed "s/^/$([[ -z $hogs ]] && echo quiet || echo noisy),/" >>"$work/small"
  done
  calm
  awk -F, '$3 == "base" { truth = $2 == "twin" ? 1 : 1.1; key = sprintf("%s, true ratio %.2f", $1, truth)
      all[key]++; hits[key] += $5 <= truth && truth <= $6; sum[key] += $4 }
    END { for (key in all) printf "%s: covered %d of %d times, mean estimate %.3f\n", key, hits[key], all[key], sum[key] / all[key] }' "$work/small" | sort
}

methods() {
  local algorithms=ts,sa,ga,pso,aco budget=evaluations=5000 rounds=6
  [[ ! -f $1 ]] || algorithms=ts,sa,ga,aco budget=evaluations=1000
  rm -rf "${work:?}/turns" "${work:?}/forks"
  echo '{datasets: [study-9], runs: 5, warmup: 0ms, jmh: {warmup-iterations: 2, iterations: 4, time: 100ms}}' >"$work/methods.yaml"
  for round in $(seq "$rounds"); do
    for method in $( ((round % 2)) && echo turns forks || echo forks turns); do
      bench run "$work/methods.yaml" --datasets "$1" --algorithms $algorithms --budget $budget --forks "$round" \
        --timing "$method" --no-report --out "$work/$method" >/dev/null
    done
  done
  for method in turns forks; do bench report "$work/$method" >/dev/null; done
  echo "${1##*/}: mean in turns over mean in forks, and the half-width of each mean's interval"
  paste -d, <(cut -d, -f1,3-5 "$work"/turns/report/figures/runtime-*.csv) <(cut -d, -f3-5 "$work"/forks/report/figures/runtime-*.csv) |
    awk -F, 'NR > 1 { logs += log($2 / $5); printf "  %s %.3f (%.0f%%, %.0f%%)\n", $1, $2 / $5, 50 * ($4 - $3) / $2, 50 * ($7 - $6) / $5 }
      END { printf "  geometric mean %.3f\n", exp(logs / (NR - 1)) }'
}

# A JMH jar with one benchmark that does so many units of work.
foreign() {
  local folder=$work/jmh-$1 artifact
  mkdir -p "$folder"
  for artifact in org.openjdk.jmh:jmh-{core,generator-annprocess}:1.37 net.sf.jopt-simple:jopt-simple:5.0.4 org.apache.commons:commons-math3:3.6.1; do
    [[ -d $work/jmh-ready ]] || (cd "$work" && mvn -B -q dependency:unpack -Dartifact="$artifact" -DoutputDirectory=jmh >&2)
  done
  mkdir -p "$work/jmh-ready"
  echo "package shop; public class Cart { @org.openjdk.jmh.annotations.Benchmark
    public void total() { org.openjdk.jmh.infra.Blackhole.consumeCPU($1); } }" >"$folder/Cart.java"
  cp -r "$work"/jmh/{org,joptsimple,jmh.properties} "$folder"
  javac -processor org.openjdk.jmh.generators.BenchmarkProcessor -cp "$work/jmh" -d "$folder" "$folder/Cart.java"
  jar --create --file "$folder.jar" -C "$folder" .
  echo "$folder.jar"
}

commit() { git add -A && git -c user.name=test -c user.email=test@example.invalid commit -q --allow-empty -m "$1"; }

# Commit 19 doubles the work of tax, and commits 15 and 16 do not compile.
shop() {
  foreign 1 >/dev/null
  git init -q "$work/shop" && cd "$work/shop"
  for number in $(seq 0 30); do
    echo "package shop; @org.openjdk.jmh.annotations.State(org.openjdk.jmh.annotations.Scope.Thread) public class Cart {
      long seed = $((number + 1))$( ((number != 15 && number != 16)) || echo ' +');
      static long price(long x) { for (int i = 0; i < 9000; i++) { x ^= x << 13; x ^= x >>> 7; } return x; }
      static long tax(long x) { for (int i = 0; i < $((number < 19 ? 1000 : 2000)); i++) { x ^= x << 13; x ^= x >>> 7; } return x; }
      @org.openjdk.jmh.annotations.Benchmark public long total() { return seed = tax(price(seed)); } }" >Cart.java
    commit "Change $number"
  done
}

# Tallies the verdicts on time, and the exit codes.
gates() {
  local title=$1 count=$2 start code
  shift 2
  for _ in $(seq "$count"); do
    start=$SECONDS code=0
    bench gate "$@" >"$work/out" || code=$?
    echo "$(sed -nE 's/^([a-z]+) .* time +([0-9.]+).*/\1 \2/p' "$work/out") $code $((SECONDS - start))"
  done | awk -v title="$title" '{ verdicts[$1]++; sum += $2; failed += $3 != 0; if ($4 > longest) longest = $4 } END {
    printf "%s:", title; for (verdict in verdicts) printf " %d %s,", verdicts[verdict], verdict
    printf " %d failed, mean ratio %.3f, longest %d s\n", failed, sum / NR, longest }'
}

for part; do
  same=(--baseline "$work/bench.jar" --algorithms ts)
  slower=(--baseline "$(plugin 0 always)" --max-time 55s --candidate)
  case $part in
    default) default quiet ;;
    noisy) noise && default noisy && calm ;;
    coverage) coverage ;;
    methods=*) methods "${part#*=}" ;;
    slower)
      gates "3% longer, threshold 1%" 10 "${slower[@]}" "$(plugin 0.03 always)" --threshold 1%
      gates "20% from one seed in twelve" 10 "${slower[@]}" "$(plugin 0.2 seed)"
      gates "20% from every seventh call" 10 "${slower[@]}" "$(plugin 0.2 call)"
      ;;
    same)
      gates "unchanged" 10 "${same[@]}"
      noise && gates "unchanged, beside noise" 10 "${same[@]}" && calm
      beside 'for _ in $(seq 16); do sh -c "while :; do :; done" & done; wait'
      gates "unchanged, beside 16 busy processes" 10 "${same[@]}" && calm
      ;;
    jmh)
      old=$(foreign 10000) new=$(foreign 10300)
      noise
      gates "JMH jar, 3% longer, threshold 1%, beside noise" 10 --benchmarks . --baseline "$old" --candidate "$new" --threshold 1%
      gates "JMH jar, unchanged, threshold 1%, beside noise" 10 --benchmarks . --baseline "$old" --candidate "$old" --threshold 1%
      calm
      ;;
    bisect)
      shop && noise
      bench bisect HEAD~30 HEAD --benchmarks . --explain --artifact shop.jar \
        --build "javac -processor org.openjdk.jmh.generators.BenchmarkProcessor -cp '$work/jmh' -d out Cart.java && jar cf shop.jar -C out ." || true
      calm
      ;;
    bisect-solver)
      git clone -q "$root" "$work/own" && cd "$work/own"
      for number in $(seq 8); do
        ((number != 5)) || sed -i 's/SLOTS = 1024/SLOTS = 1/' solvers/src/main/java/org/itinerarybench/solvers/internal/route/OrderCache.java
        commit "Change $number"
      done
      noise
      bench bisect HEAD~8 HEAD --algorithms ts --explain || true
      calm
      ;;
    compare=*) java -cp "$work/bench.jar" "$root/scripts/CompareNoise.java" "${part#*=}"/*.json ;;
    *) echo "error: $part is not a part. The script's first lines list them." >&2 && exit 2 ;;
  esac
done
