package org.itinerarybench.solvers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A trip to plan, of one day unless it says otherwise. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * Problem problem = Problem.builder()
 *         .venue(4.5, 90)
 *         .venue(3, 60)
 *         .commutes(new double[][] {{0, 10, 20}, {10, 0, 5}, {20, 5, 0}})
 *         .build();
 * double fitness = problem.evaluate(1, 2).value();
 * }</pre>
 *
 * <p>Place 0 is the start and places 1 to {@link #venues()} are the venues. An itinerary lists venues only, with {@link #NEXT_DAY} between days.
 *
 * <p>Times are whole <em>ticks</em>, so that sums are exact and an itinerary that fills the day exactly fits. A tick is
 * a minute where the data is in whole minutes, and as short as a millisecond otherwise: see {@link #minutes(long)}.
 */
public final class Problem {
    /** The commute where there is no link. It is longer than any day, and safe to add up. */
    public static final long NO_LINK = Integer.MAX_VALUE;

    /** Separates the days of an itinerary, as in {@code evaluate(5, 7, NEXT_DAY, 3, 9)}. Days left out at the end are empty. */
    public static final int NEXT_DAY = 0;

    /** The most days that a trip may have. */
    public static final int MAX_DAYS = 60;

    static final double POINTS_PER_RATING = 1e6;

    private final long[] points;
    private final int[] durations;
    private final Commutes commutes;
    private final long day;
    private final int ticksPerMinute;
    private final boolean returns;
    private final Objective objective;
    private final int days;
    private final boolean endsElsewhere;
    private final @Nullable OpeningHours hours;

    private Problem(Builder builder, Commutes commutes, int ticksPerMinute) {
        this.points = builder.ratings.stream()
                .mapToLong(rating -> Math.round(rating * POINTS_PER_RATING))
                .toArray();
        this.durations = builder.durations.stream()
                .mapToInt(minutes -> Ticks.of(minutes, ticksPerMinute))
                .toArray();
        this.commutes = commutes;
        this.day = Math.max(1, Ticks.of(builder.day, ticksPerMinute));
        this.ticksPerMinute = ticksPerMinute;
        this.returns = builder.returns || builder.endsElsewhere;
        this.objective = builder.objective;
        this.days = builder.days;
        this.endsElsewhere = builder.endsElsewhere;
        this.hours = OpeningHours.of(builder.hours, days, durations, day, ticksPerMinute, builder.visitsMayOverrun);
    }

    /** One day of a trip, with some of its places. The start comes first. */
    Problem(Problem trip, int onDay, int[] places) {
        this.points = Arrays.stream(places).mapToLong(trip::points).toArray();
        this.durations =
                Arrays.stream(places).map(place -> trip.durations[place]).toArray();
        this.commutes = trip.commutes.select(places);
        this.day = trip.day;
        this.ticksPerMinute = trip.ticksPerMinute;
        this.returns = trip.returns;
        this.objective = trip.objective;
        this.days = 1;
        this.endsElsewhere = trip.endsElsewhere;
        this.hours = trip.hours == null ? null : trip.hours.select(onDay, places);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The number of venues, without the start. */
    public int venues() {
        return points.length - 1;
    }

    public double rating(int place) {
        return points[place] / POINTS_PER_RATING;
    }

    /** The rating in millionths. Sums of points are exact, so equal itineraries get equal values. */
    public long points(int place) {
        return points[place];
    }

    /** Ticks spent at a place. */
    public long duration(int place) {
        return durations[place];
    }

    /** Ticks from one place to another, or {@link #NO_LINK}. It need not obey the triangle inequality. As the target, 0 is where the day ends. */
    public long commute(int from, int to) {
        return commutes.between(from, to);
    }

    /** Ticks of the leg that ends a day whose last stop is {@code place}: 0 on an open route. */
    public long finalLeg(int place) {
        return returns ? commutes.between(place, 0) : 0;
    }

    /** Ticks that each day has for visits, commutes and waiting together. */
    public long day() {
        return day;
    }

    public double minutes(long ticks) {
        return ticks / (double) ticksPerMinute;
    }

    /** Whether each day ends with a leg to place 0: back at the start, unless it {@link #endsElsewhere()}. */
    public boolean returns() {
        return returns;
    }

    public int days() {
        return days;
    }

    /** Whether days end at another place than they start at. A day without stops costs nothing even so. */
    public boolean endsElsewhere() {
        return endsElsewhere;
    }

    /** Whether any venue is closed at some time of the trip. */
    public boolean hasHours() {
        return hours != null;
    }

    /** When a place is open within a day of the trip, counted from 0. The periods are in order. */
    public List<Period> periods(int onDay, int place) {
        return hours == null ? List.of(new Period(0, day)) : hours.periods(onDay, place);
    }

    /** The first tick from {@code arrival} on at which a visit may start, or {@link #NO_LINK} if the hours allow none. */
    public long earliestStart(int onDay, int place, long arrival) {
        return hours == null ? arrival : hours.earliestStart(onDay, place, arrival);
    }

    /** The last tick up to {@code limit} at which a visit may start, or a negative number if the hours allow none. */
    public long latestStart(int onDay, int place, long limit) {
        return hours == null ? limit : hours.latestStart(onDay, place, limit);
    }

    /** Whether every commute takes as long in both directions. */
    public boolean symmetric() {
        return commutes.symmetric();
    }

    public Objective objective() {
        return objective;
    }

    /** The value of one day with these totals over its stops, or 0 if they do not fit it. Hours are not checked. */
    public double value(int stops, long points, long visit, long commute) {
        if (visit + commute > day) {
            return 0;
        }
        if (objective == Objective.SCORE) {
            return (points + this.points[0]) / POINTS_PER_RATING;
        }
        // A single division, so that equal fractions round alike.
        return stops == 0 ? 0 : (double) points * visit / (POINTS_PER_RATING * stops * (day + commute));
    }

    /**
     * The plain evaluator: scores an itinerary from scratch.
     *
     * @throws InvalidItineraryException if a stop is not a venue
     */
    public Evaluation evaluate(int... stops) {
        return new Evaluator(this).explain(stops, stops.length);
    }

    /** Collects a problem's parts. Times are in minutes, and are kept to the millisecond. Not thread-safe. */
    public static final class Builder {
        private static final double MAX_RATING = 1e8;
        private static final double MAX_MINUTES = 2e9;

        private final List<Double> ratings = new ArrayList<>(List.of(0.0));
        private final List<Double> durations = new ArrayList<>(List.of(0.0));
        private double @Nullable [][] matrix;
        private @Nullable IntBinaryOperator function;
        private double day = 480;
        private boolean returns;
        private Objective objective = Objective.FITNESS;
        private int days = 1;
        private boolean endsElsewhere;
        private boolean visitsMayOverrun;
        private int resolution;
        private final Map<List<Integer>, double[]> hours = new HashMap<>();

        private Builder() {}

        /** Adds the next venue. The first is place 1. */
        public Builder venue(double rating, double minutes) {
            checked("A rating", rating, MAX_RATING);
            durations.add(checked("A duration", minutes, MAX_MINUTES));
            ratings.add(rating);
            return this;
        }

        /** What the start adds under {@link Objective#SCORE}; 0 by default. */
        public Builder startScore(double score) {
            ratings.set(0, checked("The start's score", score, MAX_RATING));
            return this;
        }

        /** Sets {@code minutes[from][to]} for all places, the start first. Infinity means that there is no link. */
        public Builder commutes(double[][] minutes) {
            matrix = minutes;
            function = null;
            return this;
        }

        /**
         * Sets commutes from a pure, thread-safe function that gives whole minutes, the same in both directions. Large
         * problems call it on demand and need no matrix.
         */
        public Builder symmetricCommutes(IntBinaryOperator wholeMinutes) {
            function = wholeMinutes;
            matrix = null;
            return this;
        }

        /** The length of the day; 480 minutes by default. */
        public Builder day(double minutes) {
            if (!(minutes > 0)) {
                throw new IllegalArgumentException("The day must be longer than 0 minutes, not " + minutes + ".");
            }
            day = checked("The day", minutes, MAX_MINUTES);
            return this;
        }

        public Builder returns(boolean toStart) {
            returns = toStart;
            return this;
        }

        public Builder objective(Objective objective) {
            this.objective = objective;
            return this;
        }

        /** The number of days; 1 by default. Each begins at the start, and no venue is visited twice. */
        public Builder days(int count) {
            if (count < 1 || count > MAX_DAYS) {
                throw new IllegalArgumentException("A trip has from 1 to " + MAX_DAYS + " days, not " + count + ".");
            }
            days = count;
            return this;
        }

        /** Ends each day at a place of its own. The commutes then have one more place, after the venues. */
        public Builder endsElsewhere(boolean elsewhere) {
            endsElsewhere = elsewhere;
            return this;
        }

        /**
         * Sets when a venue is open on a day, counted from 0. Without this, it always is.
         *
         * @param minutes pairs of opening and closing time, from the start of that day; none if it is closed
         */
        public Builder hours(int venue, int onDay, double... minutes) {
            if (minutes.length % 2 != 0
                    || !IntStream.range(0, minutes.length / 2).allMatch(k -> minutes[2 * k] <= minutes[2 * k + 1])) {
                throw new IllegalArgumentException("Venue " + venue + " has the hours " + Arrays.toString(minutes)
                        + ". Give pairs of an opening time and a closing time that is no earlier.");
            }
            hours.put(List.of(onDay, venue), minutes.clone());
            return this;
        }

        /** Whether a visit need only start by the closing time, as in the classic benchmarks. By default it must end by then. */
        public Builder visitsMayOverrun(boolean mayOverrun) {
            visitsMayOverrun = mayOverrun;
            return this;
        }

        /** Rounds all times to so many ticks a minute, for distances that a millisecond is too coarse for. */
        public Builder resolution(int ticksPerMinute) {
            if (ticksPerMinute < 1) {
                throw new IllegalArgumentException("A minute needs at least one tick, not " + ticksPerMinute + ".");
            }
            resolution = ticksPerMinute;
            return this;
        }

        public Problem build() {
            Ticks ticks = new Ticks(resolution);
            ticks.admit(day);
            durations.forEach(ticks::admit);
            hours.forEach((key, minutes) -> {
                if (key.get(0) < 0 || key.get(0) >= days || key.get(1) < 1 || key.get(1) >= ratings.size()) {
                    throw new IllegalArgumentException("There are hours for venue " + key.get(1) + " on day "
                            + key.get(0) + ", which the problem lacks. Venues count from 1, and days from 0.");
                }
                Arrays.stream(minutes).filter(time -> time > 0 && time < day).forEach(ticks::admit);
            });
            int places = ratings.size() + (endsElsewhere ? 1 : 0);
            if (function == null) {
                admitMatrix(ticks, places);
            }
            int perMinute = ticks.perMinute();
            Commutes commutes = function != null
                    ? Commutes.of(places, function, perMinute)
                    : Commutes.of(requireNonNull(matrix), perMinute);
            return new Problem(this, endsElsewhere ? commutes.endingAt(places - 1) : commutes, perMinute);
        }

        private void admitMatrix(Ticks ticks, int places) {
            if (matrix == null) {
                throw new IllegalStateException("The problem has no commutes. Call commutes or symmetricCommutes.");
            }
            checkLength(matrix.length, places);
            for (double[] row : matrix) {
                checkLength(row.length, places);
                for (double minutes : row) {
                    if (minutes != Double.POSITIVE_INFINITY) {
                        ticks.admit(checked("A commute", minutes, MAX_MINUTES));
                    }
                }
            }
        }

        private void checkLength(int length, int places) {
            if (length != places) {
                throw new IllegalArgumentException("The commute matrix needs " + places
                        + " rows and columns, one for the start" + (endsElsewhere ? ", one for the end" : "")
                        + " and one for each venue, not " + length + ".");
            }
        }

        private static double checked(String what, double value, double max) {
            if (!(value >= 0 && value <= max)) {
                throw new IllegalArgumentException(what + " must be from 0 to " + (long) max + ", not " + value + ".");
            }
            return value;
        }
    }
}
