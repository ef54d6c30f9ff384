package org.itinerarybench.datasets.internal.table;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.internal.Draft;
import org.itinerarybench.datasets.internal.Limits;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.Site;
import org.itinerarybench.datasets.internal.Sources;
import org.itinerarybench.datasets.internal.StartChoice;
import org.itinerarybench.datasets.internal.TravelModel;
import org.itinerarybench.datasets.internal.hours.Caveat;
import org.itinerarybench.datasets.internal.hours.Hours;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.Totals;
import org.itinerarybench.inputs.internal.Lists;
import org.jspecify.annotations.Nullable;

/** Makes a dataset from a venue table: picks the rows and the start, then adds commutes. */
public final class TableDataset {
    private static final Pattern HOTEL = Pattern.compile("(?iu)\\b(h[oô]tel|hostel|start|depot|home)\\b");

    private static final int MAX_LISTED = 40;
    private static final String OTHER_IDS =
            " choose another column with --column id=HEADER, or number the rows with --column id=none.";

    private final VenueTable venues;
    private final Table table;
    private final ParsedOptions settings;
    private final boolean needsPositions;
    private final Faults faults = new Faults();
    private final Draft draft = new Draft();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Long> unreadableLines = new ArrayList<>();
    private int rowsSeen;

    /** Of every row, selected or not, up to one more than a matrix can hold. */
    private final List<String> allIds = new ArrayList<>();

    /** A row that is not selected is kept only because it may be the start. */
    private record Entry(Row row, String id, String name, boolean selected) {
        Place asWritten() {
            return new Place(id, name, null);
        }

        boolean isCalled(String typed) {
            return StartChoice.names(typed, asWritten());
        }
    }

    private TableDataset(TextFile file, ParsedOptions settings, boolean needsPositions) {
        this.venues = new VenueTable(file, settings, needsPositions, faults);
        this.table = venues.table;
        this.settings = settings;
        this.needsPositions = needsPositions;
    }

    public static Draft read(Path venues, @Nullable Path commute, ParsedOptions settings) {
        TextFile places = open(venues, settings, "sheet");
        return read(places, commute == null ? null : open(commute, settings, "commute-sheet"), settings);
    }

    private static TextFile open(Path file, ParsedOptions settings, String sheetOption) {
        TableOptions options =
                settings.tableOptions().withSheet(settings.text(sheetOption).orElse(null));
        return Reading.of(settings).open(file, options);
    }

    public static Draft read(TextFile venues, @Nullable TextFile ownCommute, ParsedOptions settings) {
        TextFile commute = settings.text("commute")
                .map(file -> open(Sources.path(file), settings, "commute-sheet"))
                .orElse(ownCommute);
        TextFile places = venues.isJson() ? JsonPlaces.asTable(venues, settings) : venues;
        TableDataset reader = places.readBy(file -> new TableDataset(file, settings, commute == null));
        Draft draft = places.readBy(unused -> reader.readSites());
        if (commute == null) {
            TravelModel.apply(draft, settings);
            settings.warnUnused(draft, "a dataset without a commute file", "commute-unit", "missing-links");
        } else {
            if (commute.isJson() && Reading.of(settings).has(Reading.Step.DOUBT_COMMUTE_LAYOUT)) {
                OsrmOrder.require(commute, reader.allIds, draft.sites);
            }
            TextFile labelled = BareMatrix.labelled(commute, reader.allIds, settings.tableOptions());
            commute.readBy(unused -> new CommuteTable(labelled, draft, settings).apply());
        }
        return draft;
    }

    private Draft readSites() {
        collectRows();
        Optional<Place> end = settings.text("end")
                .filter(typed -> !settings.is("start", typed) && !namesOnlyHotel(typed))
                .map(typed -> typedPlace("end", typed));
        Place start = chooseStart();
        int alwaysOpen = 0;
        List<Row> rows = new ArrayList<>();
        Map<String, Long> lines = new HashMap<>();
        for (Entry entry : entries) {
            if (!entry.selected()
                    || !table.aligned(entry.row(), faults, ", or choose other rows with --where COLUMN=VALUE")) {
                continue;
            }
            Long earlier = lines.put(entry.id(), entry.row().line());
            if (entry.id().isEmpty()) {
                faults.add("no id", venues.atId(entry.row()) + ": the id is missing. Fill it in, or" + OTHER_IDS);
            } else if (earlier != null || (start != null && start.id().equals(entry.id()))) {
                String other = earlier == null ? "the start's" : "on " + place(earlier);
                String repeat = ": the id " + Suggestions.quote(entry.id()) + " is also " + other;
                faults.add("repeated id", venues.atId(entry.row()) + repeat + ". Change one, or" + OTHER_IDS);
            }
            Hours hours = null;
            try {
                boolean stated = !settings.ignoresHours() && !venues.hours.blank(entry.row());
                // A duration is no fault yet, since the row may be left out for its hours.
                hours = stated ? venues.hours.of(entry.row(), (int) venues.duration(entry.row(), new Faults())) : null;
                alwaysOpen += stated ? 0 : 1;
            } catch (BadInputException e) {
                unreadableLines.add(entry.row().line());
                if (!settings.has("unreadable-hours")) {
                    faults.add("hours", table.at(entry.row()) + ": " + e.getMessage());
                }
                if (settings.is("unreadable-hours", "skip")) {
                    continue;
                }
            }
            rows.add(entry.row());
            draft.sites.add(
                    new Site(place(entry), venues.rating(entry.row()), venues.duration(entry.row(), faults), hours));
        }
        if (!unreadableLines.isEmpty() && !settings.has("unreadable-hours")) {
            List<Long> later = unreadableLines.subList(1, Math.min(MAX_LISTED, unreadableLines.size()));
            String others = Lists.join(later, line -> ", " + place(line).replaceFirst(".* ", ""), "");
            faults.add(
                    "The hours cannot be read on " + place(unreadableLines.get(0)) + others
                            + (unreadableLines.size() > MAX_LISTED ? " and more" : "")
                            + ". Write them as in Mo-Fr 09:00-17:00, or give --unreadable-hours skip to leave those places out, --unreadable-hours open to take them as open, or --ignore-hours.");
        }
        double startScore = venues.startScore();
        faults.throwIfAny();
        draft.sites.add(0, new Site(requireNonNull(start), startScore, 0));
        settings.text("end").ifPresent(unused -> draft.endAt(end.orElse(start)));
        draft.warnings.addAll(venues.hours.warnings(rows));
        describeHours(alwaysOpen);
        venues.describe(draft, rows);
        if (settings.has("where")) {
            draft.reading.put("Rows", rows.size() + " of " + rowsSeen + " are venues that pass --where");
        }
        return draft;
    }

    private void describeHours(int blank) {
        if (venues.hours.used.isEmpty()) {
            return;
        }
        Path file = table.path();
        String titles = Lists.join(venues.hours.used, column -> Suggestions.quote(table.header(column)), " and ");
        if (settings.ignoresHours()) {
            String why = Reading.of(settings).whyHoursAreIgnored();
            draft.warnings.add(file + " has opening hours in " + titles + ", which are ignored" + why);
            return;
        }
        draft.reading.put("Hours", titles + "; " + blank + " blank, and so always open");
        if (!unreadableLines.isEmpty()) {
            draft.warnings.add(file + ": the hours of " + unreadableLines.size() + " places cannot be read. They are "
                    + (settings.is("unreadable-hours", "skip") ? "left out." : "taken as always open."));
        }
        for (Caveat caveat : Caveat.values()) {
            Predicate<Site> has =
                    site -> site.hours() != null && site.hours().caveats().contains(caveat);
            Lists.first(draft.sites, has)
                    .ifPresent(site -> draft.warnings.add(file + " has hours " + caveat.text.formatted(site.title())));
        }
    }

    /** Whether an end is the hotel that will be the start. */
    private boolean namesOnlyHotel(String typed) {
        List<Entry> starts = Lists.filter(entries, this::mayBeStart);
        return starts.size() == 1 && starts.get(0).isCalled(typed);
    }

    private boolean mayBeStart(Entry entry) {
        return settings.text("start").map(entry::isCalled).orElseGet(() -> isHotel(entry));
    }

    private void collectRows() {
        RowFilter filter = new RowFilter(table, venues.columns, settings.filters());
        Predicate<Row> passes = filter.test(venues::readerOf, faults);
        table.forEachRow(row -> {
            Entry entry = new Entry(venues.slim(row), venues.id(row, ++rowsSeen), venues.name(row), passes.test(row));
            if (allIds.size() <= Limits.MAX_MATRIX_PLACES) {
                allIds.add(entry.id());
            }
            if (entry.selected() || settings.text("end").filter(entry::isCalled).isPresent() || mayBeStart(entry)) {
                entries.add(entry);
            }
            if (entries.size() > Limits.MAX_PLACES) {
                throw new BadInputException(table.at(row) + ": the file has more than the limit of " + Limits.MAX_PLACES
                        + " places. Choose some with --where.");
            }
        });
        while (entries.size() > 2 && sumsUp(entries.get(entries.size() - 1))) {
            Entry closing = entries.remove(entries.size() - 1);
            allIds.remove(closing.id());
            draft.warnings.add(table.at(closing.row()) + ": " + Suggestions.quote(closing.name())
                    + " sums up the rows above it, and is left out. If it is a place, move it up.");
        }
        if (entries.stream().noneMatch(Entry::selected)) {
            faults.throwIfAny();
            throw filter.nothingLeft();
        }
    }

    private boolean sumsUp(Entry last) {
        List<Entry> above = Lists.filter(entries, entry -> !entry.equals(last) && !Totals.labels(entry.name()));
        return Reading.of(settings).has(Reading.Step.LEAVE_OUT_TOTALS)
                && !settings.is("start", last.name())
                && venues.sumsUp(last.row(), Lists.map(above, Entry::row));
    }

    /** Takes the start out of the entries. Returns null after adding a fault. */
    private @Nullable Place chooseStart() {
        List<Entry> hotels = Lists.filter(entries, this::isHotel);
        Optional<String> typed = settings.text("start");
        if (typed.isPresent()) {
            Place start = typedPlace("start", typed.get());
            // A hotel that is not the start is no venue either.
            for (Entry hotel : hotels) {
                if (entries.remove(hotel) && hotel.selected()) {
                    draft.reading.merge("Left out as hotels", Suggestions.quote(hotel.name()), (a, b) -> a + ", " + b);
                }
            }
            return start;
        }
        List<Entry> selected = Lists.filter(hotels, Entry::selected);
        List<Entry> candidates = selected.isEmpty() ? hotels : selected;
        if (candidates.size() == 1) {
            return take(candidates.get(0));
        }
        if (entries.isEmpty()) {
            faults.add(table.path() + " has no row besides the end. Add the places.");
            return null;
        }
        Entry first = entries.get(0);
        List<Entry> unrated = Lists.filter(entries, entry -> venues.unrated(entry.row()));
        if (candidates.isEmpty() && venues.rates() && unrated.equals(List.of(first))) {
            draft.warnings.add(table.at(first.row()) + ": " + Suggestions.quote(first.name())
                    + " has no rating or duration, and is taken as the start. Give --start to settle it.");
            return take(first);
        }
        List<Entry> two = candidates.stream().limit(2).toList();
        String rivals = Lists.join(two, entry -> place(entry.row().line()), " and ");
        String none = "no row is a hotel (one called Hotel, without a rating or duration).";
        String ways = needsPositions ? ", --start NAME or --start LAT,LON" : " or --start NAME";
        faults.add(table.path() + ": " + (candidates.isEmpty() ? none : rivals + " could each be the hotel.")
                + " Say where the day begins with --start ID" + ways
                + example(candidates.isEmpty() ? entries : candidates) + ".");
        return null;
    }

    /** Offers a name or an id of one of these that can be typed, and that no other row has, even one that --where leaves out. */
    private String example(List<Entry> some) {
        List<String> all = Lists.flatMap(some.stream().limit(MAX_LISTED).toList(), one -> Stream.of(one.name, one.id));
        List<String> texts = Lists.filter(all, text -> Suggestions.typable(text) && StartChoice.mayBeName(text));
        Map<String, Integer> rows = new HashMap<>();
        texts.forEach(text -> rows.put(StartChoice.folded(text), 0));
        int[] number = {0};
        table.forEachRow(row -> Stream.of(venues.id(row, ++number[0]), venues.name(row))
                .map(StartChoice::folded)
                .distinct()
                .forEach(text -> rows.computeIfPresent(text, (unused, count) -> count + 1)));
        List<String> unique = Lists.filter(texts, text -> rows.getOrDefault(StartChoice.folded(text), 0) == 1);
        return unique.isEmpty() ? "" : ", such as --start " + Suggestions.quote(unique.get(0));
    }

    private @Nullable Place typedPlace(String option, String typed) {
        List<Place> places = Lists.map(entries, Entry::asWritten);
        try {
            Optional<Place> position = StartChoice.atPosition(option, typed, places);
            if (position.isPresent() && !needsPositions) {
                throw new BadInputException("--" + option + " " + typed
                        + " is a position, but the commute file has no times from there. Give a place's id or name.");
            }
            return position.orElseGet(() -> take(entries.get(
                    StartChoice.find(option, typed, places, table.path().toString()))));
        } catch (BadInputException e) {
            faults.add(String.valueOf(e.getMessage()));
            return null;
        }
    }

    private boolean isHotel(Entry entry) {
        boolean zero = venues.has(VenueTable.ID) && entry.id().equals("0");
        boolean named = HOTEL.matcher(entry.id() + " " + entry.name()).find();
        // Where no row is rated, a number or a word in a name alone could be any venue's.
        return venues.rates()
                ? venues.unrated(entry.row()) && (zero || named)
                : (zero && named) || HOTEL.matcher(entry.name()).matches();
    }

    private String place(long line) {
        return table.file().place(line);
    }

    private Place take(Entry start) {
        entries.remove(start);
        table.aligned(start.row(), faults);
        return place(start);
    }

    private Place place(Entry entry) {
        String name = entry.name().isEmpty() ? entry.id() : entry.name();
        return new Place(entry.id(), name, venues.position(entry.row(), needsPositions));
    }
}
