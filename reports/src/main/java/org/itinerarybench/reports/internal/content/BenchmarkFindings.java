package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Point;
import org.itinerarybench.reports.internal.analysis.Projection;
import org.itinerarybench.reports.internal.analysis.Result;
import org.itinerarybench.reports.internal.statistics.Contrast;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;
import org.itinerarybench.reports.internal.tables.Digits;

/** Says which series scores best at equal params, and where that changes. They may do different work, so none is called better. */
final class BenchmarkFindings {
    private static final int MAX_TESTED = 100;
    private static final int MAX_SENTENCES = 4;

    static String of(Projection view, boolean compared) {
        List<Point> points = view.points();
        double[] values = points.stream().mapToDouble(Point::value).sorted().toArray();
        String most = Digits.significant(values[values.length - 1], 3) + " "
                + points.get(0).first().quantity().unit() + ".";
        if (values.length == 1) {
            return points.get(0).first().get("method") + " scores " + most;
        }
        StringBuilder text =
                new StringBuilder(values.length + " results from " + Digits.significant(values[0], 3) + " to " + most);
        Map<String, List<Point>> panels = Lists.groups(compared ? view.atEveryX() : List.of(), Point::panel);
        Map<String, List<String>> leads =
                Lists.groups(panels.keySet(), panel -> leads(view, panels.getOrDefault(panel, List.of())));
        leads.remove("");
        leads.entrySet().stream().limit(MAX_SENTENCES).forEach(same -> {
            List<String> named = Lists.filter(same.getValue(), name -> !name.isEmpty());
            String where = " For " + Phrases.list(Lists.map(named, name -> "[" + name + "]")) + ",";
            text.append(Phrases.when(!named.isEmpty(), where) + " " + same.getKey() + ".");
        });
        text.append(Phrases.when(leads.size() > MAX_SENTENCES, " The figures have the other settings."));
        if (!leads.isEmpty()
                && points.stream().noneMatch(point -> point.estimate().hasInterval())) {
            text.append((points.get(0).units().size() == 1 ? " With one fork each" : " Without an error")
                    + ", the data cannot separate them.");
        }
        return text.toString();
    }

    /** Such as "a scores best from size 10 to 100. b scores best at size 1000". */
    private static String leads(Projection view, List<Point> panel) {
        List<String> stretches = new ArrayList<>();
        String last = "";
        String from = "";
        for (List<Point> rivals : new TreeMap<>(Lists.groups(panel, Point::x)).values()) {
            String at =
                    Collections.max(Lists.keys(rivals, point -> point.first().get(view.x())));
            List<String> absent = new ArrayList<>(Lists.keys(panel, Point::line));
            absent.removeAll(Lists.keys(rivals, Point::line));
            String lack = Phrases.about("(with no result of %s)", absent.stream());
            String lead = rivals.size() < 2 ? "" : lead(rivals) + lack;
            if (lead.equals(last) && !lead.isEmpty()) {
                stretches.set(stretches.size() - 1, lead + " from " + view.x() + " " + from + " to " + at);
            } else if (!lead.isEmpty()) {
                stretches.add(lead + Phrases.when(view.curves(), " at " + view.x() + " " + at));
                from = at;
            }
            last = lead;
        }
        return String.join(". ", stretches);
    }

    private static String lead(List<Point> rivals) {
        rivals.sort(Point.BEST_FIRST);
        Estimate top = rivals.get(0).estimate();
        if (rivals.size() > MAX_TESTED || !top.hasInterval()) {
            return rivals.get(0).line() + " has the best mean";
        }
        boolean forks = rivals.stream().allMatch(point -> point.basis() == Result.Basis.FORKS && point.geometric());
        Predicate<Estimate> apart = own -> own.low() > top.high() || own.high() < top.low();
        Stream<Point> level = rivals.stream().filter(own -> !apart.test(own.estimate()));
        if (forks) {
            double sign = rivals.get(0).first().quantity().better();
            double[] merits = Lists.doubles(rivals, point -> sign * point.value());
            List<double[]> logs = Lists.map(rivals, point -> MathArrays.scale(sign, point.logs()));
            PairwiseTests tests =
                    new PairwiseTests(merits, Optional.empty(), (a, b) -> Contrast.ofMeans(logs.get(a), logs.get(b)));
            level = tests.leaders().stream().map(rivals::get);
        }
        List<String> names = level.map(Point::line).sorted().toList();
        return (names.size() > Verdicts.MAX_NAMED ? names.size() + " of the " + rivals.size() : Phrases.list(names))
                + (names.size() == 1 ? " scores best" : " cannot be separated for the best score")
                + Phrases.when(!forks, " by JMH's own errors");
    }
}
