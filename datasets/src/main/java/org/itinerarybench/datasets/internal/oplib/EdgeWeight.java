package org.itinerarybench.datasets.internal.oplib;

/** TSPLIB's distance functions. */
public enum EdgeWeight {
    EUC_2D,
    EUC_3D,
    CEIL_2D,
    MAN_2D,
    MAN_3D,
    MAX_2D,
    MAX_3D,
    ATT,
    GEO,
    EXPLICIT;

    /** TSPLIB's own rough values, which its published distances depend on. */
    private static final double PI = 3.141592;

    private static final double EARTH_RADIUS = 6378.388;

    int dimensions() {
        return name().endsWith("3D") ? 3 : 2;
    }

    /** Points have three coordinates; the third is 0 in the plane. */
    public int between(double[] a, double[] b) {
        double x = Math.abs(a[0] - b[0]);
        double y = Math.abs(a[1] - b[1]);
        double z = Math.abs(a[2] - b[2]);
        return (int)
                switch (this) {
                    case EUC_2D, EUC_3D -> Math.sqrt(x * x + y * y + z * z) + 0.5;
                    case CEIL_2D -> Math.ceil(Math.sqrt(x * x + y * y));
                    case MAN_2D, MAN_3D -> x + y + z + 0.5;
                    case MAX_2D, MAX_3D -> Math.max(x, Math.max(y, z)) + 0.5;
                    case ATT -> Math.ceil(Math.sqrt((x * x + y * y) / 10));
                    case GEO -> geographic(a, b);
                    case EXPLICIT -> throw new IllegalStateException("Explicit weights are read, not worked out");
                };
    }

    /** Degrees from DDD.MM. */
    static double degrees(double coordinate) {
        int whole = (int) coordinate;
        return whole + 5 * (coordinate - whole) / 3;
    }

    private static double geographic(double[] a, double[] b) {
        double q1 = StrictMath.cos(radians(a[1]) - radians(b[1]));
        double q2 = StrictMath.cos(radians(a[0]) - radians(b[0]));
        double q3 = StrictMath.cos(radians(a[0]) + radians(b[0]));
        return EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)))) + 1;
    }

    private static double radians(double coordinate) {
        return PI * degrees(coordinate) / 180;
    }
}
