#!/usr/bin/env bash
# Checks our workflows, the Action's steps and every workflow in the manual with actionlint.
set -euo pipefail
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

command -v actionlint >/dev/null || micromamba create -q -y -p "$work/tools" -c conda-forge actionlint >/dev/null
cd "$work"
git init -q .
cp -r "$root"/{.github,action.yml} .

# actionlint knows the inputs and outputs only of an Action in the same repository.
awk '/^```ya?ml$/ { page = FILENAME; sub(/.*\//, "", page); file = ".github/workflows/" page "-" FNR ".yml"; text = ""; next }
  /^```$/ && file { if (text ~ /(^|\n)(on|jobs):/) printf "%s", text >file; file = "" }
  file { gsub(/OWNER\/itinerary-bench@[A-Za-z0-9._-]+/, "./"); text = text $0 "\n" }' "$root"/README.md "$root"/docs/*.md
ls .github/workflows/pull-requests.md-* >/dev/null

# It does not look into an Action's steps, so they become a workflow's.
yq -y '{on: {workflow_call: {inputs: (.inputs | map_values({type: "string"}))}},
  jobs: {action: {"runs-on": "ubuntu-latest", outputs: (.outputs | map_values(.value)), steps: .runs.steps}}}' action.yml >.github/workflows/action.yml
PATH=$PATH:$work/tools/bin actionlint
