package org.itinerarybench.datasets.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.itinerarybench.datasets.Position;

/** Commutes from coordinates: the great-circle distance times a detour factor, at a steady speed, rounded up to whole minutes. */
public final class TravelModel {
    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final double DEFAULT_SPEED = 20;
    private static final double DEFAULT_DETOUR = 1.3;

    /** Each place as a point on the unit sphere. */
    private final double[][] points;

    /** Every site needs a position. */
    public TravelModel(List<Site> sites) {
        points = sites.stream()
                .map(site -> onSphere(requireNonNull(site.place().position())))
                .toArray(double[][]::new);
    }

    public static double speed(ParsedOptions settings) {
        return settings.number("speed").orElse(DEFAULT_SPEED);
    }

    /** Gives the draft commutes from its sites' positions. */
    public static void apply(Draft draft, ParsedOptions settings) {
        TravelModel model = new TravelModel(draft.sites);
        double detour = settings.number("detour").orElse(DEFAULT_DETOUR);
        double minutesPerKm = detour * 60 / speed(settings);
        draft.commutes =
                builder -> builder.symmetricCommutes((from, to) -> (int) Math.ceil(model.km(from, to) * minutesPerKm));
        String line = "straight line x " + detour + " (--detour) at " + speed(settings) + " km/h (--speed)";
        draft.reading.put("Commutes", line + ", rounded up to whole minutes");
    }

    public double km(int from, int to) {
        double x = points[from][0] - points[to][0];
        double y = points[from][1] - points[to][1];
        double z = points[from][2] - points[to][2];
        double halfChord = Math.min(1, Math.sqrt(x * x + y * y + z * z) / 2);
        // Within 60 km, two terms of the arcsine's series are right to a millimetre and far quicker.
        double series = halfChord + halfChord * halfChord * halfChord / 6;
        return 2 * EARTH_RADIUS_KM * (halfChord < 0.005 ? series : StrictMath.asin(halfChord));
    }

    private static double[] onSphere(Position position) {
        double latitude = StrictMath.toRadians(position.y());
        double longitude = StrictMath.toRadians(position.x());
        double radius = StrictMath.cos(latitude);
        return new double[] {
            radius * StrictMath.cos(longitude), radius * StrictMath.sin(longitude), StrictMath.sin(latitude)
        };
    }
}
