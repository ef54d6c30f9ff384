package org.itinerarybench.benchmarks.trip;

import static java.util.stream.Collectors.joining;

import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Csv;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.solvers.Evaluation;
import org.jspecify.annotations.Nullable;

/** A journey as text, JSON, CSV, GeoJSON or a calendar. The answer is null for an itinerary that the user gave. */
public record JourneyFormats(Journey journey, @Nullable Answer answer) {
    public String as(String format) {
        return switch (format) {
            case "json" -> Json.text(json());
            case "csv" -> csv();
            case "geojson" -> GeoJson.of(journey, summary());
            case "ics" -> ICalendar.of(journey);
            default -> text();
        };
    }

    private String text() {
        Evaluation evaluation = journey.evaluation();
        String value = journey.dataset().name() + ": " + journey.objective() + " " + Journey.plain(evaluation.value());
        if (!evaluation.feasible()) {
            return value + ". The itinerary is infeasible: " + journey.reason() + ".\n";
        }
        String heading = value + ", " + (answer == null ? "feasible" : standing(answer)) + ".\n";
        if (journey.ids().isEmpty()) {
            String noneFits = "No stops: no venue with any value was found that fits the day of "
                    + Journey.plain(journey.length()) + " minutes.\n";
            return heading + (answer == null ? "The itinerary has no stops.\n" : noneFits);
        }
        int days = journey.dataset().problem().days();
        return heading + "\n"
                + IntStream.range(0, days)
                        .mapToObj(day -> title(day) + schedule(day) + "\n")
                        .collect(joining())
                + Digits.count(journey.ids().size(), "stop") + ". Visits " + Journey.plain(evaluation.visit())
                + ", commute " + Journey.plain(evaluation.commute())
                + (journey.waiting() > 0 ? ", waiting " + Journey.plain(journey.waiting()) : "")
                + " and idle " + Journey.plain(journey.idle()) + " of " + Journey.plain(days * journey.length())
                + (inMinutes() ? " minutes.\n" : ".\n");
    }

    private static String standing(Answer answer) {
        String work = answer.evaluations() < 0 ? "" : ", " + Digits.count(answer.evaluations(), "evaluation");
        return (answer.proven() ? "proven best" : "not proven best") + " (" + answer.algorithm() + work + ")";
    }

    private String title(int day) {
        DateTimeFormatter words = DateTimeFormatter.ofPattern(", EEEE uuuu-MM-dd", Locale.ENGLISH);
        String date = journey.dataset()
                .date()
                .map(first -> first.plusDays(day).format(words))
                .orElse("");
        return journey.days().size() == 1 && date.isEmpty() ? "" : "Day " + (day + 1) + date + "\n";
    }

    /** Without visit times, as in orienteering instances, the costs are not times of day. */
    private boolean inMinutes() {
        return journey.evaluation().visit() > 0 && journey.dataset().timesOfDay();
    }

    private String schedule(int day) {
        List<Journey.Halt> halts = journey.halts(day);
        if (halts.size() == 1) {
            return "No stops.\n";
        }
        boolean hours = journey.dataset().problem().hasHours();
        DoubleFunction<Object> span = minutes ->
                DataTable.number(Journey.plain(Math.round(10 * minutes) / 10.0) + (inMinutes() ? " min" : ""));
        Map<String, Function<Journey.Halt, Object>> columns = new LinkedHashMap<>();
        Predicate<Journey.Halt> first = halts.get(0)::equals;
        columns.put("leg", halt -> first.test(halt) ? "" : span.apply(halt.leg()));
        if (hours || journey.evaluation().visit() > 0) {
            columns.put("arrive", halt -> first.test(halt) ? "" : journey.time(halt.arrival()));
            if (hours) {
                columns.put("wait", halt -> halt.waiting() > 0 ? span.apply(halt.waiting()) : "");
            }
            columns.put("leave", halt -> first.test(halt) || halt.venue() ? journey.time(halt.departure()) : "");
        }
        columns.put("rating", halt -> halt.venue() ? DataTable.number(Journey.plain(halt.rating())) : "");
        columns.put("id", halt -> halt.place().id());
        columns.put("place", halt -> halt.place().name());
        DataTable table = DataTable.of("", "", columns.keySet().toArray());
        halts.forEach(halt -> table.add(
                columns.values().stream().map(column -> column.apply(halt)).toArray()));
        return table.text();
    }

    private Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("dataset", journey.dataset().name());
        summary.put("objective", journey.objective());
        summary.put("fitness", journey.evaluation().value());
        summary.put("feasible", journey.evaluation().feasible());
        if (!journey.evaluation().feasible()) {
            summary.put("reason", journey.reason());
        }
        summary.put("stops", journey.ids());
        summary.put("days", journey.days().stream().map(journey::ids).toList());
        summary.put("commute", number(journey.evaluation().commute()));
        summary.put("visit", number(journey.evaluation().visit()));
        summary.put("wait", number(journey.waiting()));
        summary.put("idle", number(journey.idle()));
        summary.put("day", number(journey.length()));
        if (answer != null) {
            summary.put("optimal", answer.proven());
            summary.put("algorithm", answer.algorithm());
            summary.put("seed", answer.seed());
            if (answer.evaluations() >= 0) {
                summary.put("evaluations", answer.evaluations());
            }
            summary.put("runtime_ms", answer.runtime().toNanos() / 1e6);
        }
        return summary;
    }

    private Map<String, Object> json() {
        Map<String, Object> json = summary();
        if (journey.evaluation().feasible()) {
            json.put("schedule", Lists.map(journey.halts(), halt -> fields(journey, halt)));
        }
        return json;
    }

    static Map<String, Object> fields(Journey journey, Journey.Halt halt) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", halt.place().id());
        fields.put("name", halt.place().name());
        fields.put("arrive", journey.time(halt.arrival()));
        fields.put("leave", journey.time(halt.departure()));
        fields.put("leg_minutes", number(halt.leg()));
        fields.put("visit_minutes", number(halt.visit()));
        fields.put("rating", halt.rating());
        if (journey.timed()) {
            fields.put("day", halt.day() + 1);
            fields.put("start", journey.time(halt.start()));
            fields.put("wait_minutes", number(halt.waiting()));
        }
        return fields;
    }

    private String csv() {
        StringBuilder text = new StringBuilder();
        for (Journey.Halt halt : journey.halts()) {
            Map<String, Object> row = fields(journey, halt);
            Position at = journey.dataset().geographic() ? halt.place().position() : null;
            if (!halt.venue()) {
                row.put("rating", "");
            }
            row.put("latitude", at == null ? "" : at.y());
            row.put("longitude", at == null ? "" : at.x());
            text.append(text.isEmpty() ? Csv.line(List.copyOf(row.keySet())) : "");
            text.append(Csv.line(List.copyOf(row.values())));
        }
        // Without a byte-order mark, Excel takes UTF-8 for its own code page.
        return (text.chars().allMatch(c -> c < 128) ? "" : "\uFEFF") + text;
    }

    private static Number number(double value) {
        if (value == Math.rint(value)) {
            return (long) value;
        }
        return value;
    }
}
