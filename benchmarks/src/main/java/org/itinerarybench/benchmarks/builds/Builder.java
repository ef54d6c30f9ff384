package org.itinerarybench.benchmarks.builds;

import static org.itinerarybench.benchmarks.git.Git.real;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.git.Checkout;
import org.itinerarybench.benchmarks.git.Commits;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.benchmarks.git.Revision;
import org.itinerarybench.inputs.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Builds commits and the working copy, each in a temporary checkout and from that checkout's sources alone.
 *
 * @param candidate the new side's jar, if the user named one
 * @param scratch where the checkouts go. Their builds last as long as it does
 */
public record Builder(Path here, Recipe recipe, @Nullable Path candidate, Path scratch, Consumer<String> say) {
    private static final Path PRODUCT = Path.of("benchmarks", "target", "itinerary-bench.jar");
    private static final String PRODUCT_MARK = "solvers/src/main/java/org/itinerarybench/solvers/Solver.java";

    /** What is looked for. A checkout of itinerary-bench gives its own jar, unless a plug-in is. */
    public enum Wanted {
        PRODUCT,
        PLUGIN,
        BENCHMARKS
    }

    /** {@code role} is what the commit is to the user, such as "baseline". */
    public Build commit(String role, Revision revision, Wanted wanted) throws IOException {
        Path tree = scratch.toRealPath().resolve(revision.commit());
        Checkout.of(revision.commit(), top(), tree, say);
        return build(role + " " + revision.name(), revision.name(), revision.commit(), tree, wanted)
                .doubted(revision.caveats());
    }

    /** Nothing that an earlier build has left in the working copy gets into it. */
    public Build workingCopy(Wanted wanted) throws IOException {
        Path tree = scratch.toRealPath().resolve("candidate");
        Checkout.ofWorkingCopy(top(), tree, say);
        return build("working copy", "the working copy", new Commits(new Git(top())).state(), tree, wanted);
    }

    /** A jar that is gated against a commit. Its forks read the working copy's files. */
    public Build inWorkingCopy(Build given) {
        return given.from(new Provenance(Optional.empty(), top(), Set.copyOf(new Git(top()).files())));
    }

    /** Whether the user stands in a checkout of itinerary-bench, and has named no other jar. */
    public boolean buildsProduct() {
        Predicate<Path> product = top -> Files.exists(top.resolve(PRODUCT_MARK));
        return !recipe.namesOutput() && new Git(here).top().filter(product).isPresent();
    }

    private Build build(String role, String name, String commit, Path tree, Wanted wanted) throws IOException {
        Provenance sources =
                new Provenance(Optional.of(commit), tree, Contents.below(tree).keySet());
        // The product is built from its root, and anything else where the user stands.
        boolean product = wanted != Wanted.PLUGIN && !recipe.namesOutput() && Files.exists(tree.resolve(PRODUCT_MARK));
        Path folder = product ? tree : inTree(Path.of(""), tree).orElse(tree);
        if (!Files.isDirectory(folder)) {
            throw new BuildFailure(
                    "The " + role + " does not have the current folder.", "Run gate from a folder that it has.");
        }
        if (!recipe.classPath().isEmpty() && wanted != Wanted.BENCHMARKS) {
            throw new BadInputException("--class-path is for --benchmarks. Name a solver's jar with --artifact.");
        }
        Workplace place = new Workplace("The " + role, tree, folder, say);
        ExpectedJar jar = product
                ? new ExpectedJar(Wanted.PRODUCT, null, Optional.of(tree.resolve(PRODUCT)))
                : expectedJar(tree, wanted);
        say.accept("Building the " + role + "...");
        List<Build> modules = new ArrayList<>();
        for (BuildTool tool : tools(place, jar)) {
            modules.addAll(tool.build(place));
        }
        if (modules.isEmpty()) {
            throw new BuildFailure(
                    place.what() + " was built, but has no JMH benchmarks: no " + Jars.BENCHMARK_LIST + " was made.",
                    "Have the build run jmh-generator-annprocess, which from JDK 23 on must be on the processor path. Or give --build with --class-path.");
        }
        return Build.of(name, modules).from(sources);
    }

    private List<BuildTool> tools(Workplace place, ExpectedJar jar) {
        String command = recipe.command();
        if (command != null) {
            return List.of(at -> List.of(byCommand(command, at, jar)));
        }
        // A baseline is run as the candidate is: a jar that the user names brings no class path and no flags.
        boolean oneJar = jar.wanted != Wanted.BENCHMARKS || recipe.namesOutput() || candidate != null;
        return BuildFiles.tools(place, jar, oneJar);
    }

    /** The user's own shell command, which makes a jar or a class path. */
    private Build byCommand(String line, Workplace place, ExpectedJar jar) throws IOException {
        NamedClassPath classPath = new NamedClassPath(recipe.classPath(), top());
        place.require(new Git(place.folder()).shell(line), line, "Choose another, or mend --build.");
        return recipe.classPath().isEmpty()
                ? jar.find(place, jar.module().orElse(place.folder()))
                : new Build(place.what(), classPath.in(place), place.folder(), List.of());
    }

    /** The jar is at the place of the artifact, or else of a candidate that a build has made. */
    private ExpectedJar expectedJar(Path tree, Wanted wanted) {
        Path artifact = recipe.artifact();
        if (artifact == null) {
            Optional<Path> same = Optional.ofNullable(candidate).flatMap(named -> inTree(named, tree));
            return new ExpectedJar(
                    wanted, null, same.filter(jar -> BuildFiles.moduleOf(jar).isPresent()));
        }
        Optional<Path> inside = inTree(artifact, tree);
        Path named = real(here.resolve(artifact));
        if (inside.isEmpty()
                && candidate != null
                && real(here.resolve(candidate)).equals(named)) {
            throw new BadInputException(
                    "--artifact is outside the repository, and is the candidate itself. Give its path in the repository.");
        }
        return new ExpectedJar(wanted, artifact, Optional.of(inside.orElse(named)));
    }

    /** The same place in the checkout, however the user's path is spelt. Empty if it is not in the working copy. */
    private Optional<Path> inTree(Path users, Path tree) {
        Path top = top();
        Path absolute = real(here).resolve(users);
        return Stream.of(absolute.normalize(), real(absolute))
                .filter(path -> path.startsWith(top))
                .findFirst()
                .map(path -> tree.resolve(top.relativize(path)));
    }

    private Path top() {
        String advice = "This is no git working copy. Run gate in one, or give two jars.";
        return real(new Git(here).top().orElseThrow(() -> new BadInputException(advice)));
    }
}
