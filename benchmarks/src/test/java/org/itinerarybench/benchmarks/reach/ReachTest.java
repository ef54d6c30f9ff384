package org.itinerarybench.benchmarks.reach;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Contents;
import org.itinerarybench.benchmarks.builds.Provenance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated programs, each changed in one place. Running them tells which benchmarks execute that place. */
class ReachTest {
    private static final int PROGRAMS = 100;
    private static final int CLASSES = 7;
    private static final int BENCHMARKS = 3;

    /** A library, whose sources the project does not have. */
    private static final String LIBRARY = """
        package lib;
        public class Loader {
            public static int named(String name) throws Exception { return (int) Class.forName(name).getMethod("run").invoke(null); }
            public static int configured(String file) throws Exception { return named(text(file)); }
            public static int beside(Class<?> type) throws Exception { return named(type.getName().replace(".I", ".C")); }
            public static String text(String file) throws Exception {
                return new String(Loader.class.getResourceAsStream(file).readAllBytes());
            }
            public static int file(String path) throws Exception {
                return java.nio.file.Files.readString(java.nio.file.Path.of(System.getProperty("reach.folder"), path)).hashCode();
            }
            public static int log() { try { return named(System.getProperty("reach.appender", "")); } catch (Exception e) { return 0; } }
        }""";

    /** A place of the class with the letter #, in the package @, and an expression that executes it. ? is that letter, worked out. */
    private static final List<String> USES = """
        run C#.run()
        constant C#.CONSTANT
        field C#.FIELD
        run new C#() {}.get()
        default ((I#) new C#()).byDefault()
        inner new C#.Inner().get()
        run ((java.util.concurrent.Callable<Integer>) C#::run).call()
        run ((java.util.concurrent.Callable<Integer>) () -> C#.run()).call()
        run (int) C#.class.getMethod("run").invoke(null)
        run (int) Class.forName("@.C#").getMethod("run").invoke(null)
        run (int) Class.forName("@,C#".replace(',', '.')).getMethod("run").invoke(null)
        run java.util.ServiceLoader.load(I#.class, I#.class.getClassLoader()).iterator().next().get()
        provider java.util.ServiceLoader.load(I#.class, I#.class.getClassLoader()).iterator().next().get()
        run lib.Loader.named("@.C#")
        run lib.Loader.named("@.C" + ?)
        run lib.Loader.configured("/" + ? + ".name")
        name lib.Loader.configured("/" + ? + ".name")
        run lib.Loader.beside(I#.class)
        value lib.Loader.text("/" + ? + ".value").hashCode()
        data lib.Loader.file("data/" + ?)
        data java.nio.file.Files.readString(java.nio.file.Path.of(System.getProperty("reach.folder"), "dat,".replace(',', 'a'), "#")).hashCode()
        run lib.Loader.log()""".lines().toList();

    @TempDir
    Path folder;

    private record Program(int number, List<List<String>> uses, char changedClass, String changedPlace) {
        /** The first benchmark has the use of the program's number, and mostly that is what changes. */
        static Program random(int number, Random random) {
            char target = letter(random.nextInt(BENCHMARKS, CLASSES));
            List<List<String>> uses = new ArrayList<>();
            for (int user = 0; user < CLASSES; user++) {
                uses.add(new ArrayList<>());
                for (int left = user == CLASSES - 1 ? 0 : random.nextInt(3); left > 0; left--) {
                    char used = letter(random.nextInt(Math.max(user + 1, BENCHMARKS), CLASSES));
                    uses.get(user).add(use(random.nextInt(USES.size()), number, used));
                }
            }
            int kind = number % USES.size();
            uses.set(0, List.of(use(kind, number, target)));
            return new Program(
                    number,
                    uses,
                    target,
                    USES.get(number < 2 * USES.size() ? kind : random.nextInt(USES.size()))
                            .split(" ", 2)[0]);
        }

        private static String use(int kind, int number, char used) {
            return USES.get(kind)
                    .split(" ", 2)[1]
                    .replace("?", "Character.toString('#')")
                    .replace("@", "p" + number)
                    .replace('#', used);
        }

        /** The new side also has a comment more above every line. */
        void write(Path tree, boolean changed) throws IOException {
            String name = "p" + number;
            for (int i = 0; i < CLASSES; i++) {
                char own = letter(i);
                UnaryOperator<String> value =
                        place -> changed && own == changedClass && place.equals(changedPlace) ? "2" : "1";
                UnaryOperator<String> target =
                        place -> name + (value.apply(place).equals("2") ? ".Spare" : ".C") + own;
                String source = """
                    package %s;
                    public class C# implements I# {
                        public static final int CONSTANT = %s;
                        public static final Integer FIELD = %s;
                        public static int run() throws Exception { return %s; }
                        public int get() throws Exception { return run(); }
                        static class Inner { int get() { return %s; } }
                    }""".formatted(
                                name,
                                value.apply("constant"),
                                value.apply("field"),
                                Stream.concat(Stream.of(value.apply("run")), uses.get(i).stream())
                                        .collect(joining(" + ")),
                                value.apply("inner"));
                String face =
                        "package %s; public interface I# { int get() throws Exception; default int byDefault() { return %s; } }"
                                .formatted(name, value.apply("default"));
                put(
                        tree,
                        "src/C" + own + ".java",
                        source.replace('#', own).replace("\n", changed ? "\n// moved\n" : "\n"));
                put(tree, "src/I" + own + ".java", face.replace('#', own));
                put(tree, "classes/META-INF/services/" + name + ".I" + own, target.apply("provider"));
                put(tree, "classes/" + own + ".name", target.apply("name"));
                put(tree, "classes/" + own + ".value", value.apply("value"));
                put(tree, "data/" + own, value.apply("data"));
            }
            put(
                    tree,
                    "src/Spare" + changedClass + ".java",
                    "package %s; public class Spare# implements I# { public static int run() { return -9; } public int get() { return -9; } }"
                            .formatted(name)
                            .replace('#', changedClass));
        }
    }

    private static char letter(int number) {
        return (char) ('a' + number);
    }

    private static void put(Path tree, String name, String text) throws IOException {
        Files.createDirectories(tree.resolve(name).getParent());
        Files.writeString(tree.resolve(name), text);
    }

    /** All programs are compiled at once, and each then gets its classes. */
    private List<Build> build(List<Program> programs, boolean changed) throws IOException {
        Path side = Files.createDirectory(folder.toRealPath().resolve(changed ? "new" : "old"));
        put(side, "Loader.java", LIBRARY);
        List<Build> builds = new ArrayList<>();
        for (Program program : programs) {
            Path tree = side.resolve("tree" + program.number);
            program.write(tree, changed);
            Set<String> files = Contents.below(tree).keySet().stream()
                    .filter(name -> !name.startsWith("classes/"))
                    .collect(toSet());
            builds.add(new Build(
                    "",
                    List.of(tree.resolve("classes"), side.resolve("out")),
                    tree,
                    List.of(),
                    List.of(),
                    List.of(),
                    Optional.of(new Provenance(Optional.of(""), tree, files))));
        }
        Stream<String> sources =
                Contents.below(side).values().stream().map(Path::toString).filter(name -> name.endsWith(".java"));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                Stream.concat(
                                                Stream.of(
                                                        "-proc:none",
                                                        "-g",
                                                        "-cp",
                                                        "",
                                                        "-d",
                                                        side.resolve("out").toString()),
                                                sources)
                                        .toArray(String[]::new)))
                .isZero();
        for (Program program : programs) {
            Files.move(
                    side.resolve("out/p" + program.number),
                    side.resolve("tree" + program.number + "/classes/p" + program.number));
        }
        return builds;
    }

    private static Object result(Build build, String benchmark) throws Exception {
        System.setProperty("reach.folder", build.folder().toString());
        URL[] classPath = {
            build.classPath().get(0).toUri().toURL(),
            build.classPath().get(1).toUri().toURL()
        };
        try (URLClassLoader loader = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
            return loader.loadClass(benchmark).getMethod("run").invoke(null);
        }
    }

    @Test
    void everyBenchmarkThatExecutesTheChangedPlaceIsChosenAndManyOthersAreNot() throws Exception {
        Random random = new Random(32);
        List<Program> programs = IntStream.range(0, PROGRAMS)
                .mapToObj(number -> Program.random(number, random))
                .toList();
        List<Build> old = build(programs, false);
        List<Build> now = build(programs, true);
        int executed = 0;
        int passedOver = 0;
        for (Program program : programs) {
            Build before = old.get(program.number);
            Build after = now.get(program.number);
            try (Change change = new Change(before, after, file -> true)) {
                for (int i = 0; i < BENCHMARKS; i++) {
                    List<String> benchmark = List.of("p" + program.number + ".C" + letter(i));
                    Optional<Change.Cause> cause =
                            change.reaching(new Change.Start(before, benchmark), new Change.Start(after, benchmark));
                    if (!result(before, benchmark.get(0)).equals(result(after, benchmark.get(0)))) {
                        executed++;
                        assertThat(cause).as("%s of %s", benchmark, program).isPresent();
                    }
                    passedOver += cause.isEmpty() ? 1 : 0;
                }
            }
        }
        assertThat(executed).isGreaterThan(2 * USES.size());
        assertThat(passedOver).isGreaterThan(PROGRAMS * BENCHMARKS / 4);
    }
}
