#!/usr/bin/env bash
# Gates another Maven project as docs/ci.md's workflow does, and checks that workflow and ours with actionlint.
set -euo pipefail
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

command -v actionlint >/dev/null || micromamba create -q -y -p "$work/tools" -c conda-forge actionlint >/dev/null
sed -n '/^```yaml$/,/^```$/{/^```/!p}' "$root/docs/ci.md" >"$work/pasted.yml"
grep -q 'gate --baseline' "$work/pasted.yml"
PATH=$PATH:$work/tools/bin actionlint "$root"/.github/workflows/*.yml "$work/pasted.yml"

# The benchmarks are outside the reactor, and the library that they measure is installed nowhere.
mkdir -p "$work"/shop/{src/main/java/shop,perf/src/main/java/perf}
cd "$work/shop"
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
git init -q . && git add . && git -c user.name=test -c user.email=test@example.invalid commit -q -m shop
sed -i 's/100/5000/' src/main/java/shop/Cart.java

code=0
java -jar "$root/benchmarks/target/itinerary-bench.jar" gate --baseline HEAD --benchmarks . --warmup 100ms --max-time 1ms || code=$?
test "$code" = 1
test "$(git status --porcelain)" = ' M src/main/java/shop/Cart.java'
