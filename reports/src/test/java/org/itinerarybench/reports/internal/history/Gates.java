package org.itinerarybench.reports.internal.history;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.reports.internal.compare.Comparison;
import org.itinerarybench.reports.internal.compare.Judge;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.statistics.Estimate;

/** Outcomes of gates that never ran. */
final class Gates {
    static final JmhFactors TOTAL = new JmhFactors("shop.Cart.total", "", "thrpt", 1, Map.of());

    private Gates() {}

    /** The release's id is its name in capitals. */
    static Outcome of(String release, String shard, List<Comparison> rows) {
        Outcome.Origin origin = new Outcome.Origin(release.toUpperCase(Locale.ROOT), "", shard, List.of(), "", false);
        return new Outcome(release, "new", rows, List.of(), false, List.of(), Set.of(), List.of(), origin);
    }

    /** Its interval reaches so many times as far each way. */
    static Comparison row(Factors factors, Measure measure, double old, double now, double reach) {
        Estimate ratio = new Estimate(now / old, now / old / reach, now / old * reach);
        return new Comparison(
                new Aspect(factors, measure), Judge.of(ratio, 0.05, measure), ratio, old, now, "", 0.05, "");
    }
}
