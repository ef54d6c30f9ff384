#!/usr/bin/env bash
# Tries settings of the peers on generated instances, never on those that the comparison uses, and prints each one's
# mean gap from the best result of any. Usage: plugins/peers/tune.sh ortools:penalty=2,timefold:temperature=2,...
set -euo pipefail
root=$(cd -- "$(dirname -- "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$root/scripts/instances.sh" "$work"

(cd "$root" && mvn -B -q -DskipLint -DskipTests -Ppeers -pl plugins/peers -am package)
"$root/run-benchmarks.sh" run --plugin "$root/plugins/peers/target/peers.jar" --algorithms "lns,$1" --datasets "$work/tours" \
  --budget time=1s --runs 1 --threads 2 --heap 1g --no-timing --no-report --out "$work/out" >/dev/null || (($? == 3))
awk -F, 'FNR > 1 && NR == FNR && $5 > best[$1] { best[$1] = $5 }
  FNR > 1 && NR > FNR { gap[$2] += 100 * (1 - $5 / best[$1]); runs[$2]++ }
  END { for (setting in gap) printf "%6.2f%% %s\n", gap[setting] / runs[setting], setting }' "$work/out/samples.csv"{,} | sort -n
