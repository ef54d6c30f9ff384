package org.itinerarybench.datasets.internal.table;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.Draft;
import org.itinerarybench.datasets.internal.Limits;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.Site;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Field;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.TextFile;
import org.jspecify.annotations.Nullable;

/** Reads commutes from a labelled matrix, or from rows of from, to and minutes. Places that are not in the dataset are passed over. */
final class CommuteTable {
    static final String UNLABELLED = "in the order of the places";

    private static final Field FROM = Field.label("from", "fromid fromname origin originid source");
    private static final Field TO = Field.label("to", "toid toname destination destinationid dest target");
    private static final Field TIME = Field.value(
            "commute",
            "minutes mins min seconds secs hours time duration traveltime commutetime",
            "time duration minutes seconds km miles");
    private static final int MOST_LINK_COLUMNS = 8;
    private static final Set<String> NO_LINK = Set.of("inf", "infinity", "∞", "x");

    private final Table table;
    private final Draft draft;
    private final List<Site> sites;
    private final ParsedOptions settings;
    private final Reading reading;
    private final Labels labels;
    private final Faults faults = new Faults();
    /** As written; NaN where the file says nothing. */
    private final double[][] values;

    /** The first label that matches no place, in quotes. */
    private @Nullable String stranger;

    CommuteTable(TextFile file, Draft draft, ParsedOptions settings) {
        this.draft = draft;
        this.sites = draft.sites;
        Limits.requireMatrixSize(file.path(), sites.size());

        this.settings = settings;
        this.reading = Reading.of(settings);
        this.labels = new Labels(sites);
        ToIntFunction<Row> places = row -> placesAmong(row.cells().stream().skip(1));
        this.table = Table.open(
                file, settings.tableOptions(), row -> isLinkHeader(row) ? Integer.MAX_VALUE : places.applyAsInt(row));
        this.values = new double[sites.size()][sites.size()];
        for (double[] row : values) {
            Arrays.fill(row, Double.NaN);
        }
    }

    /** Gives the draft its commutes, and returns it. */
    Draft apply() {
        boolean links = isLinkHeader(table.header());
        CommuteUnit unit = links ? readLinks() : readMatrix();
        faults.throwIfAny();
        CommuteDoubts doubts = new CommuteDoubts(values, sites, table.path());
        settleZeros(doubts.doubtfulZeros());
        long missing = settleMissing();
        requirePlausible(doubts, unit);
        draft.commutes = builder -> builder.commutes(values);
        String origin = table.file().origin().map(words -> ", " + words).orElse("");
        String speed = unit.distance() ? ", at " + unit.speed() + " km/h" : "";
        String form = (links ? "rows of links" : "matrix") + " in " + unit.name() + origin + speed;
        draft.reading.put("Commutes", table.path() + " (" + form + "; " + missing + " missing links)");
        table.file().warning().ifPresent(draft.warnings::add);
        if (!unit.distance()) {
            settings.warnUnused(draft, "commutes that are given as times", "speed", "detour");
        }
        return draft;
    }

    /** Spreadsheets and arrays hold 0 where nothing was filled in. */
    private void settleZeros(List<int[]> zeros) {
        boolean doubts = reading.has(Reading.Step.REFUSE_THE_IMPLAUSIBLE);
        if (zeros.isEmpty() || !doubts || settings.is("missing-links", "free")) {
            return;
        }
        if (settings.has("missing-links")) {
            zeros.forEach(leg -> values[leg[0]][leg[1]] = Double.NaN);
            return;
        }
        String doubt = table.path() + " has zeros for " + zeros.size() + " legs that can hardly be free, such as from "
                + label(zeros.get(0)[0]) + " to " + label(zeros.get(0)[1])
                + ". Give --missing-links reverse if they stand for the way back, as in a triangle; --missing-links closed if there is no way; or --missing-links free.";
        boolean few = zeros.size() < Math.max(3, values.length * (values.length - 1) / 4);
        draft.doubt(doubt, few && Doubts.excused(table, settings));
    }

    private void requirePlausible(CommuteDoubts doubts, CommuteUnit unit) {
        if (!unit.stated() && (Site.allLocated(sites) || !Doubts.excused(table, settings))) {
            doubts.requireMinutes(settings.day().orElse(draft.day), reading.has(Reading.Step.DOUBT_COMMUTE_LAYOUT));
        }
        if (doubts.disagreeWithPositions()) {
            String doubt = table.path()
                    + " disagrees with the places' coordinates: its long legs are not the far ones. Check that its rows are in the places' order, with the right labels.";
            if (table.file().origin().equals(Optional.of(UNLABELLED)) && !settings.has("commute-unit")) {
                throw new BadInputException(
                        doubt + " If it is right, say so by giving --commute-unit " + unit.name() + ".");
            }
            draft.warnings.add(doubt);
        }
    }

    private boolean isLinkHeader(Row row) {
        return Columns.recognised(row, List.of(FROM, TO), settings.columns()) == 2;
    }

    private int placesAmong(Stream<String> cells) {
        IntStream found = cells.mapToInt(labels::find);
        return (int) found.filter(site -> site != Labels.UNKNOWN).distinct().count();
    }

    /** A matrix names each origin once, and no place in its other cells. */
    private void refuseUnknownLinks() {
        List<Row> rows = table.sample();
        Predicate<String> word = cell -> cell.length() > 1 && Character.isLetter(cell.charAt(0));
        Predicate<Row> link =
                row -> placesAmong(row.cells().stream().limit(MOST_LINK_COLUMNS).filter(word)) > 1;
        long named = rows.stream().filter(link).count();
        boolean repeats = table.header().width() <= MOST_LINK_COLUMNS
                && rows.size() > table.header().width()
                && 2 * rows.stream().map(row -> row.cell(0)).distinct().count() <= rows.size();
        if (reading.has(Reading.Step.DOUBT_COMMUTE_LAYOUT) && (repeats || (named > 0 && 2 * named >= rows.size()))) {
            throw new BadInputException(
                    table.path() + " seems to have a row for each link, but no columns called from and to."
                            + " Name them with --column from=HEADER --column to=HEADER --column commute=HEADER. If it has no row of headers, add one.");
        }
    }

    private CommuteUnit readLinks() {
        Columns columns = new Columns(table, settings.columns(), faults);
        int from = columns.require(FROM, "");
        int to = columns.require(TO, "");
        int time = columns.require(TIME, "");
        faults.throwIfAny();
        CommuteUnit unit = CommuteUnit.of(table, time, settings, Site.allLocated(sites));
        table.forEachRow(row -> {
            int origin = site(row, from);
            int destination = site(row, to);
            if (origin >= 0 && destination >= 0 && table.aligned(row, faults)) {
                set(origin, destination, row, time, unit);
            }
        });
        return unit;
    }

    private CommuteUnit readMatrix() {
        refuseUnknownLinks();
        Row header = table.header();
        int[] destinations = new int[header.width()];
        Arrays.setAll(destinations, column -> column == 0 ? Labels.UNKNOWN : site(header, column));
        CommuteUnit unit = CommuteUnit.of(table, 0, settings, Site.allLocated(sites));
        BitSet rows = new BitSet();
        table.forEachRow(row -> {
            int origin = site(row, 0);
            if (origin >= 0 && table.aligned(row, faults)) {
                rows.set(origin);
                if (row.cells().size() < header.width() && !settings.has("missing-links")) {
                    String cells = row.cells().size() + " of " + header.width() + " cells";
                    String fix = "Complete it, or give --missing-links reverse for a triangular matrix.";
                    faults.add("short", table.at(row) + ": the row ends after " + cells + ". " + fix);
                }
                for (int column = 1; column < destinations.length; column++) {
                    if (destinations[column] >= 0) {
                        set(origin, destinations[column], row, column, unit);
                    }
                }
            }
        });
        Set<Integer> columns = Arrays.stream(destinations).boxed().collect(toSet());
        for (int site = 0; site < sites.size(); site++) {
            // No leg leaves an end of its own.
            if ((!rows.get(site) && site < draft.withoutEnd().size()) || (site > 0 && !columns.contains(site))) {
                absent(site, columns.contains(site) || !rows.get(site) ? "row" : "column");
            }
        }
        return unit;
    }

    private int site(Row row, int column) {
        int site = labels.find(row.cell(column));
        if (site == Labels.SHARED) {
            String name = Suggestions.quote(row.cell(column));
            faults.add("shared", table.at(row) + ": several places are called " + name + ". Label commutes by id.");
        } else if (site == Labels.UNKNOWN && stranger == null) {
            stranger = Suggestions.quote(row.cell(column));
        }
        return site;
    }

    private void set(int from, int to, Row row, int column, CommuteUnit unit) {
        String cell = row.cell(column);
        if (Numbers.blank(cell)) {
            return;
        }
        boolean closed = NO_LINK.contains(cell.toLowerCase(Locale.ROOT));
        double minutes = closed ? Double.POSITIVE_INFINITY : table.read(row, column, unit::minutes, faults);
        if (!Double.isNaN(values[from][to]) && values[from][to] != minutes) {
            String leg = ": the commute from " + label(from) + " to " + label(to);
            faults.add("twice", table.at(row, column) + leg + " already has another time. Keep one.");
        }
        values[from][to] = minutes;
    }

    private void absent(int site, String what) {
        String hint = stranger == null ? "" : " It has labels that match no place, such as " + stranger + ".";
        String fix = "Add it, labelled by the place's id or name.";
        faults.add("absent", table.path() + " has no " + what + " for " + label(site) + ". " + fix + hint);
    }

    /** Closes the legs that the file leaves out, or takes their times from the way back. Returns how many stay closed. */
    private long settleMissing() {
        boolean oneWay = false;
        boolean twoWay = false;
        for (int from = 0; from < values.length; from++) {
            boolean mentioned = values.length == 1;
            for (int to = 0; to < values.length; to++) {
                boolean there = from != to && !Double.isNaN(values[from][to]);
                boolean back = from != to && !Double.isNaN(values[to][from]);
                mentioned |= there || back;
                oneWay |= there != back;
                twoWay |= there && back;
            }
            if (!mentioned && isLinkHeader(table.header())) {
                absent(from, "commute");
            }
        }
        boolean ruled = settings.has("missing-links");
        if (!ruled && !twoWay && oneWay) {
            faults.add(table.path()
                    + " gives every commute in one direction only. Give --missing-links reverse if the way back takes as long,"
                    + " or --missing-links closed if there is no way back.");
        }
        faults.throwIfAny();
        boolean reverse = settings.is("missing-links", "reverse");
        long missing = 0;
        for (int from = 0; from < values.length; from++) {
            for (int to = 0; to < values.length; to++) {
                if (Double.isNaN(values[from][to])) {
                    values[from][to] =
                            reverse && !Double.isNaN(values[to][from]) ? values[to][from] : Double.POSITIVE_INFINITY;
                    missing += from != to && Double.isInfinite(values[from][to]) ? 1 : 0;
                }
            }
        }
        if (missing > 0 && !ruled) {
            draft.warnings.add(
                    table.path() + " has no time for " + missing
                            + " of its legs, so they cannot be travelled. Give --missing-links closed to confirm that, or --missing-links reverse to use the way back.");
        }
        // A mistyped label looks like a missing leg. Under --where, though, most labels are of places left out.
        if (stranger != null && (missing > 0 || oneWay) && (!ruled || !settings.has("where"))) {
            draft.warnings.add(table.path() + " has labels that match no place, such as " + stranger
                    + ". Their times are not used. Check the spelling.");
        }
        return missing;
    }

    private String label(int site) {
        return sites.get(site).title() + " (id " + sites.get(site).place().id() + ")";
    }
}
