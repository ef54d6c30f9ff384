#!/usr/bin/env bash
# Runs the steps of action.yml as a runner would, with a mock gh: on a stand-in for the jar, and then for real on a Maven project.
set -Eeuo pipefail
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "Line $LINENO failed. The last run printed:"; tail -n 40 "$work/log"' ERR
export work PATH=$work/bin:$PATH GIT_{AUTHOR,COMMITTER}_NAME=test GIT_{AUTHOR,COMMITTER}_EMAIL=test@example.invalid
export GITHUB_SERVER_URL=https://example.invalid GITHUB_REPOSITORY=test/shop GITHUB_RUN_ID=1 GITHUB_WORKFLOW=CI GITHUB_JOB=gate \
  GITHUB_ACTION=__step GITHUB_ACTION_PATH=$work/action GITHUB_EVENT_NAME=pull_request GITHUB_BASE_REF=main GITHUB_SHA \
  RUNNER_TEMP=$work/temp GITHUB_OUTPUT=$work/outputs GITHUB_STEP_SUMMARY=$work/summary
program() { mkdir -p "${1%/*}" && { echo '#!/usr/bin/env bash' && cat; } >"$1" && chmod +x "$1"; }

# Pull request 7, whose comments are in a file. With REFUSE, that method fails.
program "$work/bin/gh" <<'END'
set -eu
path=$2 method=GET filter=.
[[ $1 == api && $GH_TOKEN == secret ]]
for ((at = 3; at <= $#; at++)); do
  case ${!at} in
  -X) ((++at)) && method=${!at} ;;
  --jq) ((++at)) && filter=${!at} ;;
  -F) ((++at)) && [[ ${!at} == body=@- ]] && body=$(cat) ;;
  --paginate | --silent) ;;
  *) exit 2 ;;
  esac
done
[[ $method != @(${REFUSE:-}) ]] || { echo 'gh: Resource not accessible by integration (HTTP 403)' >&2 && exit 1; }
edit() { jq --arg body "$body" "$1" "$work/comments" >"$work/edited" && mv "$work/edited" "$work/comments"; }
case "$method ${path#repos/test/shop/}" in
'GET pulls/7') jq -nr "{head: {sha: \"${LATEST:-$(git -C "$work/origin" rev-parse change)}\"}} | $filter" ;;
'GET issues/7/comments') jq -r "$filter" "$work/comments" ;;
'POST issues/7/comments') edit '. + [{id: length, user: {login: "github-actions[bot]"}, body: $body}]' ;;
'PATCH issues/comments/'*) edit ".[${path##*/}].body = \$body" ;;
*) exit 1 ;;
esac
END
echo '[]' >"$work/comments"
comments() { jq -r "$1" "$work/comments"; }

# Each step that has a command, as a line of shell. What is not known before the job starts is left for the shell to look up.
yq . "$root/action.yml" >"$work/action.json"
steps='(.inputs | map_values(.default // "")) as $defaults | ($ARGS.positional | map(capture("(?<key>.*?)=(?<value>.*)"; "p")) | from_entries) as $given
  | def value: if . == "steps.start.outputs.jar" then "\"$(output jar)\"" else
      [splits(" \\|\\| ") | $given[.] // $defaults[ltrimstr("inputs.")] // empty] | first // "" | @sh end;
  .runs.steps[] | select(.run) | (if .if then "" else "((code)) || " end)
    + (.env | to_entries | map("\(.key)=\(.value[4:-3] | value) ") | add) + "bash -c \(.run | @sh) || code=$?"'
output() { sed -n "s/^$1=//p" "$GITHUB_OUTPUT"; }

# Usage: action EXIT_CODE [EXPRESSION=VALUE]...
action() {
  local wanted=$1 code=0 context=(github.token=secret 'toJSON(matrix)=null' github.event.repository.default_branch=main)
  [[ $GITHUB_EVENT_NAME != pull_request* ]] || context+=(github.event.pull_request.{number=7,head.repo.full_name=test/shop}
    "github.event.pull_request.head.sha=$(commit_of change)")
  mkdir -p "$RUNNER_TEMP" && rm -f "$work"/{outputs,summary,words}
  eval "$(jq -r "$steps" "$work/action.json" --args "${context[@]}" "${@:2}")" >"$work/log" 2>&1
  [[ $code == "$wanted" && $(output exit-code) == "$wanted" ]] || { echo "Line ${BASH_LINENO[0]}: exit code $code" && false; }
}

# As actions/checkout does it: one commit, and no branch.
checkout() {
  cd "$work" && rm -rf job && git init -q job && cd job
  git remote add origin "file://$work/origin"
  git fetch -q --no-tags --depth=1 origin "$1" && git checkout -q FETCH_HEAD
  GITHUB_SHA=$(git rev-parse HEAD)
}
given() { grep -qxF -- "$1" "$work/words"; }
lacks() { ! grep -qF -- "$1" "$work/$2"; }
commit_of() { git -C "$work/origin" rev-parse "$1"; }
against() { given "--baseline=$(commit_of "$1")"; }

# The benchmarks are outside the reactor, and the library that they measure is installed nowhere.
mkdir -p "$work"/origin/{src/main/java/shop,perf/src/main/java/perf}
cd "$work/origin"
pom() {
  echo "<project><modelVersion>4.0.0</modelVersion><groupId>shop</groupId><artifactId>$1</artifactId><version>1-SNAPSHOT</version>
    <properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target></properties>${2:-}</project>"
}
needs() { echo "<dependency><groupId>$1</groupId><artifactId>$2</artifactId><version>$3</version></dependency>"; }
pom shop >pom.xml
pom perf "<dependencies>$(needs shop shop 1-SNAPSHOT)$(needs org.openjdk.jmh jmh-core 1.37)$(needs org.openjdk.jmh jmh-generator-annprocess 1.37)</dependencies>
  <build><plugins><plugin><artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
  <executions><execution><phase>package</phase><goals><goal>shade</goal></goals></execution></executions></plugin></plugins></build>" >perf/pom.xml
echo 'package shop; public class Cart { public static int work() { return 100; } }' >src/main/java/shop/Cart.java
echo 'package perf; public class Total { @org.openjdk.jmh.annotations.Benchmark
  public void run() { org.openjdk.jmh.infra.Blackhole.consumeCPU(shop.Cart.work()); } }' >perf/src/main/java/perf/Total.java
echo 'package perf; public class Apart { @org.openjdk.jmh.annotations.Benchmark public void run() {} }' >perf/src/main/java/perf/Apart.java

# The pull request has two commits, and main has moved on since it left.
commit() { git add . && git commit -q --allow-empty -m "$1"; }
git init -q -b main . && commit first && git tag v1 && commit second
git checkout -q -b change && sed -i 's/100/5000/' src/main/java/shop/Cart.java && commit slower && commit more
git checkout -q main && commit meanwhile
git checkout -q --detach && git merge -q --no-ff -m merge change && git update-ref refs/pull/7/merge HEAD && git checkout -q main

# The stand-in: our script, a build that makes an empty jar, and a JDK whose java records its words and ends as END says.
mkdir -p "$work"/action/{scripts,.mvn,benchmarks/{src/main,target}}
cp "$root/scripts/action.sh" "$work/action/scripts/"
touch "$work"/action/{pom.xml,benchmarks/pom.xml}
program "$work/action/run-benchmarks.sh" <<<'echo "$JAVA_HOME" >>"$work/builds"; ((!BROKEN)) && touch "${0%/*}/benchmarks/target/itinerary-bench.jar"'
program "$work/jdk11/bin/java" <<<'exit 1'
program "$work/jdk17/bin/java" <<'END'
[[ $1 == -jar ]] || exit 0
printf '%s\n' "${@:3}" "JAVA_HOME=$JAVA_HOME" "token=${JOB_TOKEN:-}" >"$work/words"
cp "$work/comments" "$work/meanwhile"
out=${!#}
[[ ${END:-} == *silently ]] || echo "### Performance: ended with ${END:-0}" >"${out#--out=}/comparison.md"
code=${END:-0} && exit "${code% *}"
END

# Serves the repository on loopback to those who have the token, and prints its address.
cat >"$work/private.py" <<'END'
import base64, os, subprocess
from wsgiref.simple_server import make_server

def serve(request, respond):
    if request.get("HTTP_AUTHORIZATION") != "Basic " + base64.b64encode(b"x-access-token:secret").decode():
        respond("401 Unauthorized", [("WWW-Authenticate", 'Basic realm="git"')])
        return []
    variables = {name: value for name, value in request.items() if isinstance(value, str)}
    reply = subprocess.check_output(["git", "http-backend"], input=request["wsgi.input"].read(int(request["CONTENT_LENGTH"] or 0)),
                                    env=variables | {"GIT_PROJECT_ROOT": os.environ["work"], "GIT_HTTP_EXPORT_ALL": "1"})
    head, body = reply.split(b"\r\n\r\n", 1)
    respond("200 OK", [tuple(line.split(": ", 1)) for line in head.decode().splitlines()])
    return [body]

server = make_server("127.0.0.1", 0, serve)
print(f"http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
END

(
  unset "${!JAVA_HOME_@}"
  export JAVA_HOME=$work/jdk17
  checkout refs/pull/7/merge

  echo 'The base is the first parent, and the jar is built once.'
  END=1 action 1
  against main
  given benchmarks=. && given only-changed=true && given token= || false
  lacks jvm= words
  test "$(git rev-list --count HEAD..HEAD^1)" = 0
  test ! "$(git tag)"
  grep -qxFf "$(output out)/comparison.md" "$work/summary"
  key=$(output key)

  echo "One comment is kept, and a person's copy of it is left alone."
  comments '. + [.[0] | .id = 1 | .user.login = "person"]' >"$work/edited" && mv "$work/edited" "$work/comments"
  action 0
  grep -q 'no verdict yet' "$work/meanwhile"
  test "$(comments 'map(.body | match("ended with .").string) | join(", ")')" = 'ended with 0, ended with 1'
  test "$(output key) $(wc -l <"$work/builds")" = "$key 1"

  echo 'No verdict fails, and leaves no earlier one standing.'
  for end in '0 silently' '1 silently' 137; do
    END=$end action 3
    [[ $(comments '.[0].body') == *'no verdict'$'\n'* ]] || false
  done
  END='2 silently' action 2
  touch "$work/action/benchmarks/src/main/New.java"
  BROKEN=1 action 3
  test "$(output key)" != "$key"
  [[ $(comments '.[0].body') == *'could not be built'* ]] || false

  echo "A comment that fails, a fork's too, changes no verdict. An overtaken run and a shard write none."
  cp "$work/comments" "$work/before"
  REFUSE=GET action 0
  grep -q '^::warning' "$work/log"
  REFUSE='POST|PATCH' END=1 action 1 github.event.pull_request.head.repo.full_name=other/shop
  grep -q 'ended with 1' "$work/summary"
  lacks ::warning log
  LATEST=later action 0
  action 0 inputs.comment=false inputs.solvers=true
  lacks benchmarks= words
  action 0 inputs.shard=2/3
  given --shard=2/3
  cmp "$work/comments" "$work/before"

  echo 'Each step and each job of a matrix has its own comment. Text stays text.'
  text='$(touch ran) `touch ran`; *'
  GITHUB_ACTION=second action 0 "inputs.args=--exclude '$text'"$'\n'"--accept \"\" \$HOME" "inputs.baseline=$text"
  given "$text" && given '' && given '$HOME' && given "--baseline=$text" || false
  action 0 "toJSON(matrix)={\"os\": \"$text\"}"
  test "$(comments length)" = 4
  test ! -e ran

  echo 'Shards are merged from one folder or many.'
  action 3 inputs.merge=shards
  mkdir -p shards/{a,'b c'} && touch shards/{a,'b c'}/comparison.json
  action 0 inputs.merge=shards
  given merge && given shards/a && given 'shards/b c' || false
  action 0 inputs.merge=shards/a
  given shards/a

  echo 'Bad input is refused.'
  for input in "args=--accept it's" comment=yes working-directory=nowhere working-directory=..; do action 2 "inputs.$input"; done
  GITHUB_EVENT_NAME=pull_request_target action 2
  GITHUB_EVENT_NAME=schedule action 2

  echo "A project on an old JDK keeps it."
  rm -r "$RUNNER_TEMP"
  JAVA_HOME=$work/jdk11 action 2
  JAVA_HOME=$work/jdk11 JAVA_HOME_17_X64=$work/jdk17 action 0
  given "JAVA_HOME=$work/jdk11" && given "jvm=$work/jdk11/bin/java" || false
  test "$(tail -n 1 "$work/builds")" = "$work/jdk17"

  echo 'Other checkouts and events have their own bases.'
  merged=$GITHUB_SHA && checkout change && GITHUB_SHA=$merged action 0
  against main~1
  checkout change && GITHUB_EVENT_NAME=merge_group action 0 "github.event.merge_group.base_sha=$(commit_of change~2)"
  against change~2
  for before in "$(commit_of change~2)" "$(commit_of main)" "$(printf %040d 0)"; do
    checkout change && GITHUB_EVENT_NAME=push action 0 "github.event.before=$before"
    against change~2
  done
  checkout main && GITHUB_EVENT_NAME=schedule action 0 inputs.baseline=v1
  git merge-base --is-ancestor v1 HEAD

  echo 'A private repository gets the token, which is not kept.'
  checkout refs/pull/7/merge
  exec {address}< <(exec python3 "$work/private.py" 2>/dev/null)
  server=$! && trap 'kill "$server"' EXIT
  read -r -u "$address" url
  git remote set-url origin "$url/origin"
  GIT_TERMINAL_PROMPT=0 no_proxy=127.0.0.1 action 2
  GITHUB_SERVER_URL=$url no_proxy=127.0.0.1 action 0
  against main
  lacks secret job/.git/config

  echo "The GitLab job's gate."
  job=$(sed -n '/^performance:/,/^```/{/^```/!p}' "$root/docs/pull-requests.md" | yq -r '.performance.script[1]')
  program "$work/gitlab/run-benchmarks.sh" <<<'printf "%s\n" "$@" >"$work/words"'
  for target in '' merged; do
    CI_MERGE_REQUEST_TARGET_BRANCH_SHA=$target CI_MERGE_REQUEST_DIFF_BASE_SHA=parted bash -c "${job/\/tmp\/itinerary-bench/$work/gitlab}"
    given "${target:-parted}"
  done
)

echo 'The real gate finds the regression, and passes over the benchmark that the change cannot reach.'
checkout refs/pull/7/merge
GITHUB_ACTION_PATH=$root action 1 'inputs.args=--warmup 100ms --plain-time 200ms --max-time 1ms'
cat "$work/summary"
[[ $(comments '.[0].body') == *regressed*perf.Total.run* ]] || false
lacks '**Check:**' summary
jq -e '[.comparisons[] | select(.measured == false)] | length == 1 and (tostring | contains("Apart"))' "$(output out)/comparison.json"
test ! "$(git status --porcelain)"
