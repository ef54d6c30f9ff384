package org.itinerarybench.benchmarks.git;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.itinerarybench.timing.internal.system.Children;

/**
 * The repository that a folder is in. A hook hands down variables that point at the user's index, and any git that
 * inherits them overwrites it. So no program started here gets them.
 */
public record Git(Path folder) {
    /** Git lists what {@code git -c} set among its local variables, but that holds for any repository. */
    private static final List<String> HANDED_DOWN = Children.run(
                    Children.in(Path.of(""), List.of("git", "rev-parse", "--local-env-vars")))
            .output()
            .lines()
            .filter(name -> name.matches("GIT_(?!CONFIG_)\\w+"))
            .toList();

    /** The output has none of git's warnings, unless it failed. */
    public Children.Exit run(String... args) {
        return Children.run(
                apart(Stream.concat(Stream.of("git"), Stream.of(args)).toList()));
    }

    /** The root of the working copy, if the folder is in one. */
    public Optional<Path> top() {
        return answer("rev-parse", "--show-toplevel").map(Path::of);
    }

    /** Empty if git fails. */
    Optional<String> answer(String... args) {
        return Optional.of(run(args)).filter(Children.Exit::ok).map(Children.Exit::output);
    }

    /** The files that git tracks or does not ignore. */
    public List<String> files() {
        return list("ls-files", "-z", "--cached", "--others", "--exclude-standard");
    }

    /** The entries of an output that was asked for with {@code -z}. */
    public List<String> list(String... args) {
        String[] entries = answer(args).orElse("").split("\0", -1);
        return Stream.of(entries).filter(entry -> !entry.isEmpty()).toList();
    }

    /** Runs a shell command, which may call git itself. */
    public Children.Exit shell(String line) {
        return program(File.separatorChar == '\\' ? List.of("cmd", "/c", line) : List.of("sh", "-c", line));
    }

    /** The same with no shell between, so that each word arrives as it is. */
    public Children.Exit program(List<String> command) {
        return Children.run(apart(command).redirectErrorStream(true));
    }

    private ProcessBuilder apart(List<String> command) {
        ProcessBuilder builder = Children.in(folder, command);
        builder.environment().keySet().removeAll(HANDED_DOWN);
        return builder;
    }

    /** Without links, as far as it exists. */
    public static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
