package org.itinerarybench.benchmarks.builds;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.system.Children;

/**
 * A temporary checkout that is to be built.
 *
 * @param what it is, to start a sentence
 * @param folder where the user stands, in the checkout {@code tree}
 */
record Workplace(String what, Path tree, Path folder, Consumer<String> say) {
    private static final String OTHER_WAYS =
            "To build less, run gate in the folder of one module. To build it your own way, give --build with --class-path or --artifact.";
    private static final int LOG_LINES = 20;

    /** The path and the folders above it, as far as they are in the checkout. */
    Stream<Path> upFrom(Path path) {
        return Stream.iterate(path, Objects::nonNull, Path::getParent).takeWhile(above -> above.startsWith(tree));
    }

    /** What messages call a module. */
    String nameOf(Path module) {
        String path = tree.relativize(module).toString();
        return path.isEmpty() ? "the root module" : Suggestions.quote(path);
    }

    void warn(String warning) {
        say.accept("warning: " + warning);
    }

    /** A new folder beside the checkout, for what we and a build tool tell each other. */
    Path newFolder() throws IOException {
        return Files.createTempDirectory(tree.resolveSibling("."), "build").normalize();
    }

    /** The nearest wrapper script if it can start its tool, and otherwise the installed tool. */
    List<String> launcher(Path from, String wrapper, String installed, String windowsEnding) {
        String ending = File.separatorChar == '\\' ? windowsEnding : "";
        Stream<Path> wrappers = upFrom(from).map(above -> above.resolve(wrapper + ending));
        Path script = wrappers.filter(Files::isRegularFile).findFirst().orElse(null);
        if (script != null) {
            String file = script.toString();
            List<String> command = Files.isExecutable(script) ? List.of(file) : List.of("sh", file);
            List<String> asking = Lists.concat(command, List.of("--version"));
            if (new Git(script.resolveSibling(".")).program(asking).ok()) {
                return command;
            }
            Children.unlessStopping();
            warn(wrapper + " cannot start, perhaps for lack of its distribution, so the installed " + installed
                    + " is used. Run " + wrapper + " --version to see why.");
        }
        return List.of(installed + ending);
    }

    /** Runs a build tool in a folder. Messages call that {@code name}. */
    void run(Path root, List<String> command, String name) {
        require(new Git(root).program(command), name, OTHER_WAYS);
    }

    /** Throws unless a build's command has succeeded. */
    void require(Children.Exit build, String command, String advice) {
        if (!build.ok()) {
            Children.unlessStopping();
            List<String> log = build.output().lines().map(Suggestions::oneLine).toList();
            List<String> errors = Lists.filter(log, text -> text.contains("ERROR") || text.contains(": error: "));
            List<String> end = log.subList(Math.max(0, log.size() - LOG_LINES), log.size());
            List<String> first = errors.subList(0, Math.min(errors.size(), LOG_LINES / 2));
            String shown = String.join("\n", errors.isEmpty() ? end : first);
            throw new BuildFailure(what + " does not build (" + command + ").", advice + "\n" + shown);
        }
    }
}
