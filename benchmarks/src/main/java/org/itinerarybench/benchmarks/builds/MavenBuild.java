package org.itinerarybench.benchmarks.builds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.builds.maven.Exchange;
import org.itinerarybench.benchmarks.builds.maven.Launch;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.system.Children;

/**
 * Builds modules together with the modules of their repository that they need. Built alone, they would take those from
 * the local repository, where the working copy's are installed. Maven runs twice with our extension in it: to plan, and
 * to build.
 *
 * @param modules the folders of those that are asked for, each with its benchmarks' sources
 * @param jar present if one jar is wanted
 */
record MavenBuild(Map<Path, List<Path>> modules, Optional<ExpectedJar> jar) implements BuildTool {
    private static final String REACTOR = "itinerary-bench-reactor.xml";

    private static final Pattern FILE_NAME = Pattern.compile("\"([\\w .-]*[./][\\w ./-]*\\w/?)\"");

    @Override
    public List<Build> build(Workplace place) throws IOException {
        Path first = modules.keySet().iterator().next();
        Path root = rootOf(first, place);
        Path folder = place.newFolder();
        Exchange exchange = new Exchange(folder);
        installExtension(folder);
        List<String> maven = new ArrayList<>(place.launcher(first, "mvnw", "mvn", ".cmd"));
        maven.addAll(List.of("-B", "-q", "-Dstyle.color=never", "-DskipLint"));
        if (onEarlyJdk()) {
            return List.of(withoutExtension(maven, first, root, place));
        }
        maven.addAll(List.of("-f", REACTOR, "-D" + Exchange.PROPERTY + "=" + folder));

        Map<String, List<String>> asked = new HashMap<>();
        modules.forEach((module, sources) -> asked.put(module.toString(), Lists.map(sources, Path::toString)));
        exchange.write(new Exchange.Request(poms(place.tree()), asked));
        run(maven, "validate", List.of(), root, place);
        Exchange.Plan plan = exchange.read(Exchange.Plan.class);
        if (!plan.profiles().isEmpty()) {
            maven.add("-P" + String.join(",", plan.profiles()));
            place.say().accept("Its benchmarks get the Maven profile " + String.join(" and ", plan.profiles()) + ".");
        }
        run(maven, "package", plan.reactor(), root, place);

        Exchange.Made made = exchange.read(Exchange.Made.class);
        made.warnings().forEach(place::warn);
        if (jar.isPresent()) {
            return List.of(jar.get().find(place, modules.size() == 1 ? first : place.folder()));
        }
        List<Build> builds = new ArrayList<>();
        for (Launch launch : made.launches()) {
            Optional<Build> build = Launches.build(launch, place);
            if (build.isPresent()) {
                builds.add(packed(build.get(), launch, place));
            }
        }
        return builds;
    }

    /** Whether Maven would run on a JDK that cannot load our extension. */
    private static boolean onEarlyJdk() {
        String home = System.getenv("JAVA_HOME");
        // The option came with Java 17, and not every JDK has a file that gives its version.
        String option = "--enable-native-access=ALL-UNNAMED";
        return home != null
                && !Children.run(Path.of(home, "bin", "java").toString(), option, "-version")
                        .ok();
    }

    /** One jar, with the modules of the root's reactor that it needs. */
    private Build withoutExtension(List<String> maven, Path module, Path root, Workplace place) throws IOException {
        place.warn(
                "JAVA_HOME is a JDK before 17, so Maven is only asked for one jar. Modules outside the reactor come from the local repository.");
        ExpectedJar expected = jar.orElseGet(() -> new ExpectedJar(Builder.Wanted.BENCHMARKS, null, Optional.empty()));
        List<String> chosen = module.equals(root)
                ? List.of()
                : List.of("-am", "-pl", root.relativize(module).toString());
        List<String> command = Lists.concat(maven, chosen, List.of("-DskipTests", "package"));
        place.require(new Git(root).program(command), "mvn package", Workplace.OTHER_WAYS);
        return expected.find(place, module);
    }

    /** An uber-jar stands for its class path. The build file may not say where the benchmarks run, and then their files do. */
    private Build packed(Build build, Launch launch, Workplace place) throws IOException {
        Optional<Path> uberJar = Jars.uberJar(launch.jars());
        Path module = Path.of(launch.module());
        Path folder = build.folder();
        if (launch.workingFolder().isEmpty()) {
            List<String> named = new ArrayList<>();
            for (Path source : modules.getOrDefault(module, List.of())) {
                String text = Files.readString(source, ISO_8859_1);
                FILE_NAME.matcher(text).results().forEach(name -> named.add(name.group(1)));
            }
            // The first of equals wins: a jar is started where the user stands, and Maven starts in the module.
            folder = Stream.of(uberJar.isPresent() ? place.folder() : module, module, place.folder(), place.tree())
                    .max(Comparator.comparingLong(base -> named.stream()
                            .map(name -> base.resolve(name).normalize())
                            .filter(file -> file.startsWith(place.tree()) && Files.exists(file))
                            .count()))
                    .orElseThrow();
        }
        return new Build(build.name(), uberJar.map(List::of).orElse(build.classPath()), folder, build.flags());
    }

    /** Where the user would start Maven, since builds find their files from there. */
    private static Path rootOf(Path module, Workplace place) {
        Stream<Path> marked = place.upFrom(module).filter(above -> Files.isDirectory(above.resolve(".mvn")));
        Stream<Path> poms = place.upFrom(module).filter(above -> Files.exists(above.resolve(BuildFiles.POM)));
        return marked.findFirst().or(() -> poms.reduce((inner, outer) -> outer)).orElse(module);
    }

    /** Parents come before their modules. */
    private static List<String> poms(Path tree) throws IOException {
        return Contents.below(tree).keySet().stream()
                .filter(name -> !name.matches("(?s)(.*/)?(src/(main|test|it)|target)/.*"))
                .map(tree::resolve)
                .filter(file -> file.endsWith(BuildFiles.POM))
                .sorted(Comparator.comparingInt(Path::getNameCount))
                .map(Path::toString)
                .toList();
    }

    private static void installExtension(Path folder) throws IOException {
        String classes = Exchange.class.getPackageName().replace('.', '/');
        Jars.extract(CodeHash.locationOf(Exchange.class), List.of(classes), folder);
        Files.move(
                folder.resolve(classes).resolve("components.xml"),
                Files.createDirectories(folder.resolve("META-INF/plexus")).resolve("components.xml"));
    }

    private static void run(List<String> maven, String phase, List<String> poms, Path root, Workplace place)
            throws IOException {
        StringBuilder reactor = new StringBuilder(
                "<project><modelVersion>4.0.0</modelVersion><groupId>org.itinerarybench</groupId><artifactId>reactor</artifactId>"
                        + "<version>1</version><packaging>pom</packaging><modules>");
        for (String pom : poms) {
            String module = root.relativize(Path.of(pom)).toString();
            reactor.append("<module>" + module.replace("&", "&amp;").replace("<", "&lt;") + "</module>");
        }
        Files.writeString(root.resolve(REACTOR), reactor + "</modules></project>");
        place.require(new Git(root).program(Lists.concat(maven, List.of(phase))), "mvn " + phase, Workplace.OTHER_WAYS);
    }
}
