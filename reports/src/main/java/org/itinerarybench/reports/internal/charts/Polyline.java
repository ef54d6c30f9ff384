package org.itinerarybench.reports.internal.charts;

import java.awt.geom.Line2D;
import java.util.BitSet;

/** A line through points, in shares of a plot's width and height. */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares these.
record Polyline(double[] xs, double[] ys) {
    /** About a fifth of a point. */
    private static final double INVISIBLE = 0.001;

    /** Without the points that make no visible difference (Douglas and Peucker), which keeps vector files small. */
    Polyline simplified() {
        BitSet kept = new BitSet();
        if (xs.length > 0) {
            keep(0, xs.length - 1, kept);
        }
        return new Polyline(
                kept.stream().mapToDouble(i -> xs[i]).toArray(),
                kept.stream().mapToDouble(i -> ys[i]).toArray());
    }

    /** Points on the line, evenly spaced from left to right. */
    Polyline sampled(int count, double phase) {
        if (xs.length < 2) {
            return this;
        }
        double[] atX = new double[count];
        double[] atY = new double[count];
        int next = 1;
        for (int i = 0; i < count; i++) {
            atX[i] = xs[0] + (xs[xs.length - 1] - xs[0]) * (i + 0.1 + 0.85 * phase) / count;
            while (next < xs.length - 1 && xs[next] < atX[i]) {
                next++;
            }
            double run = xs[next] - xs[next - 1];
            atY[i] = run == 0 ? ys[next] : ys[next - 1] + (ys[next] - ys[next - 1]) * (atX[i] - xs[next - 1]) / run;
        }
        return new Polyline(atX, atY);
    }

    private void keep(int first, int last, BitSet kept) {
        kept.set(first);
        kept.set(last);
        int farthest = -1;
        double distance = INVISIBLE;
        for (int i = first + 1; i < last; i++) {
            double off = Line2D.ptSegDist(xs[first], ys[first], xs[last], ys[last], xs[i], ys[i]);
            if (off > distance) {
                distance = off;
                farthest = i;
            }
        }
        if (farthest >= 0) {
            keep(first, farthest, kept);
            keep(farthest, last, kept);
        }
    }
}
