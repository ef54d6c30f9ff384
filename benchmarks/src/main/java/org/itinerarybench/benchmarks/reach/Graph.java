package org.itinerarybench.benchmarks.reach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;
import org.jspecify.annotations.Nullable;

/** Which files of a class path and its checkout lead to which. A file is read when it is first asked for. */
final class Graph {
    /** JMH itself. People also keep benchmarks in the package of its samples. */
    private static final Predicate<String> JMH = Pattern.compile(
                    "^org/openjdk/jmh/(annotations|generators|infra|profile|results|runner|util)/")
            .asPredicate();

    private static final String SERVICES = "META-INF/services/";

    /** What may be a name in a text. A concatenation or a format has other signs where it puts its values. */
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_$./+-]+");

    /** All classes of a language extend these or carry them, so they single out none. */
    private static final Pattern LANGUAGE = Pattern.compile("(kotlin|scala|groovy)/.*");

    private static final Pattern NATIVE = Pattern.compile("(?s).*\\.(so|dll|dylib|c|cc|cpp|h|hpp|rs|zig|go|[sS])");

    private final Difference classPath;
    private final ProjectFiles project;
    private final NavigableSet<String> names = new TreeSet<>();
    private final Map<String, List<String>> changedByStem;
    private final Map<String, Node> nodes = new HashMap<>();

    private @Nullable Map<String, List<String>> knownBy;

    /**
     * @param named what it refers to outright
     * @param words those of its texts that may name a file in part
     */
    record Node(Set<String> named, Set<String> words, Set<Way> opens, Map<Way, List<String>> hinted) {}

    Graph(Difference classPath, ProjectFiles project) {
        this.classPath = classPath;
        this.project = project;
        this.changedByStem =
                classPath.changed().stream().filter(Difference::isClass).collect(groupingBy(Difference::stem));
        names.addAll(classPath.now().keySet());
        names.addAll(classPath.changed());
    }

    /** What every fork has: JMH, and the providers of the JDK's services. JMH's own references are not followed. */
    Stream<String> common() {
        ClassLoader jdk = ClassLoader.getPlatformClassLoader();
        Stream<String> services = startingWith(SERVICES)
                .filter(file -> !file.endsWith("processing.Processor"))
                .filter(file -> jdk.getResource(fileOf(file.substring(SERVICES.length()))) != null);
        return Stream.concat(classPath.changed().stream().filter(JMH), services);
    }

    /** What a fork's settings name, such as a class in a param, or a file in a flag. */
    Stream<String> namedIn(Collection<String> settings) {
        Node node = node(Set.of(), settings, true, Set.of());
        return Stream.of(node.named, hinted(node, Way.READING), hinted(node, Way.LOADING))
                .flatMap(Collection::stream);
    }

    Node node(String file) {
        return nodes.computeIfAbsent(file, this::read);
    }

    private Node read(String file) {
        if (JMH.test(file)) {
            return node(Set.of(), Set.of(), false, Set.of());
        }
        if (!Difference.isClass(file)) {
            Stream<byte[]> copies = file.startsWith(ProjectFiles.HERE) ? project.read(file) : classPath.read(file);
            return node(Set.of(), copies.map(bytes -> new String(bytes, UTF_8)).toList(), false, Set.of());
        }
        Bytecode code = new Bytecode(classPath.read(file));
        boolean own = project.owns(file);
        Set<Way> opens = EnumSet.copyOf(code.asks);
        code.does.forEach(way -> opens.addAll(own ? way.own() : Set.of(way)));
        // It reads a class file whose name it works out.
        if (own && code.texts.stream().anyMatch(text -> text.matches("\\W*\\.class"))) {
            opens.addAll(Way.LOADING.own());
        }
        code.types.add(file.replaceFirst("[^/]*$", "package-info"));
        return node(code.types, code.texts, own, opens);
    }

    private Node node(Set<String> types, Collection<String> texts, boolean own, Set<Way> opens) {
        Set<String> words = texts.stream()
                .flatMap(text -> WORD.matcher(text.replace('\\', '/')).results())
                .map(MatchResult::group)
                .collect(toSet());
        Set<String> named = Stream.concat(types.stream(), words.stream())
                .flatMap(
                        type -> Stream.of(fileOf(type), SERVICES + type.replace('/', '.'), type.replaceFirst("^/", "")))
                .filter(classPath::has)
                .collect(toSet());
        return new Node(named, own ? words : Set.of(), opens, new EnumMap<>(Way.class));
    }

    private static String fileOf(String type) {
        return type.replace('.', '/') + Difference.CLASS;
    }

    /** What a file leads to where some code, perhaps another class, works in this way. */
    Stream<String> next(String file, Way way) {
        Stream<String> hinted = hinted(node(file), way).stream();
        return way == Way.LOADING ? Stream.concat(hinted, knownBy().getOrDefault(file, List.of()).stream()) : hinted;
    }

    private List<String> hinted(Node node, Way way) {
        Function<String, Stream<String>> named = switch (way) {
            case READING -> project::namedBy;
            case LOADING -> this::classesLike;
            case OWN_READING, OWN_LOADING -> word -> Stream.empty();
        };
        return node.hinted.computeIfAbsent(way, unused -> Lists.flatMap(node.words, named));
    }

    /** Those that it begins or whose last part it is. A whole package is no hint: it names a logger, or a scan that goes by {@link #knownBy}. */
    private Stream<String> classesLike(String word) {
        Stream<String> begun = startingWith(word.replace('.', '/'))
                .filter(file -> word.indexOf('.') > 0 && !file.startsWith("/", word.length()));
        return Stream.concat(begun, changedByStem.getOrDefault(word.replaceFirst("^\\.", ""), List.of()).stream());
    }

    private Stream<String> startingWith(String start) {
        return names.subSet(start, start + Character.MAX_VALUE).stream();
    }

    private Map<String, List<String>> knownBy() {
        if (knownBy == null) {
            Map<String, List<String>> all = new HashMap<>();
            for (String file : names) {
                Stream<byte[]> copies = Difference.isClass(file) ? classPath.read(file) : Stream.empty();
                copies.flatMap(Bytecode::knownBy)
                        .filter(type ->
                                !JMH.test(type) && !LANGUAGE.matcher(type).matches())
                        .forEach(type -> all.computeIfAbsent(fileOf(type), unused -> new ArrayList<>())
                                .add(file));
            }
            knownBy = all;
        }
        return knownBy;
    }

    /** What code that works in this way may get at with no hint at all. */
    Stream<String> anywhere(Way way) {
        Stream<String> data = project.changed().filter(project::isData);
        Stream<String> resources = classPath.changed().stream().filter(file -> !Difference.isClass(file));
        Predicate<String> foreign = file -> classPath.changed().contains(file) && !project.owns(file);
        return switch (way) {
            case READING -> Stream.concat(resources, data.filter(NATIVE.asMatchPredicate()));
            // A library finds classes in its settings, and has plug-ins of its own.
            case LOADING ->
                names.stream()
                        .filter(file -> Difference.isClass(file) ? foreign.test(file) : !file.startsWith(SERVICES));
            case OWN_READING -> data;
            case OWN_LOADING -> classPath.changed().stream();
        };
    }
}
