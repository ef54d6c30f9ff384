package org.itinerarybench.reports.internal.charts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.itinerarybench.formats.internal.results.Style;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Estimate;

/**
 * An axis with round ticks. XChart's own are no use in print: on a log scale they crowd or vanish, and category labels
 * overprint.
 *
 * @param low the lower end, as a power of ten on a log axis
 */
public record Axis(String title, boolean log, double low, double high, List<Tick> ticks) {
    private static final double MARGIN = 0.04;
    private static final int MAX_TICKS = 6;
    /** A range of this many times its lower end reads better on a log axis. */
    private static final double WIDE = 20;

    /** A label at a position on the axis, which is a power of ten on a log axis. */
    public record Tick(double position, String label) {}

    public static Axis linear(String title, DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double min = range.getCount() == 0 ? 0 : range.getMin();
        double max = range.getCount() == 0 ? 1 : range.getMax();
        if (max - min <= 1e-9 * Math.abs(max) + 1e-200) {
            double reach = Math.abs(max) < 1e-100 ? 1 : Math.abs(max) / 20;
            min -= Math.abs(max) < 1e-100 ? 0 : reach;
            max += reach;
        }
        double margin = MARGIN * (max - min);
        return between(title, false, min - margin, max + margin);
    }

    /** Values that are not positive are left out of the range, and drawn at its lower end. */
    public static Axis log(String title, DoubleStream values) {
        DoubleStream positive = values.filter(value -> value > 0 && Double.isFinite(value));
        DoubleSummaryStatistics range = positive.map(Math::log10).summaryStatistics();
        double margin = range.getCount() == 0 ? 0 : Math.max(0.05, MARGIN * (range.getMax() - range.getMin()));
        double low = range.getCount() == 0 ? 0 : range.getMin() - margin;
        double high = range.getCount() == 0 ? 1 : range.getMax() + margin;
        return between(title, true, low, high);
    }

    private static Axis between(String title, boolean log, double low, double high) {
        return new Axis(title, log, low, high, List.of()).withTicksAt(log ? logTicks(low, high) : evenTicks(low, high));
    }

    private static List<Double> logTicks(double low, double high) {
        List<Double> ticks = new ArrayList<>();
        int stride = (int) Math.ceil((high - low) / MAX_TICKS);
        for (int power = (int) Math.floor(low); power <= high; power++) {
            for (int digit :
                    high - low < 2.3 ? new int[] {1, 2, 5} : high - low < 3.2 ? new int[] {1, 3} : new int[] {1}) {
                double position = power + Math.log10(digit);
                if (position >= low && position <= high && power % stride == 0) {
                    ticks.add(digit * Math.pow(10, power));
                }
            }
        }
        return ticks.size() < 3 && high - low < 1.5 ? evenTicks(Math.pow(10, low), Math.pow(10, high)) : ticks;
    }

    /** As an author chose it. Without limits, it holds the values. */
    Axis rescaled(Style.Scale chosen, DoubleStream values) {
        List<Double> ends = chosen.limits();
        boolean logarithmic = chosen.scale().isEmpty()
                ? log && ends.get(0) > 0
                : chosen.scale().equals("log");
        if (ends.isEmpty()) {
            return logarithmic ? log(title, values) : linear(title, values);
        }
        DoubleUnaryOperator place = end -> logarithmic ? Math.log10(end) : end;
        return between(title, logarithmic, place.applyAsDouble(ends.get(0)), place.applyAsDouble(ends.get(1)));
    }

    /** Its title as it is shown. */
    String heading() {
        return log && !title.isEmpty() ? title + ", log scale" : title;
    }

    /** Logarithmic if the main values are positive and span a wide range, and otherwise linear from zero. */
    public static Axis magnitude(String title, double[] main, DoubleStream others) {
        DoubleSummaryStatistics range =
                Arrays.stream(main).filter(Double::isFinite).summaryStatistics();
        DoubleStream all = DoubleStream.concat(Arrays.stream(main), others);
        boolean wide = range.getMin() > 0 && range.getMax() > WIDE * range.getMin();
        DoubleStream shown = all.filter(value -> wide ? value > range.getMin() / 10 : value > 0 || range.getMin() < 0);
        return wide ? log(title, shown) : linear(title, DoubleStream.concat(DoubleStream.of(0), shown));
    }

    /** It holds 1, and is logarithmic if the ratios reach far. */
    public static Axis ofRatios(String title, List<Estimate> ratios) {
        DoubleStream span =
                ratios.stream().flatMapToDouble(own -> DoubleStream.of(1, own.value(), own.low(), own.high()));
        boolean far = ratios.stream().anyMatch(own -> own.value() > 5 || own.high() > 5 || own.value() < 0.2);
        return far && ratios.stream().allMatch(own -> own.value() > 0) ? log(title, span) : linear(title, span);
    }

    public Axis withTicksAt(Collection<Double> values) {
        List<Tick> marked = Lists.map(new TreeSet<>(values), value -> new Tick(position(value, 0), label(value)));
        return new Axis(title, log, low, high, marked);
    }

    /** Where a value lies, at most so many lengths of the axis beyond either end. NaN stays NaN. */
    double position(double value, double beyond) {
        double slack = beyond * (high - low);
        return Math.max(low - slack, Math.min(high + slack, log ? Math.log10(Math.max(0, value)) : value));
    }

    double share(double position) {
        return (position - low) / (high - low);
    }

    private static List<Double> evenTicks(double low, double high) {
        double power = Math.pow(10, Math.floor(Math.log10((high - low) / MAX_TICKS)));
        DoubleStream digits = DoubleStream.of(1, 2, high - low > 20 || high - low < 6 ? 2.5 : 2, 5, 10, 20);
        DoubleStream fitting = digits.map(digit -> digit * power).filter(size -> (high - low) / size <= MAX_TICKS);
        double step = fitting.findFirst().orElseThrow();
        return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                .mapToObj(multiple -> multiple * step)
                .toList();
    }

    private static String label(double value) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
        int power = rounded.precision() - rounded.scale() - 1;
        String scientific = rounded.scaleByPowerOfTen(-power).toPlainString() + "e" + power;
        String plain = rounded.toPlainString();
        return (power >= 6 || power <= -5) && scientific.length() < plain.length() ? scientific : plain;
    }
}
