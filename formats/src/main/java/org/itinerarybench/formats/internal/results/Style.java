package org.itinerarybench.formats.internal.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.files.YamlValue;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.internal.Lists;

/** How an author wants figures to look. Sizes are in points. What is empty or 0 was not chosen. */
public final class Style {
    private static final List<String> KEYS =
            List.of("format", "font", "font-size", "figure-height", "colours", "labels", "figures");
    private static final Map<String, Double> PER_INCH = Map.of("cm", 2.54, "mm", 25.4, "pt", 72.27);
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,4}(?:\\.\\d{1,4})?) ?(in|cm|mm|pt)");

    public String font = "";
    public double fontSize;
    public double height;
    public final Map<String, Integer> colours = new HashMap<>();
    public final Map<String, String> labels = new LinkedHashMap<>();
    public final List<Scale> scales = new ArrayList<>();

    /** Its names of labels, colours and figures that the report has not asked for yet. */
    public final Set<String> unused = new ConcurrentSkipListSet<>();

    /** For the figures that match a glob: the axis of their values, or the one that their curves run along. */
    public record Scale(String figures, boolean along, String scale, List<Double> limits) {}

    /**
     * A style as one line, from its file or from such a line. That is how an experiment stores it, so that its folder needs
     * no file of the author's but a font.
     */
    public static String inline(String source) {
        return parse(source).map(Style::inline).orElse("{}");
    }

    public static String inline(YamlValue root) {
        Style style = new Style();
        style.read(root);
        ObjectNode tree = Json.MAPPER.valueToTree(root.plain());
        return (style.font.isEmpty() ? tree : tree.put("font", style.font)).toString();
    }

    static Style of(String source) {
        Style style = new Style();
        parse(source).ifPresent(style::read);
        style.unused.addAll(
                Lists.concat(style.labels.keySet(), style.colours.keySet(), Lists.map(style.scales, Scale::figures)));
        return style;
    }

    private static Optional<YamlValue> parse(String source) {
        boolean line = source.startsWith("{");
        return YamlValue.parseAny(
                line ? TextFile.inMemory(Path.of("style"), source) : TextFile.of(Path.of(source), null));
    }

    /** What a measure, a factor or a value is called. */
    public String label(String name, String otherwise) {
        unused.remove(name);
        return labels.getOrDefault(name, otherwise);
    }

    private void read(YamlValue root) {
        Path file = root.file().toAbsolutePath();
        root.entries(KEYS).forEach((key, value) -> {
            switch (key) {
                case "format" ->
                    Format.FIRST.requireKnown(
                            root.file(), value.as(Style::number).longValue());
                case "font" ->
                    font = value.as(
                            text -> text.matches("(?i).*\\.(tt[fc]|otf)") ? "" + file.resolveSibling(text) : text);
                case "font-size" -> fontSize = value.as(Style::fontSize);
                case "figure-height" ->
                    height = value.as(text -> points(
                            text, 54, 1440, "a figure height. Give 0.75 to 20 inches, as in 2in, 5cm or 150pt."));
                case "colours" -> value.entries(null).forEach((name, own) -> colours.put(name, own.as(Style::colour)));
                case "labels" ->
                    value.entries(null).forEach((name, own) -> labels.put(name, own.as(Suggestions::label)));
                default -> value.entries(null).forEach(this::readScales);
            }
        });
    }

    private void readScales(String figures, YamlValue value) {
        Map<String, YamlValue> keys = value.entries(List.of("scale", "limits", "x-scale", "x-limits"));
        for (String axis : List.of("", "x-")) {
            String scale = Optional.ofNullable(keys.get(axis + "scale"))
                    .map(YamlValue::text)
                    .orElse("");
            List<Double> limits = Optional.ofNullable(keys.get(axis + "limits"))
                    .map(own -> own.each(Style::number))
                    .orElse(List.of());
            if (!List.of("", "log", "linear").contains(scale)) {
                throw value.fault(Suggestions.quote(scale) + " is not a scale. Give log or linear.");
            }
            boolean rising = limits.size() == 2 && limits.get(0) < limits.get(1);
            if (keys.containsKey(axis + "limits") && (!rising || (scale.equals("log") && limits.get(0) <= 0))) {
                throw value.fault(
                        "limits are a lower and a higher number, as in [0.1, 30]. On a log scale both are above 0.");
            }
            if (!scale.isEmpty() || !limits.isEmpty()) {
                scales.add(new Scale(figures, !axis.isEmpty(), scale, limits));
            }
        }
    }

    private static double fontSize(String text) {
        return points(text.replaceFirst("\\d$", "$0pt"), 4, 24, "a font size. Give 4 to 24 points, as in 8pt.");
    }

    private static double number(String text) {
        if (!text.matches("[-+]?(\\d{1,20}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw new BadInputException(Suggestions.quote(text) + " is not a number. Numbers look like 0.1 or 30.");
        }
        return Double.parseDouble(text);
    }

    private static int colour(String text) {
        if (!text.matches("#(\\p{XDigit}{3}){1,2}")) {
            throw new BadInputException(
                    Suggestions.quote(text) + " is not a colour. Give red, green and blue in hex, as in '#d55e00'.");
        }
        return Integer.parseInt(text.substring(1).replaceAll("\\w", text.length() == 4 ? "$0$0" : "$0"), 16);
    }

    /** A length in points of 1/72 inch. {@code what} ends the error's sentence. */
    static double points(String text, double least, double most, String what) {
        Matcher length = LENGTH.matcher(text);
        double points = length.matches()
                ? 72 * Double.parseDouble(length.group(1)) / PER_INCH.getOrDefault(length.group(2), 1.0)
                : 0;
        if (points < 0.99 * least || points > most) {
            throw new BadInputException(Suggestions.quote(text) + " is not " + what);
        }
        return points;
    }
}
