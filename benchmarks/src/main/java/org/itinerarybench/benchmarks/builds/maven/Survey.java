package org.itinerarybench.benchmarks.builds.maven;

import static java.util.stream.Collectors.toCollection;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Activation;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Profile;
import org.apache.maven.model.building.ModelProblem;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;
import org.apache.maven.project.ProjectBuildingResult;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Has Maven read every pom of a checkout, and works out which modules and profiles those that are asked for need. */
record Survey(ProjectBuilder builder, ProjectBuildingRequest usual) {
    private static final String JMH = "org.openjdk.jmh";

    Exchange.Plan plan(Exchange.Request request) {
        List<MavenProject> plain = read(request.poms(), List.of());
        List<String> profiles = plain.stream()
                .filter(project -> !sources(project, request).isEmpty())
                .flatMap(project -> Stream.iterate(project, Objects::nonNull, MavenProject::getParent))
                .flatMap(project -> project.getOriginalModel().getProfiles().stream())
                .filter(Survey::forBenchmarks)
                .map(Profile::getId)
                .distinct()
                .toList();
        List<MavenProject> all = profiles.isEmpty() ? plain : read(request.poms(), profiles);

        List<String> reactor = new ArrayList<>();
        List<MavenProject> needed = new ArrayList<>();
        Set<String> withTests = new HashSet<>();
        for (String folder : request.modules().keySet()) {
            File pom = new File(folder, "pom.xml");
            List<MavenProject> own = withModules(pom.toPath(), all).toList();
            // A source file that lies loose in a parent's folder is no reason to build all its modules.
            if (own.size() <= 1 || sources(own.get(0), request).isEmpty()) {
                reactor.add(pom.toString());
                needed.addAll(own);
            }
        }
        for (int i = 0; i < needed.size(); i++) {
            MavenProject project = needed.get(i);
            for (MavenProject used : usedBy(project, all)) {
                if (needed.stream().noneMatch(other -> key(other).equals(key(used)))) {
                    needed.add(used);
                    // A parent is found by its path, and listing it would build all its modules.
                    if (used.getModules().isEmpty()) {
                        reactor.add(0, used.getFile().toString());
                    }
                }
                if (project.getDependencies().stream()
                        .anyMatch(on -> on.getArtifactId().equals(used.getArtifactId())
                                && (on.getType().equals("test-jar") || on.getClassifier() != null))) {
                    withTests.add(used.getBasedir().toString());
                }
            }
            Path main = project.getBasedir().toPath().resolve("src/main");
            if (sources(project, request).stream()
                    .map(Path::of)
                    .anyMatch(file -> !file.startsWith(main)
                            && !file.startsWith(project.getBuild().getSourceDirectory()))) {
                withTests.add(project.getBasedir().toString());
            }
        }
        return new Exchange.Plan(reactor, profiles, withTests);
    }

    /** A pom that Maven rejects is left out. If it is needed, the build will say what is wrong with it. */
    private List<MavenProject> read(List<String> poms, List<String> profiles) {
        ProjectBuildingRequest request = new DefaultProjectBuildingRequest(usual);
        request.setProcessPlugins(false);
        request.setActiveProfileIds(Stream.concat(usual.getActiveProfileIds().stream(), profiles.stream())
                .toList());
        List<File> files = poms.stream().map(File::new).collect(toCollection(ArrayList::new));
        while (true) {
            try {
                return builder.build(files, false, request).stream()
                        .map(ProjectBuildingResult::getProject)
                        .toList();
            } catch (ProjectBuildingException e) {
                if (!files.removeAll(e.getResults().stream()
                        .filter(result -> result.getProblems().stream()
                                .anyMatch(problem -> problem.getSeverity() != ModelProblem.Severity.WARNING))
                        .map(ProjectBuildingResult::getPomFile)
                        .toList())) {
                    throw new IllegalStateException(e.getMessage(), e);
                }
            }
        }
    }

    /** Whether it brings JMH, starts it, or is named for it. One for a certain JDK or system is Maven's to choose. */
    private static boolean forBenchmarks(Profile profile) {
        Activation activation = profile.getActivation();
        if (activation != null && (activation.getJdk() != null || activation.getOs() != null)) {
            return false;
        }
        return profile.getId().matches("(?i)((run|with|enable)-?)?(jmh|(micro)?bench(mark)?s?|perf(ormance)?)")
                || profile.getDependencies().stream().anyMatch(on -> JMH.equals(on.getGroupId()))
                || (profile.getBuild() != null
                        && profile.getBuild().getPlugins().stream()
                                .flatMap(Survey::settings)
                                .anyMatch(setting ->
                                        String.valueOf(setting.getValue()).contains(JMH)));
    }

    /** Its parent, dependencies, imports, plug-ins and processors. Of two modules with one name, the nearer comes first. */
    private static List<MavenProject> usedBy(MavenProject project, List<MavenProject> all) {
        Set<String> keys = new HashSet<>();
        Set<String> names = new HashSet<>();
        project.getDependencies().forEach(on -> keys.add(on.getGroupId() + ":" + on.getArtifactId()));
        for (Plugin plugin : project.getBuildPlugins()) {
            keys.add(plugin.getKey());
            plugin.getDependencies().forEach(on -> keys.add(on.getGroupId() + ":" + on.getArtifactId()));
            settings(plugin)
                    .filter(setting -> setting.getName().equals("artifactId"))
                    .forEach(id -> names.add(id.getValue()));
        }
        // The effective model no longer lists what it has imported.
        Stream.ofNullable(project.getOriginalModel().getDependencyManagement())
                .flatMap(managed -> managed.getDependencies().stream())
                .filter(managed -> "import".equals(managed.getScope()))
                .forEach(imported -> names.add(imported.getArtifactId()));
        Stream.ofNullable(project.getParent()).forEach(parent -> keys.add(key(parent)));
        Path folder = project.getBasedir().toPath();
        return all.stream()
                .filter(other -> keys.contains(key(other)) || names.contains(other.getArtifactId()))
                .sorted(Comparator.comparingInt(
                        other -> folder.relativize(other.getBasedir().toPath()).getNameCount()))
                .toList();
    }

    private static Stream<MavenProject> withModules(Path pom, List<MavenProject> all) {
        return all.stream()
                .filter(project -> project.getFile().toPath().equals(pom)
                        || project.getBasedir().toPath().equals(pom))
                .flatMap(project -> {
                    Path folder = project.getBasedir().toPath();
                    Stream<Path> modules =
                            project.getModules().stream().map(folder::resolve).map(Path::normalize);
                    return Stream.concat(Stream.of(project), modules.flatMap(module -> withModules(module, all)));
                });
    }

    /** Every element of a plug-in's configurations. */
    private static Stream<Xpp3Dom> settings(Plugin plugin) {
        return Starter.configurations(plugin).flatMap(Starter::elements);
    }

    private static List<String> sources(MavenProject project, Exchange.Request request) {
        return request.modules().getOrDefault(project.getBasedir().toString(), List.of());
    }

    static String key(MavenProject project) {
        return project.getGroupId() + ":" + project.getArtifactId();
    }
}
