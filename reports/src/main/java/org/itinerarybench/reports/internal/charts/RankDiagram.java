package org.itinerarybench.reports.internal.charts;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.Digits;

/** Demšar's critical-difference diagram: ranks on an axis, names at both sides, and bars that join what is not separated. */
public final class RankDiagram {
    // Heights are in points, downwards from the top.
    private static final double AXIS = 22;
    private static final double BAR_STEP = 4;

    /** One algorithm. */
    public record Item(String label, double rank, Look look) {}

    /** A bar from one item to a later one. */
    public record Bar(int first, int last) {}

    /** The items come best first. */
    public static Plot of(List<Item> items, List<Bar> bars, Layout layout) {
        Lettering lettering = layout.lettering;
        int count = items.size();
        double inner = layout.room() - 16.0;
        List<List<String>> names = Lists.map(items, item -> lettering.wrap(item.label, 0.31 * inner));
        double side = 6 + lettering.widest(names.stream().flatMap(List::stream));
        double step =
                3 + Lettering.LINE * names.stream().mapToInt(List::size).max().orElse(1);
        double firstRow = AXIS + 6 + BAR_STEP * bars.size() + step / 2;
        double height = firstRow + step * (Math.ceil(count / 2.0) - 0.5);
        DoubleUnaryOperator x = rank -> side + (inner - 2 * side) * (rank - 1) / (count - 1);
        Plot plot = new Plot(new Axis("", false, 0, inner, List.of()), new Axis("", false, -height, 0, List.of()))
                .height(height);
        plot.labels.add(new Plot.Label(List.of("Mean rank (1 is best)"), inner / 2, -3, 0.5));
        plot.segment(Look.INK, 0.7, side, -AXIS, inner - side, -AXIS);
        for (int rank = 1; rank <= count; rank += (int) Math.ceil(11.0 * (count - 1) / (inner - 2 * side))) {
            plot.segment(Look.INK, 0.5, x.applyAsDouble(rank), -AXIS, x.applyAsDouble(rank), 4 - AXIS);
            plot.labels.add(new Plot.Label(List.of(Integer.toString(rank)), x.applyAsDouble(rank), 9 - AXIS, 0.5));
        }
        for (int i = 0; i < count; i++) {
            boolean left = 2 * i < count;
            double at = x.applyAsDouble(items.get(i).rank);
            double row = firstRow + step * (left ? i : count - 1 - i);
            double[] xs = {at, at, left ? side - 4 : inner - side + 4};
            plot.line(items.get(i).look.colour(), 0.7, xs, new double[] {-AXIS, -row, -row});
            String tip = items.get(i).label + ": " + Digits.fixed(items.get(i).rank, 2);
            plot.points(items.get(i).look.sized(1.8), List.of(new Tip(at, -AXIS, tip, "")));
            plot.labels.add(new Plot.Label(names.get(i), left ? side - 6 : inner - side + 6, -row, left ? 1 : 0));
        }
        for (int i = 0; i < bars.size(); i++) {
            double y = -AXIS - 6 - BAR_STEP * i;
            double from = x.applyAsDouble(items.get(bars.get(i).first).rank);
            double to = x.applyAsDouble(items.get(bars.get(i).last).rank);
            plot.segment(Look.INK, 2, from - 2, y, to + 2, y);
        }
        return plot;
    }
}
