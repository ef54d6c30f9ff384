package org.itinerarybench.benchmarks.builds.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** Changes to a project's model, so that its build compiles and packs the checkout and does nothing else. */
final class Trimming {
    private static final Pattern CHECKING_PLUGINS = Pattern.compile(
            "(maven-|apache-)?(rat|checkstyle|enforcer|japicmp|revapi|javadoc|pmd|spotbugs|findbugs|spotless|formatter|license"
                    + "|animal-sniffer|forbiddenapis|modernizer|jacoco|gpg|cyclonedx|spdx|sortpom|surefire)(-maven)?(-plugin)?");
    private static final Pattern CHECKING_GOALS = Pattern.compile("(.*-)?check(-.*)?|analyze.*|enforce|verify");

    /** Others name JMH's main class only for a manifest. */
    private static final List<String> RUNNING_PLUGINS = List.of("exec-maven-plugin", "maven-antrun-plugin");

    static void trim(MavenProject project, boolean withTests) {
        for (Plugin plugin : project.getBuildPlugins()) {
            plugin.setExecutions(new ArrayList<>(plugin.getExecutions().stream()
                    .filter(execution ->
                            !CHECKING_PLUGINS.matcher(plugin.getArtifactId()).matches() && builds(plugin, execution))
                    .toList()));
        }
        project.getProperties().setProperty("maven.test.skip", String.valueOf(!withTests));
        if (Runtime.version().feature() >= 23) {
            // From then on, javac runs JMH's processor from the class path only on request.
            project.getProperties().putIfAbsent("maven.compiler.proc", "full");
        }
    }

    /** Whatever runs in the test phase is a test, or the benchmarks themselves. */
    private static boolean builds(Plugin plugin, PluginExecution execution) {
        return !"test".equals(execution.getPhase())
                && !(RUNNING_PLUGINS.contains(plugin.getArtifactId())
                        && String.valueOf(execution.getConfiguration()).contains(Starter.JMH_MAIN))
                && !execution.getGoals().stream().allMatch(CHECKING_GOALS.asMatchPredicate());
    }

    /** Maven takes any other version of a module from a repository, and both sides would get that one. Returns warnings. */
    static List<String> useOwnModules(MavenProject project, List<MavenProject> reactor) {
        List<String> warnings = new ArrayList<>();
        for (Dependency on : project.getDependencies()) {
            for (MavenProject own : reactor) {
                if (Survey.key(own).equals(on.getGroupId() + ":" + on.getArtifactId())
                        && !own.equals(project)
                        && !own.getVersion().equals(on.getVersion())) {
                    warnings.add(project.getArtifactId() + " asks for version " + on.getVersion() + " of "
                            + own.getArtifactId() + ", and gets the checkout's " + own.getVersion() + ".");
                    on.setVersion(own.getVersion());
                }
            }
        }
        return warnings;
    }
}
