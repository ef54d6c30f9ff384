#!/usr/bin/env bash
# Runs the README's commands, in a scratch folder, and checks that the tutorial shows the example's real code.
set -euo pipefail
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

block() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$2"; }

diff <(block java "$root/docs/writing-a-solver.md") "$root/plugins/example/src/main/java/example/HillClimb.java"

ln -s "$root/run-benchmarks.sh" "$work/"
cd "$work"
# .ci/run has already run the test command. Two rounds of the default experiment show as much as five.
block sh "$root/README.md" | sed '/^mvn verify/d; s|^./run-benchmarks.sh$|& --forks 2|' | while read -r command; do
  start=$SECONDS
  bash -c "$command" </dev/null
  echo "$((SECONDS - start)) s: $command"
done
ls results/*/report/index.html
