package org.itinerarybench.reports.internal.analysis;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.itinerarybench.formats.internal.results.Reference;

/**
 * How one algorithm, ours or a quoted one, did on one dataset. What is not known is NaN.
 *
 * @param time milliseconds for ours, and seconds on another machine for a quoted one
 */
public record Showing(
        Panel panel, boolean quoted, double best, double mean, double deviation, double time, int failures) {
    /** By label: ours, then the quoted. */
    public static Map<String, Showing> of(Panel panel) {
        Map<String, Showing> all = new LinkedHashMap<>();
        panel.contenders.stream()
                .filter(contender -> !contender.runs.isEmpty())
                .forEach(own -> all.put(
                        own.label(),
                        new Showing(
                                panel,
                                false,
                                panel.best(own),
                                own.mean.value(),
                                own.deviation.value(),
                                panel.timing(own).mean().value(),
                                own.failures())));
        panel.published.forEach(row ->
                all.put(row.label(), new Showing(panel, true, row.best(), row.mean(), Double.NaN, row.seconds(), 0)));
        return all;
    }

    /** Of the mean, in percent. */
    public double gap() {
        return panel.reference.gap(mean, panel.minimised);
    }

    /** The mean, unless failed runs make it flatter the algorithm. */
    public double soundMean() {
        return failures == 0 ? mean : Double.NaN;
    }

    public boolean newBestKnown() {
        return !quoted
                && panel.reference.kind() == Reference.Kind.BEST_KNOWN
                && panel.better(best, panel.reference.value()) == best
                && !same(best, panel.reference.value());
    }

    /** Whether none of the others has a better value. */
    public boolean leads(Collection<Showing> all, ToDoubleFunction<Showing> value) {
        return same(value.applyAsDouble(this), all.stream().mapToDouble(value).reduce(Double.NaN, panel::better));
    }

    private static boolean same(double a, double b) {
        return Math.abs(a - b) <= 1e-9 * Math.abs(b);
    }
}
