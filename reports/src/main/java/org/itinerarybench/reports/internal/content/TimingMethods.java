package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.TimingBasis;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.tables.Digits;

/** The methods' sentences on how runtimes were measured and analysed. */
final class TimingMethods {
    private static final int MAX_SET_UPS = 6;

    static List<String> of(Evidence evidence, List<Block> blocks) {
        List<JmhRow> own = evidence.ownRows();
        List<JmhRow> rows = Lists.concat(own, evidence.otherBenchmarks);
        List<JmhRow> forked = Lists.filter(rows, row -> !row.primary().forks().isEmpty());
        List<String> sentences = new ArrayList<>();
        Map<TimingBasis, List<JmhRow>> byBasis = new TreeMap<>(TimingBasis.BEST_FIRST);
        byBasis.putAll(Lists.groups(rows, JmhRow::basis));
        byBasis.forEach((basis, alike) -> {
            List<String> setUps = Lists.keys(alike, TimingMethods::setUp);
            setUps.stream().limit(MAX_SET_UPS).forEach(sentences::add);
            if (basis.method().named()) {
                sentences.add(wallClock(alike, basis));
            } else if (basis.method() == TimingMethod.CPU_TURNS) {
                sentences.add(cpuTime(alike));
            }
        });
        if (byFork(rows, OwnMetric.PACE).anyMatch(pace -> pace != 1)) {
            sentences.add(
                    "The forks of a round took turns in groups that shared one configuration, by which the groups' times were scaled to each other.");
        }
        double wander = StatUtils.max(blocks.stream().mapToDouble(Block::wander).toArray());
        if (Double.isFinite(wander)) {
            sentences.add(
                    "The machine's speed differed by up to " + Digits.fixed(100 * wander, 1) + "% between rounds.");
        }
        if (rows.stream().anyMatch(row -> !row.rounds().isEmpty())) {
            sentences.add(
                    "Ratios of mean runtimes have 95% t intervals over the logarithms of each round's ratio, and are tested likewise, with Holm's correction.");
        }
        if (forked.stream().anyMatch(row -> row.rounds().isEmpty())) {
            sentences.add(
                    "Timings from back-to-back forks are compared with Welch's test on the logarithms of fork means, with Holm's correction.");
        }
        if (!forked.isEmpty()) {
            sentences.add("Mean runtimes have 95% t intervals over the logarithms of fork means, not JMH's own error.");
        }
        evidence.manifests.stream()
                .filter(manifest -> manifest.design().forks() > 0 && !own.isEmpty())
                .forEach(manifest -> sentences.add(seeds(manifest, own)));
        PrecisionOutcome.of(evidence, blocks).forEach(outcome -> sentences.add(outcome.sentence()));
        return sentences;
    }

    private static String setUp(JmhRow row) {
        int forks = row.primary().forkMeans().size();
        String inForks = "Runtimes were measured with " + jmh(row) + " in " + Digits.count(forks, "round") + ", on "
                + jvm(row) + ". In a round, each configuration of a dataset had a fresh fork, and the forks ";
        return switch (row.measured()) {
            case ONE_CORE -> inForks + "took short turns in random order on one core.";
            case ANY_CORE ->
                inForks
                        + "took short turns in random order. They were not held to one core, which makes the ratios less sharp.";
            case FORKS -> inForks + "ran one after another in random order.";
            case CPU_TURNS ->
                "Runtimes were measured by an earlier release in " + Digits.count(forks, "round") + ", on " + jvm(row)
                        + ". In a round, each configuration of a dataset had a fresh JVM, which was not a JMH fork: "
                        + jmh(row) + " ran inside it without forking. The JVMs warmed up for "
                        + iterations(row, "warmup")
                        + " or more, with the JIT's time counted in, and took short turns in random order on one core.";
            case POOLED ->
                "An earlier release pooled " + Digits.count(forks, "JVM")
                        + ", of which some took turns and were timed mostly by CPU time, and the others were back-to-back JMH forks.";
            case PLAIN_JMH -> forks(row);
        };
    }

    private static String wallClock(List<JmhRow> rows, TimingBasis basis) {
        long corrected = count(rows, OwnMetric.CORRECTED);
        long compiled = count(rows, OwnMetric.CORRECTED_FOR_JIT);
        double most = rows.stream().mapToDouble(JmhRow::correction).max().orElseThrow();
        return "Each fork warmed up for at least " + Digits.count(least(rows, OwnMetric.WARM_CALLS), "run") + " and "
                + least(rows, OwnMetric.WARM_TIME)
                + " ms. A turn is one JMH iteration, and times are sums of JMH's wall-clock scores, with garbage collection included. Of "
                + Digits.count(count(rows, OwnMetric.TURNS), "turn") + ", " + count(rows, OwnMetric.CONTENDED)
                + " were left out for another try because another process had the core, and none for its length. "
                + (basis.version() == 1 ? "" : warmJit(rows))
                + (corrected == 0
                        ? "No value was corrected."
                        : compiled + " in which the JIT compiled, and " + (corrected - compiled)
                                + " for which no clean try could stand, were corrected: they count without the time so lost. That lowered a mean by at most "
                                + Digits.fixed(100 * most, 1)
                                + "%, and jmh.json marks each such value.");
    }

    private static String warmJit(List<JmhRow> rows) {
        Stream<Double> restarts = byFork(rows, OwnMetric.RESTARTS);
        long restarted = restarts.filter(count -> count > 0).count();
        String anew = "The measurement of " + Digits.count(restarted, "fork")
                + " was begun anew, since a JIT of that round had compiled much. ";
        return "Another " + count(rows, OwnMetric.COMPILING)
                + " were left out for another try because the JIT compiled. " + Phrases.when(restarted > 0, anew);
    }

    private static String cpuTime(List<JmhRow> rows) {
        return "A turn's time was usually its thread's CPU time, not JMH's wall-clock score, and the iterations in jmh.json were derived from each JVM's mean. Of "
                + count(rows, OwnMetric.TURNS) + " turns, " + count(rows, OwnMetric.COMPILING)
                + " were left out because the JIT compiled in them, which can hide a rare cost, and "
                + count(rows, OwnMetric.CONTENDED)
                + " because another process had the core; " + count(rows, OwnMetric.CORRECTED)
                + " such turns had no substitute, and count without the time so lost. Garbage collection is included.";
    }

    private static long count(List<JmhRow> rows, OwnMetric metric) {
        return Math.round(rows.stream().mapToDouble(row -> row.score(metric)).sum());
    }

    private static long least(List<JmhRow> rows, OwnMetric metric) {
        return byFork(rows, metric).mapToLong(Double::longValue).min().orElse(0);
    }

    private static Stream<Double> byFork(List<JmhRow> rows, OwnMetric metric) {
        return rows.stream().flatMap(row -> row.byFork(metric).stream());
    }

    private static String forks(JmhRow row) {
        int forks = row.primary().forkMeans().size();
        return jmh(row) + " ran " + (forks == 0 ? "an unrecorded number of forks" : Digits.count(forks, "fork"))
                + " with a warm-up of " + iterations(row, "warmup") + " and a measurement of "
                + iterations(row, "measurement") + " on " + jvm(row) + ".";
    }

    private static String seeds(Manifest manifest, List<JmhRow> rows) {
        Map<String, Integer> pools = manifest.design().timing().seedsByBudget();
        Function<JmhRow, Integer> pool = row -> pools.getOrDefault(row.params().getOrDefault("budget", ""), 0);
        long sampled = Lists.count(rows, row -> row.score(OwnMetric.SEEDS) < pool.apply(row));
        int runs = manifest.design().runs();
        String first = "the first " + String.join(" or ", Lists.keys(pools.values(), String::valueOf)) + " seeds";
        String slow = ", but " + Digits.count(sampled, "slow configuration") + " timed a sample of at least "
                + least(rows, OwnMetric.SEEDS) + " in each fork, moving on from one to the next";
        boolean all = pools.values().stream().allMatch(size -> size == runs);
        return "Timings cover " + (all ? "all " + runs + " of the experiment's seeds" : first)
                + Phrases.when(sampled > 0, slow) + ". Loading was not timed.";
    }

    private static String jmh(JmhRow row) {
        return ("JMH " + row.settings().getOrDefault("jmhVersion", "")).strip();
    }

    private static String iterations(JmhRow row, String phase) {
        String count = row.settings().get(phase + "Iterations");
        String time = row.settings().getOrDefault(phase + "Time", "an unrecorded time");
        return count == null ? "unrecorded length" : count + " x " + time;
    }

    private static String jvm(JmhRow row) {
        String flags = row.settings().getOrDefault("jvmArgs", "");
        return (row.jvm().isEmpty() ? "an unrecorded JVM" : row.jvm()) + (flags.isEmpty() ? "" : " with " + flags);
    }
}
