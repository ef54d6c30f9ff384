package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Builder;
import org.itinerarybench.benchmarks.builds.Jars;
import org.itinerarybench.benchmarks.builds.Recipe;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.timing.internal.system.Children;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The sides that real Maven gives for the ways in which projects keep their benchmarks. */
@Slow
@Timeout(900)
class MavenProjectsTest {
    private static final String PARENT =
            "<parent><groupId>shop</groupId><artifactId>all</artifactId><version>1</version></parent>";
    private static final String CART = "package shop; public class Cart {}";

    @TempDir
    Path folder;

    private Project project;
    private final List<String> said = new ArrayList<>();

    @BeforeEach
    void start() throws IOException {
        project = Project.in(folder.resolve("shop"));
        project.write(".mvn/jvm.config", "-XX:TieredStopAtLevel=1");
    }

    private void pom(String module, String artifact, String more) throws IOException {
        project.write(module + "/pom.xml", """
            <project><modelVersion>4.0.0</modelVersion><groupId>shop</groupId><artifactId>%s</artifactId><version>1</version>
            <properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target></properties>
            %s</project>""".formatted(artifact, more));
    }

    private static String needs(String group, String artifact, String version, String scope) {
        return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><scope>%s</scope></dependency>"
                .formatted(group, artifact, version, scope);
    }

    private static String withJmh(String scope, String more) {
        return "<dependencies>" + needs("org.openjdk.jmh", "jmh-core", "1.37", scope)
                + needs("org.openjdk.jmh", "jmh-generator-annprocess", "1.37", scope) + more + "</dependencies>";
    }

    private static String plugins(String xml) {
        return "<build><plugins>" + xml + "</plugins></build>";
    }

    private void benchmark(String sources, String name, String body) throws IOException {
        project.write(
                sources + "/java/perf/" + name + ".java",
                "package perf; public class " + name
                        + " { @org.openjdk.jmh.annotations.Benchmark public Object run() throws Exception { " + body
                        + " } }");
    }

    private Build built() throws IOException {
        project.commit("all");
        return new Builder(
                        project.folder(),
                        new Recipe(null, null, List.of()),
                        null,
                        Files.createDirectory(folder.resolve("Tom's R&D")),
                        said::add)
                .workingCopy(Builder.Wanted.BENCHMARKS);
    }

    private Path inCheckout(String name) throws IOException {
        return folder.toRealPath().resolve("Tom's R&D/candidate").resolve(name);
    }

    @Test
    void testSourcesThatOnlyAProfileCompilesGetItsFlagsDespiteChecksAndABrokenWrapper() throws IOException {
        pom(
                ".",
                "shop",
                plugins("""
            <plugin><artifactId>maven-enforcer-plugin</artifactId><version>3.5.0</version><executions><execution><goals><goal>enforce</goal></goals>
              <configuration><skip>false</skip><rules><alwaysFail/></rules></configuration></execution></executions></plugin>
            <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
              <configuration><testExcludes><testExclude>perf/**</testExclude></testExcludes></configuration></plugin>""")
                        + "<profiles><profile><id>speed</id>" + withJmh("test", "") + plugins("""
            <plugin><artifactId>maven-compiler-plugin</artifactId><configuration combine.self="override"/></plugin>
            <plugin><groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId><version>3.1.0</version>
              <executions><execution><phase>test</phase><goals><goal>exec</goal></goals><configuration><executable>false</executable>
                <arguments><argument>-Ddata=${basedir}/a b</argument><argument>-classpath</argument><classpath/>
                <argument>org.openjdk.jmh.Main</argument></arguments></configuration></execution></executions></plugin>""")
                        + "</profile></profiles>");
        project.write("src/main/java/shop/Cart.java", CART);
        benchmark("src/test", "Total", "return new shop.Cart();");
        project.write("mvnw", "exit 1");

        Build build = built();

        assertThat(build.classPath()).startsWith(inCheckout("target/test-classes"), inCheckout("target/classes"));
        assertThat(build.has(Jars.JMH_RUNNER)).isTrue();
        assertThat(build.flags()).containsExactly("-Ddata=" + inCheckout("a b"));
        assertThat(String.join("\n", said)).contains("mvnw cannot start", "profile speed");
    }

    /** Each benchmark fails unless it has its own module's folder and flags. */
    @Test
    void modulesThatAProfileListsEachRunOnTheirOwnTerms() throws IOException {
        pom(".", "all", """
            <packaging>pom</packaging><profiles>
            <profile><id>small</id><activation><activeByDefault>true</activeByDefault></activation><modules><module>core</module></modules></profile>
            <profile><id>whole</id><modules><module>core</module><module>thin &amp; plain</module><module>broken</module></modules></profile></profiles>""");
        project.write("broken/pom.xml", "<project");
        pom("core", "core", PARENT + withJmh("test", "") + plugins("""
            <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version>
              <configuration><argLine>@{argLine} -Xint -Dmodule="the core"</argLine></configuration></plugin>"""));
        String cart =
                "package shop; public class Cart { public static Object pay() throws Exception { Thread.sleep(%d); return null; } }";
        project.write("core/src/main/java/shop/Cart.java", cart.formatted(1));
        benchmark(
                "core/src/test",
                "Inner",
                "return System.getProperty(\"module\").equals(\"the core\") ? shop.Cart.pay() : 1;");
        pom("thin & plain", "thin", PARENT + withJmh("compile", needs("shop", "core", "0.9", "compile")));
        project.write("thin & plain/items.txt", "tea");
        benchmark(
                "thin & plain/src/main",
                "Outer",
                "new java.io.FileReader(\"items.txt\").close(); return System.getProperty(\"module\") == null ? shop.Cart.pay() : 1;");
        project.commit("fast");
        project.write("core/src/main/java/shop/Cart.java", cart.formatted(15));

        Cli result =
                project.run("gate --baseline main --benchmarks . --warmup 100ms --plain-time 200ms --max-time 1ms");

        assertThat(result.code()).as(result.out()).isEqualTo(1);
        assertThat(result.out())
                .containsPattern("regressed +perf.Inner.run")
                .containsPattern("regressed +perf.Outer.run")
                .contains("does not reach the forks: -Xint", "asks for version 0.9 of core");
    }

    @Test
    void anUberJarRunsWhereTheFilesThatItNamesAre() throws IOException {
        pom(".", "all", "<packaging>pom</packaging><modules><module>top</module><module>own</module></modules>");
        project.write("data/top.txt", "");
        project.write("own/data/own.txt", "");
        for (String module : List.of("top", "own")) {
            pom(module, module, PARENT + withJmh("compile", "") + plugins("""
                <plugin><artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
                  <executions><execution><goals><goal>shade</goal></goals><configuration><transformers>
                  <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.openjdk.jmh.Main</mainClass></transformer></transformers></configuration></execution></executions></plugin>"""));
            benchmark(module + "/src/main", "Read", "return new java.io.File(\"data/" + module + ".txt\");");
        }

        assertThat(built().modules())
                .extracting(Build::classPath, Build::folder)
                .containsExactlyInAnyOrder(
                        tuple(List.of(inCheckout("top/target/top-1.jar")), inCheckout("")),
                        tuple(List.of(inCheckout("own/target/own-1.jar")), inCheckout("own")));
    }

    @Test
    void aCopyOfTheProjectFromElsewhereIsRefused() throws IOException {
        Path copy = BenchmarkJars.of(folder, "copy", CART);
        project.write("library/shop/Cart.java", CART);
        pom(
                "perf",
                "perf",
                withJmh(
                        "compile",
                        needs("old", "shop", "1", "system")
                                .replace("</scope>", "</scope><systemPath>" + copy + "</systemPath>")));
        benchmark("perf/src/main", "Total", "return new shop.Cart();");

        assertThatThrownBy(this::built).hasMessageContaining("takes shop.Cart from " + copy);
    }

    @Test
    void aMavenOnAnEarlyJdkStillGivesItsJar() throws IOException {
        pom(".", "shop", withJmh("compile", ""));
        benchmark("src/main", "Total", "return 1;");
        project.commit("one");
        Path jdk = Files.createDirectory(folder.resolve("jdk"));
        Path java = Files.createDirectory(jdk.resolve("bin")).resolve("java");
        Files.writeString(
                java,
                "#!/bin/sh\n[ \"$2\" != -version ] && exec " + Children.quoted(List.of(JvmEntry.DEFAULT.launcher()))
                        + " \"$@\"\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();

        assertThat(Cli.in(
                                project.folder(),
                                Map.of("JAVA_HOME", jdk.toString()),
                                "gate --baseline HEAD --benchmarks . --dry-run")
                        .out())
                .contains("a JDK before 17", "1 benchmark.");
    }

    @Test
    void mainAndTestSourcesEachGetTheirOwnClassPathAndAThinJarNone() throws IOException {
        pom(
                ".",
                "shop",
                withJmh("compile", "") + plugins("""
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version><configuration><archive><manifest><addClasspath>true</addClasspath>
          <classpathLayoutType>repository</classpathLayoutType><classpathPrefix>${settings.localRepository}/</classpathPrefix></manifest></archive></configuration></plugin>
        <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version><configuration><argLine>@{more}</argLine>
          <systemPropertyVariables><size>3</size></systemPropertyVariables></configuration></plugin>""")
                        + "<profiles><profile><id>x</id><activation><jdk>[1,)</jdk></activation><properties><more>-Dx=1</more></properties></profile></profiles>");
        benchmark("src/main", "Outer", "return 1;");
        benchmark("src/test", "Inner", "return 1;");

        assertThat(built().modules())
                .extracting(Build::jar, Build::flags)
                .containsExactly(
                        tuple(inCheckout("target/classes"), List.of()),
                        tuple(inCheckout("target/test-classes"), List.of("-Dx=1", "-Dsize=3")));
    }

    @Lengthy
    @Test
    void aNameThatTwoModulesHaveIsNoVerdict() throws IOException {
        pom(".", "all", "<packaging>pom</packaging><modules><module>one</module><module>two</module></modules>");
        for (String module : List.of("one", "two")) {
            pom(module, module, PARENT + withJmh("compile", ""));
            benchmark(module + "/src/main", "Total", "return 1;");
        }
        project.commit("one");

        assertThat(project.run("gate --baseline HEAD --benchmarks ."))
                .matches(result -> result.code() == 3 && result.out().contains("Several modules"));
    }
}
