package org.itinerarybench.reports.internal.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.compare.Comparison.Basis;
import org.itinerarybench.reports.internal.statistics.Estimate;

/** An outcome as JSON. That of a gate is read again by {@code merge} and {@code history add}. */
public final class OutcomeJson {
    private static final Format FORMAT = Format.FIRST;

    static String of(Outcome outcome, OutcomeFormats.Blame blame) {
        ObjectNode root = Json.MAPPER.createObjectNode().put("format", FORMAT.version());
        root.put("old", outcome.oldName()).put("new", outcome.newName()).put("complete", !outcome.lacking());
        if (!blame.equals(OutcomeFormats.Blame.NONE)) {
            root.putPOJO("commits", blame.commits()).put("confirmed", blame.confirmed());
            root.putPOJO("findings", blame.findings()).putPOJO("steps", blame.steps());
        } else if (!outcome.origin().equals(Outcome.Origin.NONE)) {
            root.putPOJO("gate", outcome.origin());
        }
        ArrayNode list = root.putPOJO("caveats", outcome.caveats()).putArray("comparisons");
        outcome.comparisons().forEach(row -> write(row, outcome.excused(row), list.addObject()));
        if (!outcome.conditions().isEmpty()) {
            root.putPOJO("conditions", outcome.conditions());
        }
        return Json.text(root.putPOJO("warnings", outcome.notices()));
    }

    private static void write(Comparison row, boolean accepted, ObjectNode json) {
        json.put("name", row.name())
                .put("metric", row.metric())
                .put("verdict", row.verdict().word())
                .put("measured", !row.passedOver() && row.verdict() != Verdict.NEW && row.verdict() != Verdict.MISSING)
                .put("ratio", Json.finite(row.ratio().value()))
                .put("ratio_low", Json.finite(row.ratio().low()))
                .put("ratio_high", Json.finite(row.ratio().high()))
                .put("old", Json.finite(row.oldValue()))
                .put("new", Json.finite(row.newValue()))
                .put("unit", row.unit())
                .put("threshold", Json.finite(row.threshold()))
                .put("note", row.note())
                .put("accepted", accepted);
        if (!(row.factors() instanceof Factors.Named)) {
            json.putPOJO(row.factors() instanceof Cell ? "cell" : "benchmark", row.factors());
        }
        if (row.basis() == Basis.TURNS || row.basis() == Basis.PLAIN) {
            json.put("forks", row.basis().name().toLowerCase(Locale.ROOT));
        }
        if (row.hasExplanation()) {
            String kind = placeOf(row.measure());
            ArrayNode rises = json.put("explanation", row.explanation().note()).putArray(kind + "s");
            for (Explanation.Rise rise : row.explanation().rises()) {
                ObjectNode place = rises.addObject().put(kind, rise.where());
                place.put("old", rise.old()).put("new", rise.now());
            }
        }
    }

    private static String placeOf(Measure measure) {
        return measure == Measure.TIME ? "method" : "site";
    }

    /** Reads a gate's {@code --out} folder, or the JSON file in it. Empty if the path is neither. */
    public static Optional<Outcome> read(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve("comparison.json") : path;
        JsonNode root = Files.isRegularFile(file) && file.toString().endsWith(".json") ? Json.read(file) : null;
        if (root == null || !root.has("comparisons")) {
            return Optional.empty();
        }
        FORMAT.requireKnown(file, root.path("format").asLong());
        if (!root.has("gate")) {
            throw new BadInputException(
                    file
                            + " does not say which builds it measured: it is from compare, bisect or an earlier release. Give the --out of a gate.");
        }
        try {
            List<JsonNode> stored = root.path("comparisons").valueStream().toList();
            List<Comparison> rows = Lists.map(stored, OutcomeJson::row);
            List<JsonNode> excused =
                    Lists.filter(stored, json -> json.path("accepted").asBoolean());
            Set<Factors> accepted = Set.copyOf(Lists.map(excused, OutcomeJson::factors));
            Function<String, List<String>> texts =
                    key -> root.path(key).valueStream().map(JsonNode::asText).toList();
            List<String> caveats = texts.apply("caveats");
            List<String> warnings = new ArrayList<>(texts.apply("warnings"));
            warnings.removeAll(caveats);
            Outcome.Origin origin = Json.MAPPER.convertValue(root.get("gate"), Outcome.Origin.class);
            String old = root.path("old").asText();
            String now = root.path("new").asText();
            return Optional.of(
                    new Outcome(old, now, rows, warnings, false, caveats, accepted, texts.apply("conditions"), origin));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file + " is damaged. Copy it again, or repeat that gate.", e);
        }
    }

    private static Factors factors(JsonNode json) {
        if (json.has("cell")) {
            return Json.MAPPER.convertValue(json.get("cell"), Cell.class);
        }
        return json.has("benchmark")
                ? Json.MAPPER.convertValue(json.get("benchmark"), JmhFactors.class)
                : new Factors.Named(json.path("name").asText());
    }

    private static Comparison row(JsonNode json) {
        UnaryOperator<String> constant =
                key -> json.path(key).asText("unstated").toUpperCase(Locale.ROOT);
        Function<String, Double> number = key -> json.path(key).asDouble(Double.NaN);
        Measure measure = Measure.valueOf(constant.apply("metric"));
        Verdict verdict = Verdict.valueOf(constant.apply("verdict"));
        List<Explanation.Rise> rises = new ArrayList<>();
        for (JsonNode rise : json.path(placeOf(measure) + "s")) {
            String where = rise.path(placeOf(measure)).asText();
            rises.add(new Explanation.Rise(
                    where, rise.path("old").asDouble(), rise.path("new").asDouble()));
        }
        Aspect aspect = new Aspect(factors(json), measure);
        Estimate ratio = new Estimate(number.apply("ratio"), number.apply("ratio_low"), number.apply("ratio_high"));
        double old = number.apply("old");
        double now = number.apply("new");
        String unit = json.path("unit").asText();
        String note = json.path("note").asText();
        boolean passedOver =
                verdict == Verdict.UNCHANGED && !json.path("measured").asBoolean();
        return new Comparison(aspect, verdict, ratio, old, now, unit, number.apply("threshold"), note)
                .explained(new Explanation(rises, json.path("explanation").asText()))
                .restingOn(passedOver ? Basis.REACH : Basis.valueOf(constant.apply("forks")));
    }
}
