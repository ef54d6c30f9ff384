#!/usr/bin/env bash
# The steps of action.yml, which sets the variables. Usage: scripts/action.sh start|build|gate
set -euo pipefail
unset CDPATH
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
# The project's build and its benchmarks need no token.
export -n JOB_TOKEN
reason='The log says why.'

fail() {
  reason=$2
  echo "::error title=itinerary-bench::$reason"
  exit "$1"
}

# Sets project_java to the job's own, and jdk to one that can run us.
find_jdk() {
  local name
  project_java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || project_java=
  # Hosted runners and setup-java name every JDK so. An empty JAVA_HOME stands for the java on the path.
  for name in JAVA_HOME $(compgen -v JAVA_HOME_); do
    jdk=${!name:-}
    # The option came with Java 17.
    if "${jdk:+$jdk/bin/}java" --enable-native-access=ALL-UNNAMED -version &>/dev/null; then return; fi
  done
  fail 2 "The job has no JDK 17 or later. Install one with actions/setup-java, before the project's own."
}

# The token is offered only if the server asks, as it does for a private repository with persist-credentials: false.
fetch() {
  JOB_TOKEN=$JOB_TOKEN git -c credential.helper= \
    -c "credential.$GITHUB_SERVER_URL.helper="'!f() { echo username=x-access-token; echo "password=$JOB_TOKEN"; }; f' \
    fetch --quiet --no-recurse-submodules "$@" || fail 2 'git could not fetch the baseline. Its message is in the log.'
}

shallow() { [[ $(git rev-parse --is-shallow-repository) == true ]]; }

fetch_history() {
  local what=(origin '+refs/heads/*:refs/remotes/origin/*' '+refs/tags/*:refs/tags/*')
  # After a forced push, no branch leads to the commit before it.
  [[ ! $1 =~ ^[0-9a-f]{40,}$ ]] || what+=("$1")
  if shallow; then fetch --unshallow "${what[@]}"; else fetch "${what[@]}"; fi
}

# Sets baseline, and fetches the commits between it and the checkout. Without them the gate would doubt it.
find_baseline() {
  local base more
  baseline=$INPUT_BASELINE
  [[ ! -f $baseline ]] || return 0
  git rev-parse --verify HEAD >/dev/null || fail 2 'There is no checkout to gate. Put actions/checkout before this step.'
  if [[ $baseline ]]; then
    fetch_history "$baseline"
    return
  elif [[ $PULL_NUMBER ]]; then
    # GitHub's merge commit has the base as its first parent, and base.sha can be older. A shallow clone hides parents from HEAD^1.
    base=$(git cat-file commit "$GITHUB_SHA" 2>/dev/null | sed -n '2s/^parent //p') || base=origin/$GITHUB_BASE_REF
  elif [[ $EVENT_BASE =~ ^0+$ ]]; then
    base=origin/$DEFAULT_BRANCH
  else
    base=$EVENT_BASE
  fi
  [[ $base ]] || fail 2 "A $GITHUB_EVENT_NAME event has no base. Give the input baseline."
  for more in --deepen=1 --deepen=100 all; do
    if git merge-base --is-ancestor "$base" HEAD 2>/dev/null; then break; fi
    if [[ $more == all ]]; then fetch_history "$base"; elif shallow; then fetch "$more" origin "$(git rev-parse HEAD)"; fi
  done
  baseline=$(git merge-base "$base" HEAD) || fail 2 'The checkout shares no commit with its base. Give the input baseline.'
}

# What tells this use of the Action from the others in a pull request. GITHUB_ACTION is the step's id.
use() { echo "$GITHUB_WORKFLOW / $GITHUB_JOB / $GITHUB_ACTION ${JOB_MATRIX#null}" | tr -d '`' | tr -s '\n ' ' '; }

# Puts the commit and the run under the Markdown that it reads.
signed() {
  cat
  printf '\nCommit %s, in [this run](%s) of `%s`.\n' "${PULL_HEAD:-$GITHUB_SHA}" \
    "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/actions/runs/$GITHUB_RUN_ID" "$(use | sed 's| / __[^ ]*||; s/ $//')"
}

api() {
  GH_HOST=${GITHUB_SERVER_URL#*://} GH_TOKEN=$JOB_TOKEN GH_ENTERPRISE_TOKEN=$JOB_TOKEN \
    gh api "repos/$GITHUB_REPOSITORY/$1" "${@:2}"
}

# Replaces this use's comment with the text. If there is none, it adds one only when told to.
comment() {
  local text=$1 absent=$2 mark head id
  [[ $PULL_NUMBER && $INPUT_COMMENT == true && ! $INPUT_SHARD ]] || return 0
  head=$(api "pulls/$PULL_NUMBER" --jq .head.sha) || return 1
  # A slow run must not overwrite the verdict on a later commit.
  [[ $head == "$PULL_HEAD" ]] || return 0
  mark="<!-- itinerary-bench $(use | git hash-object --stdin) -->"
  id=$(api "issues/$PULL_NUMBER/comments" --paginate \
    --jq ".[] | select(.user.login == \"github-actions[bot]\" and (.body | startswith(\"$mark\"))) | .id" | tail -n 1) || return 1
  if [[ $id ]]; then
    api "issues/comments/$id" --silent -X PATCH -F body=@- <<<"$mark"$'\n'"$text"
  elif [[ $absent == add ]]; then
    api "issues/$PULL_NUMBER/comments" --silent -X POST -F body=@- <<<"$mark"$'\n'"$text"
  fi
}

# However the gate step ends, this reports it, and nothing that fails here changes the verdict.
conclude() {
  local code=$? text
  set +e
  if [[ -s $out/comparison.md ]] && ((code <= 3)); then
    text=$(signed <"$out/comparison.md")
    ((code != 1)) || echo "::error title=itinerary-bench::A benchmark has regressed. The job's summary says which."
  else
    # Java also exits with 1 when it cannot start, and --dry-run exits with 0.
    ((code == 2)) || code=3
    text=$(printf '### Performance: no verdict\n\n%s\n' "$reason" | signed)
  fi
  printf 'exit-code=%s\nout=%s\n' "$code" "$out" >>"$GITHUB_OUTPUT"
  printf '%s\n' "$text" >>"$GITHUB_STEP_SUMMARY"
  if ! comment "$text" add; then
    if [[ $PULL_FROM == "$GITHUB_REPOSITORY" ]]; then
      echo "::warning title=itinerary-bench::The comment could not be written. It needs gh, and the permission pull-requests: write."
    else
      echo "A pull request from a fork gets no comment, since its token can only read. The result is in the job's summary."
    fi
  fi
  exit "$code"
}

start() {
  local key
  # A job that is cancelled or killed must not leave the last commit's verdict standing.
  comment "$(printf '### Performance: no verdict yet\n\nThe gate is running, or was stopped.\n' | signed)" leave || true
  # The Action's copy has no .git, its ref may be a branch that moves, and hashFiles sees only the workspace.
  cd -- "$root"
  key=itinerary-bench-$(find pom.xml .mvn ./*/pom.xml ./*/src/main -type f -exec cksum {} + |
    LC_ALL=C sort | git hash-object --stdin)
  printf 'key=%s\njar=%s\n' "$key" "$RUNNER_TEMP/$key/itinerary-bench.jar" >>"$GITHUB_OUTPUT"
}

build() {
  if [[ ! -f $BENCH_JAR ]]; then
    find_jdk
    JAVA_HOME=$jdk bash "$root/run-benchmarks.sh" --version
    mkdir -p -- "${BENCH_JAR%/*}"
    cp -- "$root/benchmarks/target/itinerary-bench.jar" "$BENCH_JAR"
  fi
  # A cached jar is older than the checkout, and the gate would take it for stale where it is the candidate.
  touch -- "$BENCH_JAR"
}

gate() {
  local words=() word
  out=$(mktemp -d "$RUNNER_TEMP/itinerary-bench.XXXXXX")
  trap conclude EXIT
  [[ $GITHUB_EVENT_NAME != pull_request_target ]] ||
    fail 2 "pull_request_target checks out the base, and would give a fork's code your secrets. Use pull_request."
  [[ $INPUT_SOLVERS/$INPUT_COMMENT =~ ^(true|false)/(true|false)$ ]] || fail 2 'The inputs solvers and comment are true or false.'
  cd -- "$INPUT_FOLDER" || fail 2 'The input working-directory names no folder.'
  find_jdk
  [[ -f $BENCH_JAR ]] || fail 3 'itinerary-bench could not be built. The log says why.'
  if [[ $INPUT_MERGE ]]; then
    # download-artifact gives each artifact a folder, unless there is only one.
    for word in "$INPUT_MERGE"/{,*/}comparison.json; do
      [[ ! -f $word ]] || words+=("${word%/*}")
    done
    ((${#words[@]})) || fail 3 'No shard has left a result in the folder that the input merge names.'
    words=(merge "${words[@]}" --no-report)
  else
    find_baseline
    words=(gate "--baseline=$baseline" --default only-changed=true --default no-report=true)
    [[ $INPUT_SOLVERS == true ]] || words+=(--default benchmarks=.)
    [[ ! $INPUT_SHARD ]] || words+=("--shard=$INPUT_SHARD")
    # The benchmarks run on the project's JDK, also where that is too old for us.
    [[ ! $project_java || $jdk == "${JAVA_HOME:-}" ]] || words+=(--default "jvm=$project_java")
  fi
  if [[ $INPUT_ARGS =~ [^[:space:]] ]]; then
    # xargs heeds quotes, and expands nothing.
    xargs printf '%s\0' <<<"$INPUT_ARGS" >"$out.args" || fail 2 'The input args has a quote that is not closed.'
    while IFS= read -r -d '' word; do words+=("$word"); done <"$out.args"
  fi
  "${jdk:+$jdk/bin/}java" -jar "$BENCH_JAR" "${words[@]}" "--out=$out"
}

"$1"
