package org.itinerarybench.datasets.internal.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.hours.FrozenProse;
import org.itinerarybench.datasets.internal.hours.JsonHours;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.TextFile;

/**
 * The one door to how versions 1 and 2 read files. Their result folders hold no problems, and repeat only if their files are
 * read as they were, mistakes and all. Nothing else knows the versions or the frozen readers. Later versions get no door:
 * their folders are checked against their checksums, or hold their problems.
 */
public record Reading(int version) {
    static final Reading TODAY = new Reading(3);

    /** A step of today's readers that an earlier version lacked. */
    enum Step {
        TELL_RATINGS_FROM_COUNTS(2),
        LEAVE_OUT_TOTALS(2),
        REFUSE_THE_IMPLAUSIBLE(2),
        UNIT_FROM_FILE_NAME(2),
        RANK_UNIT_WORDS(3),
        INFER_PAIR_ORDER(3),
        DOUBT_COMMUTE_LAYOUT(3),
        KNOW_JSON_EXPORTS(3);

        private final int since;

        Step(int since) {
            this.since = since;
        }
    }

    static Reading of(ParsedOptions settings) {
        return settings.text("reading").map(Integer::parseInt).map(Reading::new).orElse(TODAY);
    }

    /** The options to read by. Version 1 knew no hours, and no vehicles in an OPLib file. */
    public static ParsedOptions settings(List<Map.Entry<String, String>> given, boolean oplib) {
        List<Map.Entry<String, String>> entries = new ArrayList<>(given);
        if (of(new ParsedOptions(given)).version == 1) {
            // Of two values for one option, the first holds.
            entries.add(oplib ? Map.entry("days", "1") : Map.entry("ignore-hours", "true"));
        }
        return new ParsedOptions(entries);
    }

    boolean has(Step step) {
        return version >= step.since;
    }

    String whyHoursAreIgnored() {
        return version == 1 ? ", as they were when this experiment was first run." : " (--ignore-hours).";
    }

    TextFile open(Path file, TableOptions options) {
        return equals(TODAY) ? TextFile.ofTable(file, options) : TextFile.ofUnmergedTable(file, options);
    }

    HoursLayout hours(Table table, Columns columns, ParsedOptions settings, Set<Integer> ignored, Faults faults) {
        return equals(TODAY)
                ? new HoursColumns(table, columns, settings, ignored, faults)
                : new FrozenColumns(table, columns, settings);
    }

    /** Whether an object in JSON is a place's hours as a whole. */
    boolean isHours(JsonNode object) {
        Predicate<String> weekday = key -> FrozenProse.weekdays(key.toLowerCase(Locale.ROOT)) != 0;
        return equals(TODAY)
                ? JsonHours.whole(object)
                : object.propertyStream().map(Map.Entry::getKey).allMatch(weekday);
    }

    Numbers numbers(Table table, List<Integer> columns) {
        return equals(TODAY) ? table.numbers(columns) : table.numbers();
    }
}
