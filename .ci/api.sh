#!/usr/bin/env bash
# Checks that a program written against any released commit still compiles and links against the built jar.
set -euo pipefail
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
released=(15c7036 26fb1f4 ecafc2d)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
jar=benchmarks/target/itinerary-bench.jar
cd "$work"

for commit in "${released[@]}"; do
  mkdir "$commit"
  git -C "$root" archive "$commit" | tar -x -C "$commit" ||
    { echo "The released commit $commit is not in this clone. Run git fetch --unshallow." >&2; exit 1; }
  (cd "$commit" && mvn -B -q -DskipLint -Dmaven.test.skip package)
  mvn -B -q -f "$root/.ci/api" japicmp:cmp "-Dold.jar=$work/$commit/$jar" "-Dnew.jar=$root/$jar"
  echo "The API of $commit is intact."
done
