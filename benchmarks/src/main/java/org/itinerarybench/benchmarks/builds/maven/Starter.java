package org.itinerarybench.benchmarks.builds.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** How a module's pom starts its benchmarks: with the exec plug-in, or as it starts its tests. Create it before trimming. */
final class Starter {
    static final String JMH_MAIN = "org.openjdk.jmh.Main";
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

    /** Surefire's other flags, such as agents and limits on the JIT or the heap, suit tests and would distort a measurement. */
    private static final String NEEDED_TO_RUN = "(?s)-D.*|--add-.*|--enable-.*";

    private static final String PROPERTIES = "systemPropertyVariables";
    private static final Pattern PLACEHOLDER = Pattern.compile("[@$]\\{([^}]*)}");

    private final MavenProject project;
    private final Optional<Xpp3Dom> exec;
    private final Xpp3Dom surefire;

    Starter(MavenProject project, List<String> sources) {
        this.project = project;
        List<String> classes = sources.stream()
                .map(file -> new File(file).getName().replaceFirst("\\.\\w+$", ""))
                .toList();
        this.exec = configurations(project.getPlugin("org.codehaus.mojo:exec-maven-plugin"))
                .filter(configuration -> command(configuration).stream()
                        .anyMatch(word -> word.equals(JMH_MAIN)
                                || classes.contains(word.substring(word.lastIndexOf('.') + 1))
                                || (word.endsWith(".jar")
                                        && word.startsWith(project.getBuild().getDirectory()))
                                || word.matches("target/.*\\.jar")))
                .findFirst();
        this.surefire = configurations(project.getPlugin("org.apache.maven.plugins:maven-surefire-plugin"))
                .findFirst()
                .orElseGet(() -> new Xpp3Dom("configuration"));
        // The gate runs them, so the build must not.
        Stream.ofNullable(project.getPlugin("org.codehaus.mojo:exec-maven-plugin"))
                .forEach(plugin -> plugin.getExecutions()
                        .removeIf(run -> "package".equals(run.getPhase())
                                && exec.equals(Optional.ofNullable(run.getConfiguration()))));
    }

    /** Whether the build has generated benchmarks from its test sources, or else from its main ones. */
    boolean generated(boolean tests) {
        String classes = tests
                ? project.getBuild().getTestOutputDirectory()
                : project.getBuild().getOutputDirectory();
        return new File(classes, "META-INF/BenchmarkList").length() > 0;
    }

    /** For the benchmarks of its test sources, or else of its main ones. */
    Launch launch(List<String> dependencies, boolean tests) {
        List<String> classPath = new ArrayList<>(dependencies);
        classPath.add(0, project.getBuild().getOutputDirectory());
        List<String> jars = List.of();
        if (tests) {
            classPath.add(0, project.getBuild().getTestOutputDirectory());
        } else {
            jars = Stream.ofNullable(new File(project.getBuild().getDirectory()).listFiles())
                    .flatMap(Stream::of)
                    .filter(file -> file.isFile() && file.getName().matches("(?!original-).*\\.jar"))
                    .map(File::toString)
                    .sorted()
                    .toList();
        }
        String module = project.getBasedir().toString();
        Optional<Xpp3Dom> starter = exec.or(() -> Optional.of(surefire).filter(unused -> tests));
        List<String> unused = new ArrayList<>();
        starter.ifPresent(configuration -> Stream.of("environmentVariables", "systemProperties", PROPERTIES)
                .filter(name -> configuration.getChild(name) != null && !(exec.isEmpty() && name.equals(PROPERTIES)))
                .forEach(unused::add));
        List<String> command = new ArrayList<>(exec.map(Starter::command).orElse(List.of()));
        Properties known = project.getProperties();
        String argLine = value(surefire, "argLine").orElse(known.getProperty("argLine", ""));
        // Placeholders without a property stand for what a test's agent would add.
        String filled = PLACEHOLDER
                .matcher(argLine)
                .replaceAll(name -> Matcher.quoteReplacement(known.getProperty(name.group(1), "")));
        List<String> ofTests = words(filled.replaceAll("(--add-\\w+|--enable-native-access)\\s+", "$1="));
        for (String flag : tests ? ofTests : List.<String>of()) {
            (exec.isEmpty() && flag.matches(NEEDED_TO_RUN) ? command : unused).add(flag);
        }
        if (tests && exec.isEmpty() && surefire.getChild(PROPERTIES) != null) {
            for (Xpp3Dom property : surefire.getChild(PROPERTIES).getChildren()) {
                command.add("-D" + property.getName() + "=" + Objects.toString(property.getValue(), ""));
            }
        }
        String folder = starter.map(configuration ->
                        value(configuration, "workingDirectory").orElse(module))
                .orElse("");
        return new Launch(module, classPath, jars, command, folder, unused);
    }

    /** The words after {@code java}. */
    private static List<String> command(Xpp3Dom exec) {
        List<String> words = new ArrayList<>(value(exec, "mainClass").stream().toList());
        value(exec, "commandlineArgs").ifPresent(line -> words.addAll(words(line)));
        Xpp3Dom arguments = exec.getChild("arguments");
        for (Xpp3Dom argument : arguments == null ? new Xpp3Dom[0] : arguments.getChildren()) {
            words.add(argument.getName().endsWith("path") ? "%classpath" : Objects.toString(argument.getValue(), ""));
        }
        words.removeIf(word -> word.isEmpty() || word.matches("\\$\\{[^}]*}"));
        return words;
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                .toList();
    }

    private static Optional<String> value(Xpp3Dom configuration, String name) {
        return Optional.ofNullable(configuration.getChild(name)).map(Xpp3Dom::getValue);
    }

    /** Those of its executions, and then its own. */
    static Stream<Xpp3Dom> configurations(@Nullable Plugin plugin) {
        return Stream.ofNullable(plugin)
                .flatMap(found -> Stream.concat(
                        found.getExecutions().stream().map(PluginExecution::getConfiguration),
                        Stream.of(found).map(Plugin::getConfiguration)))
                .filter(Objects::nonNull)
                .map(Xpp3Dom.class::cast);
    }

    static Stream<Xpp3Dom> elements(Xpp3Dom root) {
        return Stream.concat(Stream.of(root), Stream.of(root.getChildren()).flatMap(Starter::elements));
    }
}
