#!/usr/bin/env bash
# Races the parameters of lns on generated instances, and tests the winner against the defaults on others. A default
# should change only if this says that tuning helped. Usage: scripts/tune-lns.sh tours|teams|windows|days|week [RUNS]
set -euo pipefail
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
[[ -n ${JAR:-} ]] || "$root/run-benchmarks.sh" --version
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$root/scripts/instances.sh" "$work/train"
"$root/scripts/instances.sh" "$work/test" 1
for file in "$work"/test/*/*; do mv "$file" "${file%.*}b.${file##*.}"; done

# A parameter that plays no part in a kind of problem is held at any value, so that no runs are spent on it.
no_fitness=tolerance=0.015
no_tour=hot=1:cold=0.1
no_trip=trip-hot=1:trip-cold=0.1:trip-price=0.1
files=(--datasets "$work/train/${1:-}" --test "$work/test/${1:-}")
cities=(--datasets "city-hours-200@11,city-hours-500@12" --test "city-hours-200@21,city-hours-500@22" --date 2027-05-31)
case ${1:-} in
tours) kind=(--algorithm "lns:$no_fitness:$no_trip" "${files[@]}") ;;
teams) kind=(--algorithm "lns:$no_fitness:$no_tour" "${files[@]}") ;;
windows) kind=(--algorithm "lns:$no_fitness:$no_tour" "${files[@]}" --days "1,2,4") ;;
days) kind=(--algorithm "lns:removals=1:$no_tour:$no_trip" "${cities[@]}") ;;
week) kind=(--algorithm "lns:removals=1:$no_tour:$no_trip" "${cities[@]}" --days 7) ;;
*)
  echo "error: choose tours, teams, windows, days or week." >&2
  exit 2
  ;;
esac
java -jar "${JAR:-$root/benchmarks/target/itinerary-bench.jar}" tune "${kind[@]}" --budget "time=${TIME:-300ms}" --max-runs "${2:-1000}" --out "$work/out"
