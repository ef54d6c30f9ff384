#!/usr/bin/env bash
# Gates a Gradle project whose two modules keep their benchmarks in a source set and as the JMH plug-in does.
set -euo pipefail
root=$(cd -- "$(dirname -- "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if ! command -v gradle >/dev/null; then
  micromamba create -q -y -p "$work/tools" -c conda-forge --no-deps gradle >/dev/null
  PATH=$PATH:$work/tools/bin
fi

mkdir -p "$work/R&D shop"/{src/main/java/shop,plain/src/perf/java/perf,plain/run,packed/src/jmh/java/perf} "$work/Tom's tmp"
cd "$work/R&D shop"
echo "rootProject.name = 'shop'; include 'plain', 'packed'" >settings.gradle
echo "allprojects { apply plugin: 'java'; group = 'shop'; repositories { mavenCentral() } }" >build.gradle
echo 'exit 1' >gradlew
# It asks for a published version of the library, and must get the checkout's.
cat >plain/build.gradle <<'END'
sourceSets { perf }
dependencies {
  perfImplementation 'shop:shop:0.9', 'org.openjdk.jmh:jmh-core:1.37'
  perfAnnotationProcessor 'org.openjdk.jmh:jmh-generator-annprocess:1.37'
}
tasks.register('measure', JavaExec) {
  mainClass = 'org.openjdk.jmh.Main'
  classpath = sourceSets.perf.runtimeClasspath
  workingDir = 'run'
  systemProperty 'items', 'plain items.txt'
}
END
# The plug-in is not in Maven's repository, so this adds what it would add.
cat >packed/build.gradle <<'END'
interface Settings { ListProperty<String> getJvmArgsAppend() }
extensions.create('jmh', Settings)
sourceSets { create('jmh') }
dependencies {
  jmhImplementation rootProject, 'org.openjdk.jmh:jmh-core:1.37'
  jmhAnnotationProcessor 'org.openjdk.jmh:jmh-generator-annprocess:1.37'
}
tasks.register('jmhJar', Jar) {
  archiveClassifier = 'jmh'
  duplicatesStrategy = 'exclude'
  dependsOn configurations.jmhRuntimeClasspath
  from sourceSets.jmh.output, configurations.jmhRuntimeClasspath.collect { zipTree(it) }
}
jmh { jvmArgsAppend = ['-Ditems=packed.txt'] }
tasks.register('jmh')
END
# Each benchmark fails unless it has its own module's folder and flags.
benchmark() {
  echo "package perf; public class $1 { @org.openjdk.jmh.annotations.Benchmark public void run() throws Exception {
    new java.io.FileReader(System.getProperty(\"items\")).close(); Thread.sleep(shop.Cart.work()); } }"
}
benchmark Plain >plain/src/perf/java/perf/Plain.java
benchmark Packed >packed/src/jmh/java/perf/Packed.java
touch 'plain/run/plain items.txt' packed/packed.txt
echo 'package shop; public class Cart { public static int work() { return 1; } }' >src/main/java/shop/Cart.java
git init -q . && git add . && git -c user.name=test -c user.email=test@example.invalid commit -q -m shop
sed -i 's/return 1/return 15/' src/main/java/shop/Cart.java

code=0
java -Djava.io.tmpdir="$work/Tom's tmp" -jar "$root/benchmarks/target/itinerary-bench.jar" gate --baseline HEAD --benchmarks . \
  --warmup 100ms --plain-time 200ms --max-time 1ms | tee "$work/verdicts" || code=$?
test "$code" = 1
grep -Eq '^regressed +perf.Plain.run' "$work/verdicts"
grep -Eq '^regressed +perf.Packed.run' "$work/verdicts"
test "$(git status --porcelain)" = ' M src/main/java/shop/Cart.java'
