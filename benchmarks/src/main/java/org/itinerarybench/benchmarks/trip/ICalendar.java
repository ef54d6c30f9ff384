package org.itinerarybench.benchmarks.trip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** A journey as an RFC 5545 calendar, with an event for each visit. Times have no zone, so they are local wherever it is opened. */
public final class ICalendar {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);
    private static final int MAX_OCTETS = 75;

    public static LocalDate requireDate(Dataset dataset) {
        String lacking = "A calendar needs the trip's first day. Give --date YYYY-MM-DD.";
        return dataset.date().orElseThrow(() -> new BadInputException(lacking));
    }

    static String of(Journey journey) {
        Dataset dataset = journey.dataset();
        List<String> lines =
                new ArrayList<>(List.of("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//itinerary-bench//EN"));
        for (Journey.Halt halt : Lists.filter(journey.halts(), Journey.Halt::venue)) {
            LocalDateTime midnight = requireDate(dataset).plusDays(halt.day()).atStartOfDay();
            DoubleFunction<String> time =
                    minutes -> midnight.plusSeconds(Math.round(60 * minutes)).format(TIME);
            String id = Digests.shortHash(dataset.name() + "\n" + halt.place().id() + "\n" + midnight);
            lines.add("BEGIN:VEVENT");
            lines.add("UID:" + id + "@itinerary-bench");
            lines.add("DTSTAMP:" + LocalDateTime.now(ZoneOffset.UTC).format(TIME) + "Z");
            lines.add("DTSTART:" + time.apply(halt.start()));
            lines.add("SUMMARY:" + Suggestions.oneLine(halt.place().name()).replaceAll("[\\\\;,]", "\\\\$0"));
            // The end must be later than the start.
            if (!time.apply(halt.departure()).equals(time.apply(halt.start()))) {
                lines.add("DTEND:" + time.apply(halt.departure()));
            }
            Position at = halt.place().position();
            if (at != null && dataset.geographic()) {
                lines.add("GEO:" + Journey.plain(at.y()) + ";" + Journey.plain(at.x()));
            }
            lines.add("END:VEVENT");
        }
        if (!lines.contains("END:VEVENT")) {
            throw new BadInputException(
                    "No visit fits this trip, and a calendar cannot be empty. Check --date, --depart and --day.");
        }
        lines.add("END:VCALENDAR");
        return Lists.join(lines, ICalendar::folded, "");
    }

    private static String folded(String line) {
        StringBuilder out = new StringBuilder();
        int octets = 0;
        for (String character : line.codePoints().mapToObj(Character::toString).toList()) {
            int size = character.getBytes(UTF_8).length;
            if (octets + size > MAX_OCTETS) {
                out.append("\r\n ");
                octets = 1;
            }
            out.append(character);
            octets += size;
        }
        return out + "\r\n";
    }
}
