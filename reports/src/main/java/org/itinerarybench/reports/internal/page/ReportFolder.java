package org.itinerarybench.reports.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.CsvTable;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.LatexTable;
import org.itinerarybench.reports.internal.tables.LatexText;
import org.itinerarybench.reports.internal.tables.MarkdownTable;

/** Writes {@code index.html}, {@code figures/} and {@code tables/}. It replaces only what an earlier report wrote. */
public final class ReportFolder {
    /** In all figures together. They take a few megabytes of the page. */
    private static final int MAX_TIPS = 60_000;

    private static final String LISTING = ".files";
    private static final Pattern OWN_FILE =
            Pattern.compile("(figures|tables)/[a-z0-9-]+\\.[a-z]+|(paper|appendix)(-report)?\\.tex");

    public static Path write(Document document, Path folder) throws IOException {
        return write(document, folder, List.of());
    }

    /** With {@code paper.tex} and {@code appendix.tex} too. Beside an author's own file of such a name, it takes another. */
    public static Path writeWithPaper(Document document, Path folder) throws IOException {
        List<String> known = listed(folder);
        Predicate<String> taken = file -> Files.exists(folder.resolve(file)) && !known.contains(file);
        UnaryOperator<String> free = name -> name + (taken.test(name + ".tex") ? "-report.tex" : ".tex");
        return write(document, folder, List.of(free.apply("paper"), free.apply("appendix")));
    }

    private static Path write(Document document, Path folder, List<String> papers) throws IOException {
        FileNames names = new FileNames();
        LatexText latex = new LatexText(document.layout().formulas);
        List<Figure> figures = Lists.flatMap(document.sections(), section -> section.figures.stream());
        List<DataTable> tables =
                Lists.flatMap(document.sections(), own -> Lists.concat(own.tables, own.details).stream());
        List<String> files = new ArrayList<>(List.of("index.html"));
        files.addAll(papers);
        for (Figure figure : figures) {
            String name = names.claim(figure, "figures", figure.name());
            files.addAll(List.of(name + ".png", name + ".svg", name + ".pdf", name + ".csv"));
        }
        for (DataTable table : tables) {
            String name = names.claim(table, "tables", table.name());
            files.addAll(List.of(name + ".csv", name + ".md", name + ".tex"));
        }
        Path page = folder.resolve("index.html");
        clear(folder, files);
        for (DataTable table : tables) {
            String name = names.of(table);
            text(folder.resolve(name + ".csv"), CsvTable.of(table));
            text(folder.resolve(name + ".md"), MarkdownTable.of(table.aligned()));
            text(folder.resolve(name + ".tex"), LatexTable.of(table, name.substring(name.indexOf('/') + 1), latex));
        }
        int tips = MAX_TIPS / Math.max(1, figures.size());
        Map<Figure, Drawn> drawn = new ConcurrentHashMap<>();
        try {
            figures.parallelStream()
                    .forEach(own -> drawn.put(
                            own, Uncheck.get(() -> Drawn.of(own, document.layout(), folder, names.of(own), tips))));
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        if (!papers.isEmpty()) {
            Paper paper = new Paper(document, names, drawn, latex);
            text(folder.resolve(papers.get(0)), paper.results());
            text(folder.resolve(papers.get(1)), paper.appendix());
        }
        WholeFile.write(page, out -> out.write(new HtmlPage(document, names, drawn, folder).text()));
        return page;
    }

    /** Deletes the last report's files, so that no stale figure survives, and lists the new ones. */
    private static void clear(Path folder, List<String> files) throws IOException {
        Set<String> known = Set.copyOf(listed(folder));
        for (String file : files) {
            if (!known.contains(file) && Files.exists(folder.resolve(file))) {
                throw new BadInputException(folder.resolve(file)
                        + " exists and is not from an earlier report. Choose another folder with --out, or delete it.");
            }
        }
        Files.createDirectories(folder.resolve("figures"));
        Files.createDirectories(folder.resolve("tables"));
        delete(folder);
        WholeFile.write(folder.resolve(LISTING), out -> out.write(String.join("\n", files) + "\n"));
    }

    /** Deletes the last report if that file was part of it. */
    public static void deleteIfItHas(String file, Path folder) throws IOException {
        if (listed(folder).contains(file)) {
            delete(folder);
            Files.delete(folder.resolve(LISTING));
        }
    }

    private static List<String> listed(Path folder) throws IOException {
        Path listing = folder.resolve(LISTING);
        return Files.exists(listing) ? Files.readAllLines(listing) : List.of();
    }

    private static void delete(Path folder) throws IOException {
        Files.deleteIfExists(folder.resolve("index.html"));
        for (String file : listed(folder)) {
            if (OWN_FILE.matcher(file).matches()) {
                Files.deleteIfExists(folder.resolve(file));
            }
        }
    }

    static void text(Path file, String text) throws IOException {
        Files.write(file, text.getBytes(UTF_8));
    }
}
