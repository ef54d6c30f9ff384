package org.itinerarybench.reports.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Panel;
import org.itinerarybench.reports.internal.tables.Digits;

/** The methods' sentences on how runtimes were measured and analysed. */
final class TimingMethods {
    private static final int MAX_SET_UPS = 6;

    private TimingMethods() {}

    static List<String> of(Evidence evidence, List<Panel> panels) {
        List<JmhRow> own = evidence.timings.values().stream()
                .flatMap(rows -> rows.values().stream())
                .toList();
        List<JmhRow> turns = own.stream().filter(row -> !row.rounds().isEmpty()).toList();
        List<JmhRow> forks = Stream.concat(
                        own.stream().filter(row -> row.rounds().isEmpty()), evidence.otherBenchmarks.stream())
                .toList();
        List<String> sentences = new ArrayList<>();
        if (!turns.isEmpty()) {
            turns.stream()
                    .map(TimingMethods::rounds)
                    .distinct()
                    .limit(MAX_SET_UPS)
                    .forEach(sentences::add);
            sentences.add(leftOut(turns));
            if (turns.stream().anyMatch(row -> row.score(OwnMetric.PACE) != 1)) {
                sentences.add(
                        "The JVMs of a round took turns in groups that shared one configuration, by which the groups' times were scaled to each other.");
            }
            panels.stream()
                    .mapToDouble(Panel::wander)
                    .filter(Double::isFinite)
                    .max()
                    .ifPresent(share -> sentences.add("The machine's speed differed by up to "
                            + Digits.fixed(100 * share, 1) + "% between rounds."));
            sentences.add(
                    "Ratios of mean runtimes have 95% t intervals over the logarithms of each round's ratio, and are tested likewise, with Holm's correction.");
        }
        if (!forks.isEmpty()) {
            forks.stream()
                    .map(TimingMethods::forks)
                    .distinct()
                    .limit(MAX_SET_UPS)
                    .forEach(sentences::add);
            sentences.add(
                    "Timings from back-to-back forks are compared with Welch's test on the logarithms of fork means, with Holm's correction.");
        }
        if (!sentences.isEmpty()) {
            sentences.add("Mean runtimes have 95% t intervals over the logarithms of fork means, not JMH's own error.");
        }
        evidence.manifests.stream()
                .filter(manifest -> manifest.design().forks() > 0 && !own.isEmpty())
                .forEach(manifest -> sentences.add(seeds(manifest, own)));
        return sentences;
    }

    private static String rounds(JmhRow row) {
        return "Runtimes were measured with " + jmh(row) + " in "
                + Digits.count(row.rounds().size(), "round") + ", on " + jvm(row)
                + ". In a round, each configuration of a dataset had a fresh JVM, warmed up for at least "
                + iterations(row, "warmup") + ", and the JVMs took short turns in random order on one core.";
    }

    private static String leftOut(List<JmhRow> rows) {
        ToLongFunction<OwnMetric> count = metric ->
                Math.round(rows.stream().mapToDouble(row -> row.score(metric)).sum());
        return "Of " + count.applyAsLong(OwnMetric.TURNS) + " turns, " + count.applyAsLong(OwnMetric.COMPILING)
                + " were left out because the JIT compiled in them, and " + count.applyAsLong(OwnMetric.CONTENDED)
                + " because another process had the core; " + count.applyAsLong(OwnMetric.CORRECTED)
                + " such turns had no substitute, and count without the time so lost. No turn was left out for its length, and garbage collection is included.";
    }

    private static String forks(JmhRow row) {
        return jmh(row) + " ran "
                + (row.primary().forkMeans().isEmpty()
                        ? "an unrecorded number of forks"
                        : Digits.count(row.primary().forkMeans().size(), "fork"))
                + " with a warm-up of " + iterations(row, "warmup") + " and a measurement of "
                + iterations(row, "measurement") + " on " + jvm(row) + ".";
    }

    private static String seeds(Manifest manifest, List<JmhRow> rows) {
        Collection<Integer> pools = manifest.design().timing().seedsByBudget().values();
        long sampled = rows.stream()
                .filter(row -> row.score(OwnMetric.SEEDS)
                        < manifest.design()
                                .timing()
                                .seedsByBudget()
                                .getOrDefault(row.params().getOrDefault("budget", ""), 0))
                .count();
        return "Timings cover "
                + (pools.stream().allMatch(pool -> pool == manifest.design().runs())
                        ? "all " + manifest.design().runs() + " of the experiment's seeds"
                        : "the first "
                                + pools.stream().map(String::valueOf).distinct().collect(joining(" or ")) + " seeds")
                + (sampled == 0
                        ? ""
                        : ", but " + Digits.count(sampled, "slow configuration") + " timed a sample of at least "
                                + (long) rows.stream()
                                        .mapToDouble(row -> row.score(OwnMetric.SEEDS))
                                        .filter(Double::isFinite)
                                        .min()
                                        .orElseThrow()
                                + " in each fork, moving on from one to the next")
                + ". Loading was not timed.";
    }

    private static String jmh(JmhRow row) {
        return ("JMH " + row.settings().getOrDefault("jmhVersion", "")).strip();
    }

    private static String iterations(JmhRow row, String phase) {
        return row.settings().containsKey(phase + "Iterations")
                ? row.settings().get(phase + "Iterations") + " x "
                        + row.settings().getOrDefault(phase + "Time", "an unrecorded time")
                : "unrecorded length";
    }

    private static String jvm(JmhRow row) {
        String jvm = (row.settings().getOrDefault("vmName", "") + " "
                        + row.settings().getOrDefault("jdkVersion", ""))
                .strip();
        String flags = row.settings().getOrDefault("jvmArgs", "");
        return (jvm.isEmpty() ? "an unrecorded JVM" : jvm) + (flags.isEmpty() ? "" : " with " + flags);
    }
}
