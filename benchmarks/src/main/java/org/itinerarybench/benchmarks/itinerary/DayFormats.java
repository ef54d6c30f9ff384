package org.itinerarybench.benchmarks.itinerary;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Csv;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.TextTable;
import org.itinerarybench.solvers.Evaluation;
import org.jspecify.annotations.Nullable;

/** A day as text, JSON, CSV or GeoJSON. The answer is null for an itinerary that the user gave. */
public record DayFormats(Day day, @Nullable Answer answer) {
    public String as(String format) {
        return switch (format) {
            case "json" -> Json.text(json());
            case "csv" -> csv();
            case "geojson" -> Json.text(GeoJson.of(day, summary()));
            default -> text();
        };
    }

    private String text() {
        Evaluation evaluation = day.evaluation();
        String value = day.dataset().name() + ": " + day.objective() + " " + Day.plain(evaluation.value());
        if (!evaluation.feasible()) {
            return value + ". The itinerary is infeasible: " + day.reason() + ".\n";
        }
        String heading = value
                + (answer == null
                        ? ", feasible."
                        : (answer.proven() ? ", proven best" : ", not proven best") + " (" + answer.algorithm() + ", "
                                + Digits.count(answer.evaluations(), "evaluation") + ").");
        if (day.stops().isEmpty()) {
            return heading + "\n"
                    + (answer == null
                            ? "The itinerary has no stops.\n"
                            : "No stops: no venue with any value was found that fits the day of "
                                    + Day.plain(day.length()) + " minutes.\n");
        }
        // Without visit times, as in orienteering instances, the costs are not times of day.
        boolean timed = evaluation.visit() > 0;
        TextTable table = timed
                ? new TextTable("leg", "arrive", "leave", "rating", "id", "place")
                : new TextTable("leg", "rating", "id", "place");
        for (int i = 0; i < day.halts().size(); i++) {
            Day.Halt halt = day.halts().get(i);
            boolean first = i == 0;
            Object leg = first
                    ? ""
                    : TextTable.number(Day.plain(Math.round(10 * halt.leg()) / 10.0) + (timed ? " min" : ""));
            Object rating = halt.venue() ? TextTable.number(Day.plain(halt.rating())) : "";
            if (timed) {
                table.add(
                        leg,
                        first ? "" : Day.clock(halt.arrival()),
                        first || halt.venue() ? Day.clock(halt.departure()) : "",
                        rating,
                        halt.place().id(),
                        halt.place().name());
            } else {
                table.add(leg, rating, halt.place().id(), halt.place().name());
            }
        }
        return heading + "\n\n" + table.text() + "\n"
                + Digits.count(day.stops().size(), "stop") + ". Visits " + Day.plain(evaluation.visit()) + ", commute "
                + Day.plain(evaluation.commute()) + " and idle " + Day.plain(day.idle()) + " of "
                + Day.plain(day.length()) + (timed ? " minutes.\n" : ".\n");
    }

    private Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("dataset", day.dataset().name());
        summary.put("objective", day.objective());
        summary.put("fitness", day.evaluation().value());
        summary.put("feasible", day.evaluation().feasible());
        if (!day.evaluation().feasible()) {
            summary.put("reason", day.reason());
        }
        summary.put("stops", day.ids());
        summary.put("commute", number(day.evaluation().commute()));
        summary.put("visit", number(day.evaluation().visit()));
        summary.put("idle", number(day.idle()));
        summary.put("day", number(day.length()));
        if (answer != null) {
            summary.put("optimal", answer.proven());
            summary.put("algorithm", answer.algorithm());
            summary.put("seed", answer.seed());
            summary.put("evaluations", answer.evaluations());
            summary.put("runtime_ms", answer.runtime().toNanos() / 1e6);
        }
        return summary;
    }

    private Map<String, Object> json() {
        Map<String, Object> json = summary();
        if (day.evaluation().feasible()) {
            json.put("schedule", day.halts().stream().map(DayFormats::fields).toList());
        }
        return json;
    }

    static Map<String, Object> fields(Day.Halt halt) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", halt.place().id());
        fields.put("name", halt.place().name());
        fields.put("arrive", Day.clock(halt.arrival()));
        fields.put("leave", Day.clock(halt.departure()));
        fields.put("leg_minutes", number(halt.leg()));
        fields.put("visit_minutes", number(halt.visit()));
        fields.put("rating", halt.rating());
        return fields;
    }

    private String csv() {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Day.Halt halt : day.halts()) {
            Map<String, Object> row = fields(halt);
            Position at = day.dataset().geographic() ? halt.place().position() : null;
            if (!halt.venue()) {
                row.put("rating", "");
            }
            row.put("latitude", at == null ? "" : at.y());
            row.put("longitude", at == null ? "" : at.x());
            rows.add(row);
        }
        String text = Csv.line(List.copyOf(rows.get(0).keySet()))
                + rows.stream().map(row -> Csv.line(List.copyOf(row.values()))).collect(joining());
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
