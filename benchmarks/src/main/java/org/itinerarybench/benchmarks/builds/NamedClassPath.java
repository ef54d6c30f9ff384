package org.itinerarybench.benchmarks.builds;

import static org.itinerarybench.benchmarks.git.Git.real;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/** The values of {@code --class-path}. {@code top} is the root of the user's working copy, which no side may read. */
record NamedClassPath(List<String> lists, Path top) {
    List<Path> in(Workplace place) throws IOException {
        List<Path> all = new ArrayList<>();
        for (String entry : String.join(File.pathSeparator, lists).split(File.pathSeparator, -1)) {
            // A comma separates too, unless it is part of a name or lies between braces.
            boolean whole = !entry.isEmpty() && !matches(entry, place).isEmpty();
            for (String part : whole ? new String[] {entry} : entry.split(",(?![^{]*})", -1)) {
                all.addAll(part.isEmpty() ? List.of() : required(part, place));
            }
        }
        return all.stream().distinct().toList();
    }

    private List<Path> required(String entry, Workplace place) throws IOException {
        List<Path> found = matches(entry, place);
        if (found.isEmpty()) {
            throw new BuildFailure(
                    place.what() + " has no jar or folder at " + Suggestions.quote(entry) + ".",
                    "In --class-path, name what --build makes, relative to the checkout. Files that git ignores are not copied there.");
        }
        for (Path path : found) {
            if (real(path).startsWith(top) && !real(path).startsWith(place.tree())) {
                throw new BadInputException(
                        "--class-path: " + Suggestions.quote(entry)
                                + " leads into your working copy, so both sides would run the same files. Give it relative to the checkout, and quote its globs.");
            }
        }
        return found;
    }

    /** From where the user stands, or else from the root of the checkout. */
    private static List<Path> matches(String entry, Workplace place) throws IOException {
        String text = entry.replace(File.separatorChar, '/');
        int start = new File(entry).isAbsolute() ? text.indexOf('/') + 1 : 0;
        List<String> names = List.of(text.substring(start).split("/+", -1));
        for (Path base :
                start > 0 ? List.of(Path.of(text.substring(0, start))) : List.of(place.folder(), place.tree())) {
            List<Path> found = expand(base, names).stream()
                    .map(Path::normalize)
                    .filter(path -> start > 0 || path.startsWith(place.tree()))
                    .filter(path -> Files.isDirectory(path) || path.toString().matches("(?is).*\\.(jar|zip)"))
                    .sorted()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    private static List<Path> expand(Path base, List<String> names) throws IOException {
        if (names.isEmpty() || !Files.isDirectory(base)) {
            return names.isEmpty() ? List.of(base) : List.of();
        }
        String name = names.get(0);
        List<Path> next = new ArrayList<>();
        if (new File(base.toFile(), name).exists()) {
            next.add(base.resolve(name));
        } else if (name.equals("**")) {
            try (Stream<Path> below = Files.walk(base)) {
                below.filter(Files::isDirectory).forEach(next::add);
            }
        } else {
            try (DirectoryStream<Path> fitting = Files.newDirectoryStream(base, name)) {
                fitting.forEach(next::add);
            } catch (PatternSyntaxException e) {
                // It was meant as a name, and the caller says that nothing has it.
            }
        }
        List<Path> found = new ArrayList<>();
        for (Path path : next) {
            found.addAll(expand(path, names.subList(1, names.size())));
        }
        return found;
    }
}
