package org.itinerarybench.benchmarks.builds;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
    static final String OTHER_WAYS =
            "To build less, run gate in the folder of one module. To build it your own way, give --build with --class-path or --artifact.";
    private static final int LOG_LINES = 20;

    /** The path and the folders above it, as far as they are in the checkout. */
    Stream<Path> upFrom(Path path) {
        return Stream.iterate(path, Objects::nonNull, Path::getParent).takeWhile(above -> above.startsWith(tree));
    }

    /** What messages call a module. */
    String nameOf(Path module) {
        return module.equals(tree)
                ? "the root module"
                : Suggestions.quote(tree.relativize(module).toString());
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
        Optional<Path> script = upFrom(from)
                .map(above -> above.resolve(wrapper + ending))
                .filter(Files::isRegularFile)
                .findFirst();
        if (script.isPresent()) {
            String file = script.get().toString();
            List<String> command = Files.isExecutable(script.get()) ? List.of(file) : List.of("sh", file);
            List<String> asking = Lists.concat(command, List.of("--version"));
            if (new Git(script.get().resolveSibling(".")).program(asking).ok()) {
                return command;
            }
            Children.unlessStopping();
            warn(wrapper + " cannot start, perhaps for lack of its distribution, so the installed " + installed
                    + " is used. Run " + wrapper + " --version to see why.");
        }
        return List.of(installed + ending);
    }

    /** Throws unless a build's command has succeeded. */
    void require(Children.Exit build, String command, String advice) {
        if (!build.ok()) {
            Children.unlessStopping();
            List<String> log = build.output().lines().map(Suggestions::oneLine).toList();
            List<String> errors = log.stream()
                    .filter(text -> text.contains("ERROR") || text.contains(": error: "))
                    .limit(LOG_LINES / 2)
                    .toList();
            List<String> shown =
                    errors.isEmpty() ? log.subList(Math.max(0, log.size() - LOG_LINES), log.size()) : errors;
            throw new BuildFailure(
                    what + " does not build (" + command + ").", advice + "\n" + String.join("\n", shown));
        }
    }
}
