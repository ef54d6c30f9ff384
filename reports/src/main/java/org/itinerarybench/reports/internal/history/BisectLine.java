package org.itinerarybench.reports.internal.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.formats.internal.history.OldEntries;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.tables.Digits;

/** The command that finds the commit behind a step, for that benchmark alone. */
record BisectLine(List<String> words, boolean needsFolder) {
    /** Stands in a command for one of the result folders, which hold the options and files that factors do not. */
    static final String FOLDER = "RESULT_FOLDER";

    /** Empty unless git knows its ends. {@code bisect} looks for what got worse. */
    static Optional<BisectLine> of(Finding found, Points points, History.Question question) {
        Points.Heading after = found.trend().points.get(found.change().to()).heading();
        Factors factors = points.factorsOf(after);
        boolean worseStep = found.change().kind() != Changes.Kind.DRIFT && found.standing() != Finding.Standing.BETTER;
        boolean inGit = HistoryEntry.Commit.isId(found.from()) && HistoryEntry.Commit.isId(found.to());
        if (!worseStep || !inGit || factors instanceof Factors.Named) {
            return Optional.empty();
        }
        Optional<Measurement.Rerun> rerun = after.measured().factors().isPresent()
                ? Optional.ofNullable(after.measured().rerun())
                : OldEntries.rerun(found.trend().key.basis());
        BisectLine line = new BisectLine(
                new ArrayList<>(), rerun.isPresent() && !rerun.get().byName());
        line.add("itinerary-bench", "bisect", Lineage.brief(found.from()), Lineage.brief(found.to()));
        if (factors instanceof JmhFactors benchmark) {
            line.choose(benchmark);
        } else if (factors instanceof Cell cell) {
            line.choose(cell);
            rerun.filter(known -> known.runs() > 0).ifPresent(known -> line.add("--runs", "" + known.runs()));
            rerun.ifPresent(known -> line.add("--seed", "" + known.seed()));
        }
        if (!points.factorsOf(found.earlier().points.get(found.last()).heading())
                .equals(factors)) {
            question.renames().rules.forEach(rule -> line.add("--rename", rule));
        }
        if (found.trend().aspect.measure().ofRuns) {
            line.add("--no-timing");
        }
        double threshold = question.thresholds().of(found.trend().aspect.factors());
        if (threshold != Thresholds.USUAL) {
            line.add("--threshold", Digits.fixed(100 * threshold, 6).replaceFirst("\\.?0+$", "") + "%");
        }
        return Optional.of(line);
    }

    private void choose(JmhFactors benchmark) {
        add("--benchmarks", "^" + benchmark.benchmark().replaceAll("[^\\p{L}\\d_]", "\\\\$0") + "$");
        benchmark.params().forEach((name, value) -> {
            // --param splits at commas, and only --factor takes any value whole.
            boolean plain = !value.contains(",") && value.equals(Suggestions.oneLine(value));
            add(plain ? "--param" : "--factor", (plain ? "" : JmhFactors.PARAM) + name + "=" + value);
        });
        add("--factor", JmhFactors.MODE + "=" + benchmark.mode());
        add("--factor", JmhFactors.THREADS + "=" + benchmark.threads());
    }

    private void choose(Cell cell) {
        if (needsFolder) {
            add(FOLDER);
            cell.values().forEach((name, value) -> add("--factor", name + "=" + value));
            return;
        }
        add("--algorithms", cell.entry());
        if (cell.population() != null) {
            add("--populations", cell.populationText());
        }
        add("--datasets", cell.dataset());
        if (cell.budget().known()) {
            add("--budget", cell.budget().text());
        }
    }

    private void add(String... more) {
        words.addAll(List.of(more));
    }

    /** On one line, for a POSIX shell. */
    String text() {
        return Lists.join(words, BisectLine::quoted, " ");
    }

    private static String quoted(String word) {
        if (word.equals(Suggestions.oneLine(word))) {
            return word.matches("[\\w@%=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
        }
        StringBuilder escaped = new StringBuilder("$'");
        for (byte code : word.getBytes(UTF_8)) {
            boolean plain = code >= ' ' && code < 127 && code != '\'' && code != '\\';
            escaped.append(plain ? Character.toString(code) : String.format(Locale.ROOT, "\\%03o", code & 0xff));
        }
        return escaped + "'";
    }
}
