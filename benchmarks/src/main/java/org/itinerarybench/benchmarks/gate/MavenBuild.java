package org.itinerarybench.benchmarks.gate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The Maven command that builds a module together with the modules of its repository that it needs. Built alone, it
 * would take those from the local repository, where the working copy's are installed.
 */
final class MavenBuild {
    private static final String MAVEN = "mvn -B -q -Dstyle.color=never -DskipLint ";
    private static final String REACTOR = "itinerary-bench-reactor.xml";

    private final List<Pom> poms;

    /** {@code uses} are the artifacts that it names: its parent, dependencies, plug-ins and processors. */
    private record Pom(Path folder, String artifact, Set<String> uses, List<Path> modules, boolean testJars) {}

    MavenBuild(Path tree) throws IOException {
        try (Stream<Path> files = Files.walk(tree)) {
            poms = files.filter(file -> file.endsWith("pom.xml"))
                    .filter(file -> !("/" + tree.relativize(file))
                            .replace('\\', '/')
                            .matches(".*/(src/(main|test|it)|target|\\.git)/.*"))
                    .sorted()
                    .flatMap(file -> read(file).stream())
                    .toList();
        }
    }

    /** The one module in or below the folder that generates JMH benchmarks, if there is just one. */
    Optional<Path> jmhModuleIn(Path folder) {
        List<Path> found = poms.stream()
                .filter(pom -> pom.folder.startsWith(folder)
                        && pom.modules.isEmpty()
                        && pom.uses.stream().anyMatch(name -> name.startsWith("jmh-")))
                .map(Pom::folder)
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The command to run in the module's folder. It may write a file there. */
    String command(Path module) throws IOException {
        Set<Pom> own = withModules(module).collect(toCollection(LinkedHashSet::new));
        Set<Pom> needed = new LinkedHashSet<>(own);
        // Of two modules with one name, the nearer is meant.
        List<Pom> nearestFirst = poms.stream()
                .sorted(Comparator.comparingInt(
                        pom -> module.relativize(pom.folder).getNameCount()))
                .toList();
        for (Queue<Pom> open = new ArrayDeque<>(own); !open.isEmpty(); ) {
            for (String artifact : open.remove().uses) {

                for (Pom pom : nearestFirst) {
                    if ((fits(artifact, pom.artifact) || fits(pom.artifact, artifact))
                            && needed.stream().noneMatch(other -> other.artifact.equals(pom.artifact))) {
                        needed.add(pom);
                        open.add(pom);
                    }
                }
            }
        }
        // A parent is found by its path, and listing it would build all its modules.
        List<Pom> siblings = needed.stream()
                .filter(pom -> !own.contains(pom) && pom.modules.isEmpty())
                .toList();
        String goal = (needed.stream().anyMatch(Pom::testJars) ? "-DskipTests" : "-Dmaven.test.skip") + " package";
        if (siblings.isEmpty()) {
            return MAVEN + goal;
        }
        Files.writeString(
                module.resolve(REACTOR),
                Stream.concat(Stream.of(module), siblings.stream().map(Pom::folder))
                        .map(folder -> module.relativize(folder.resolve("pom.xml"))
                                .toString()
                                .replace("&", "&amp;")
                                .replace("<", "&lt;"))
                        .collect(joining(
                                "</module><module>",
                                "<project><modelVersion>4.0.0</modelVersion><groupId>org.itinerarybench</groupId><artifactId>reactor</artifactId>"
                                        + "<version>1</version><packaging>pom</packaging><modules><module>",
                                "</module></modules></project>")));
        return MAVEN + "-f " + REACTOR + " " + goal;
    }

    /** A property in a name may stand for anything. A module too many costs only time. */
    private static boolean fits(String written, String name) {
        return name.matches(
                Stream.of(written.split("\\$\\{[^}]*}", -1)).map(Pattern::quote).collect(joining(".*")));
    }

    private Stream<Pom> withModules(Path folder) {
        return poms.stream()
                .filter(pom -> pom.folder.equals(folder))
                .flatMap(pom -> Stream.concat(
                        Stream.of(pom),
                        pom.modules.stream()
                                .filter(module -> !folder.startsWith(module))
                                .flatMap(this::withModules)));
    }

    private static Optional<Pom> read(Path file) {
        Element project;
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            project = parser.parse(file.toFile()).getDocumentElement();
        } catch (IOException | ParserConfigurationException | SAXException e) {
            // If it is needed, Maven will say what is wrong with it.
            return Optional.empty();
        }
        Path folder = requireNonNull(file.getParent());
        return Optional.of(new Pom(
                folder,
                named(project, "artifactId")
                        .filter(id -> id.getParentNode().isSameNode(project))
                        .map(MavenBuild::text)
                        .findFirst()
                        .orElse(""),
                named(project, "artifactId")
                        .filter(id ->
                                !id.getParentNode().isSameNode(project) && !onlyManaged((Element) id.getParentNode()))
                        .map(MavenBuild::text)
                        .collect(toCollection(TreeSet::new)),
                named(project, "module")
                        .filter(module -> module.getParentNode().getParentNode().isSameNode(project))
                        .map(module -> folder.resolve(text(module).replaceFirst("/?pom\\.xml$", ""))
                                .normalize())
                        .toList(),
                project.getTextContent().contains("test-jar")));
    }

    private static boolean onlyManaged(Element dependency) {
        return Stream.iterate(dependency.getParentNode(), Objects::nonNull, Node::getParentNode)
                        .anyMatch(node -> node.getNodeName().equals("dependencyManagement"))
                && named(dependency, "scope").map(MavenBuild::text).noneMatch("import"::equals);
    }

    private static Stream<Element> named(Element root, String tag) {
        NodeList found = root.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }

    private static String text(Element element) {
        return element.getTextContent().strip();
    }
}
