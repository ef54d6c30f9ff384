package org.itinerarybench.benchmarks.builds.maven;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.util.filter.ScopeDependencyFilter;
import org.jspecify.annotations.Nullable;

/** Writes a plan in Maven's first run. In the second it trims the build, and then reports how to start the benchmarks. */
public final class Extension extends AbstractMavenLifecycleParticipant {
    // Maven sets these two, as components.xml asks.
    @Nullable
    ProjectBuilder builder;

    @Nullable
    ProjectDependenciesResolver resolver;

    private final Map<MavenProject, Starter> starters = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    @Override
    public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
        try {
            Exchange exchange = exchange(session);
            Exchange.Request request = exchange.read(Exchange.Request.class);
            if (!Files.exists(exchange.file(Exchange.Plan.class))) {
                exchange.write(new Survey(requireNonNull(builder), session.getProjectBuildingRequest()).plan(request));
                return;
            }
            Exchange.Plan plan = exchange.read(Exchange.Plan.class);
            boolean benchmarks = request.modules().values().stream().anyMatch(sources -> !sources.isEmpty());
            for (MavenProject project : session.getProjects()) {
                String folder = project.getBasedir().toString();
                List<String> sources = request.modules().getOrDefault(folder, List.of());
                if (!sources.isEmpty() && !project.getPackaging().equals("pom")) {
                    starters.put(project, new Starter(project, sources));
                }
                Trimming.trim(project, plan.withTests().contains(folder));
                if (benchmarks) {
                    warnings.addAll(Trimming.useOwnModules(project, session.getProjects()));
                }
            }
        } catch (IOException e) {
            throw new MavenExecutionException("The gate's files cannot be read or written", e);
        }
    }

    @Override
    public void afterSessionEnd(MavenSession session) throws MavenExecutionException {
        if (session.getResult().hasExceptions()) {
            return;
        }
        try {
            List<Launch> launches = new ArrayList<>();
            for (Map.Entry<MavenProject, Starter> module : starters.entrySet()) {
                // Benchmarks of the main sources must not see the tests' resources.
                if (module.getValue().generated(false) || !module.getValue().generated(true)) {
                    launches.add(module.getValue().launch(dependencies(module.getKey(), false, session), false));
                }
                if (module.getValue().generated(true)) {
                    launches.add(module.getValue().launch(dependencies(module.getKey(), true, session), true));
                }
            }
            exchange(session).write(new Exchange.Made(launches, warnings));
        } catch (IOException | DependencyResolutionException e) {
            throw new MavenExecutionException("The benchmarks' class path is incomplete", e);
        }
    }

    private List<String> dependencies(MavenProject project, boolean tests, MavenSession session)
            throws DependencyResolutionException {
        var request = new DefaultDependencyResolutionRequest(project, session.getRepositorySession());
        if (!tests) {
            request.setResolutionFilter(new ScopeDependencyFilter("test"));
        }
        return requireNonNull(resolver).resolve(request).getResolvedDependencies().stream()
                .map(dependency -> dependency.getArtifact().getFile().toString())
                .toList();
    }

    private static Exchange exchange(MavenSession session) {
        return new Exchange(Path.of(session.getUserProperties().getProperty(Exchange.PROPERTY)));
    }
}
