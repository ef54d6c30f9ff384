#!/usr/bin/env bash
# Builds the jar if it is missing or stale, then runs it. With no arguments it runs the default experiment.
set -euo pipefail

script=${BASH_SOURCE[0]}
while [[ -L $script ]]; do
  target=$(readlink -- "$script")
  [[ $target == /* ]] && script=$target || script=$(dirname -- "$script")/$target
done
root=$(CDPATH='' cd -- "$(dirname -- "$script")" && pwd)
jar=$root/benchmarks/target/itinerary-bench.jar
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "error: $1" >&2
  exit "$2"
}

stale() {
  [[ ! -f $jar ]] ||
    [[ -n $(find "$root/pom.xml" "$root"/*/pom.xml "$root"/*/src/main -newer "$jar" -print -quit) ]]
}

command -v "$java" >/dev/null || fail "there is no java. Install a JDK, version 17 or later." 2

# In the C locale, Java cannot open files whose names are not ASCII.
if [[ $(locale charmap 2>/dev/null) == ANSI_X3.4-1968 ]]; then
  export LC_ALL=C.UTF-8
fi

# A git hook's variables point at the user's repository and index, which git must not touch here.
commit=$(
  for name in $(git rev-parse --local-env-vars 2>/dev/null); do
    [[ $name == GIT_CONFIG_* ]] || unset "$name"
  done
  # git describe --dirty would write to the index.
  id=$(git -C "$root" describe --always --abbrev=12 2>/dev/null) || id=unknown
  [[ -z $(git --no-optional-locks -C "$root" status --porcelain -uno 2>/dev/null) ]] || id+=-dirty
  echo "$id"
)

if stale; then
  command -v mvn >/dev/null || fail "the jar must be built, and there is no mvn. Install Maven 3.8 or later." 2
  echo "Building itinerary-bench..." >&2
  # Standard output is for results, and exit code 1 for regressions.
  (cd -- "$root" && mvn -B -q -Dstyle.color=never -DskipLint -Dmaven.test.skip "-Dbuild.commit=$commit" package) >&2 </dev/null ||
    fail "the build failed. Maven's messages are above." 3
  touch -- "$jar"
fi

# The jar is now known to match the checkout, whichever commit it was built at.
exec "$java" "-Ditinerarybench.commit=$commit" -jar "$jar" "$@"
