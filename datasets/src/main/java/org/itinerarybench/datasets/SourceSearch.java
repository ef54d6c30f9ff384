package org.itinerarybench.datasets;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.Sources;
import org.itinerarybench.datasets.internal.classic.ClassicFile;
import org.itinerarybench.datasets.internal.table.JsonPlaces;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** Finds the datasets that a folder or a glob stands for. */
final class SourceSearch {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
    private static final int MAX_GLOB_DEPTH = 8;

    static List<String> expand(String typed) {
        String source = typed.replace(File.separatorChar, '/');
        try {
            Matcher wildcard = WILDCARD.matcher(source);
            // Folders that exist are taken literally, whatever is in their names.
            int literal = source.lastIndexOf('/');
            while (literal > 0 && !new File(source.substring(0, literal)).exists()) {
                literal = source.lastIndexOf('/', literal - 1);
            }
            if (wildcard.find(Math.max(0, literal)) && !new File(source).exists()) {
                return nonEmpty(source, glob(source, wildcard.start()));
            }
            Path path = Sources.path(source);
            if (!Files.isDirectory(path) || Files.exists(path.resolve(Sources.VENUES))) {
                return List.of(typed);
            }
            try (Stream<Path> files = Files.list(path)) {
                return nonEmpty(source, files.filter(SourceSearch::isDataset).toList());
            }
        } catch (IOException | UncheckedIOException | PatternSyntaxException e) {
            String why = Suggestions.oneLine(String.valueOf(e.getMessage()));
            throw new BadInputException(source + " cannot be searched for datasets: " + why, e);
        }
    }

    static BadInputException unknown(String source) {
        Path parent = Sources.path(source).getParent();
        File[] neighbours = (parent == null ? Path.of(".") : parent).toFile().listFiles();
        List<String> files = Arrays.stream(requireNonNullElse(neighbours, new File[0]))
                .filter(file -> isDataset(file.toPath()))
                .map(parent == null ? File::getName : File::getPath)
                .sorted()
                .toList();
        if (parent != null) {
            return new BadInputException(source + " does not exist. "
                    + (files.isEmpty() ? "Check the path." : Suggestions.choose(source, files)));
        }
        List<String> choices = Lists.concat(Bundled.descriptions().keySet(), List.of("city-100"), files);
        return new BadInputException(Suggestions.quote(source)
                + " is not a bundled dataset, a generated city or a file. " + Suggestions.choose(source, choices));
    }

    private static List<Path> glob(String pattern, int firstWildcard) throws IOException {
        int slash = pattern.lastIndexOf('/', firstWildcard);
        Path base = Path.of(pattern.substring(0, slash + 1));
        String rest = pattern.substring(slash + 1);
        PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + rest);
        int depth = rest.contains("**") ? MAX_GLOB_DEPTH : rest.split("/", -1).length;
        try (Stream<Path> files = Files.walk(base, depth, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> !file.equals(base) && matcher.matches(base.relativize(file)) && isDataset(file))
                    .toList();
        }
    }

    private static boolean isDataset(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (Files.isDirectory(file)) {
            return Files.exists(file.resolve(Sources.VENUES));
        }
        boolean readable = name.matches("[^.~].*\\.(oplib|csv|tsv|xlsx|geojson)")
                || (name.matches("[^.~].*\\.(json|jsonl|ndjson)") && JsonPlaces.holds(file))
                || (name.matches("[^.].*") && ClassicFile.holds(file));
        return readable && !name.equals("best-known.csv") && !name.equals(Sources.COMMUTE);
    }

    private static List<String> nonEmpty(String source, List<Path> files) {
        if (files.isEmpty()) {
            throw new BadInputException(source
                    + " holds no dataset. Datasets are tables or JSON lists of places, .oplib or classic benchmark files, or folders with "
                    + Sources.VENUES + ".");
        }
        return files.stream().map(Path::toString).sorted().toList();
    }
}
