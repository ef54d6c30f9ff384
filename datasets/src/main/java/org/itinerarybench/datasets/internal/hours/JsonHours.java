package org.itinerarybench.datasets.internal.hours;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** Hours as JSON, or as Python prints it: Google's, Yelp's, schema.org's, an object with a key for each day, or a list of days. */
public final class JsonHours {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();
    private static final Pattern PYTHON = Pattern.compile("(?<=[:,\\[] ?)(?:True|False|None|nan)(?= ?[,}\\]])");
    private static final Pattern TERSE_TIME = Pattern.compile("\\d:\\d\\b");
    private static final Pattern YELP_RANGE = Pattern.compile("(\\d\\d?:\\d\\d?)-(\\d\\d?:\\d\\d?)");
    private static final int WEEK = 7 * Span.DAY;

    private static final List<String> TEXTS = List.of("weekday_text", "weekdayDescriptions");
    private static final List<String> DAY = List.of("day", "days", "dayofweek", "weekday");
    private static final List<String> OPENS =
            List.of("open", "opens", "opentime", "opening", "from", "start", "starttime");
    private static final List<String> CLOSES =
            List.of("close", "closes", "closetime", "closing", "to", "end", "endtime");
    private static final List<String> TIMES = List.of("hours", "times", "time");
    private static final List<String> IDLE = List.of("type", "isovernight");

    /** By the bits of their weekdays. */
    private final Map<Integer, Hours> days = new HashMap<>();

    private final int visit;
    private boolean fullClock;

    private JsonHours(int visit, boolean fullClock) {
        this.visit = visit;
        this.fullClock = fullClock;
    }

    static boolean begins(String text) {
        return text.startsWith("[") || text.startsWith("{");
    }

    /** Whether an object is a place's hours as a whole, and no set of separate properties. */
    public static boolean whole(JsonNode object) {
        return object.has("periods")
                || TEXTS.stream().anyMatch(object::has)
                || (!object.isEmpty() && object.propertyStream().allMatch(day -> Weekdays.named(day.getKey()) != 0));
    }

    static Hours read(String text, int visit) {
        String json = PYTHON.matcher(text)
                .replaceAll(word ->
                        word.group().matches("True|False") ? word.group().toLowerCase(Locale.ROOT) : "null");
        try {
            return new JsonHours(visit, TERSE_TIME.matcher(text).find()).of(MAPPER.readTree(json));
        } catch (JsonProcessingException e) {
            throw new Unclear("it is not valid JSON");
        }
    }

    private Hours of(JsonNode node) {
        if (node.path("periods").has(0) || node.path(0).path("open").isObject()) {
            return periods(node.isArray() ? node : node.path("periods"));
        }
        for (String key : TEXTS) {
            if (node.has(key)) {
                return of(node.path(key));
            }
        }
        if (node.isArray() && node.valueStream().allMatch(JsonNode::isTextual)) {
            return Hours.read(node.valueStream().map(JsonNode::asText).toList(), visit);
        }
        if (node.size() == 1 && node.path(0).path("open").isArray()) {
            // Yelp's API counts days from Monday.
            fullClock = true;
            for (JsonNode entry : node.path(0).path("open")) {
                JsonNode day = entry.path("day");
                addEntry(entry, day.isInt() ? 1 << Math.floorMod(day.asInt(), 7) : 0);
            }
        } else if (node.path(0).isArray() && node.size() < 4) {
            // Seven lists would be the days of a week, in an order that nothing names.
            return times(node);
        } else if (node.isArray()) {
            node.forEach(entry -> addEntry(entry, weekdays(field(entry, DAY))));
        } else if (!field(node, OPENS).isMissingNode()) {
            Unclear.unless(field(node, DAY).isMissingNode(), "one day is not in a list");
            return times(node);
        } else {
            Unclear.unless(whole(node) && !node.has("periods"), "its keys are not weekdays");
            // Together, since one language must fit all the names.
            List<Integer> named = Weekdays.ofAll(Lists.map(node.properties(), Map.Entry::getKey), node.size() - 1);
            List<JsonNode> values = node.valueStream().toList();
            Unclear.unless(!named.contains(0), "a key is no weekday");
            IntStream.range(0, values.size()).forEach(i -> addEntry(values.get(i), named.get(i)));
        }
        Unclear.unless(!days.isEmpty(), "it has no times");
        return Hours.byWeekday(IntStream.range(0, 7).mapToObj(this::on).toList());
    }

    private void addEntry(JsonNode entry, int weekdays) {
        Unclear.unless(weekdays != 0, "a day has no name, and numbers may count from Sunday or from Monday");
        days.merge(weekdays, times(entry), Hours::plus);
    }

    /** Of "daily" and "monday", the key for fewer days holds. */
    private Hours on(int day) {
        List<Integer> keys = Lists.filter(days.keySet(), key -> (key >> day & 1) != 0);
        return keys.stream()
                .filter(key -> keys.stream().noneMatch(other -> !other.equals(key) && (other & ~key) == 0))
                .map(key -> requireNonNull(days.get(key)))
                .reduce(Hours::plus)
                .orElse(Hours.NEVER);
    }

    private static int weekdays(JsonNode names) {
        if (!names.isArray()) {
            return Weekdays.named(names.asText().replaceFirst("^https?://schema\\.org/", ""));
        }
        IntStream each = names.valueStream().mapToInt(JsonHours::weekdays);
        return each.reduce((a, b) -> a == 0 || b == 0 ? 0 : a | b).orElse(0);
    }

    /** The hours of one day. */
    private Hours times(JsonNode node) {
        boolean blank = node.isTextual() && Numbers.blank(node.asText().strip());
        if (blank || node.isNull() || node.equals(BooleanNode.FALSE)) {
            return Hours.NEVER;
        }
        if (node.isArray()) {
            Predicate<JsonNode> clock = time -> time.isTextual() && CellKind.of(time.asText()) == CellKind.CLOCK;
            return node.size() == 2 && node.valueStream().allMatch(clock)
                    ? between(node.path(0), node.path(1))
                    : node.valueStream().map(this::times).reduce(Hours::plus).orElse(Hours.NEVER);
        }
        if (!node.isObject()) {
            Matcher yelp = YELP_RANGE.matcher(node.asText());
            return fullClock && yelp.matches()
                    ? between(TextNode.valueOf(yelp.group(1)), TextNode.valueOf(yelp.group(2)))
                    : Hours.read(node.asText().strip(), visit);
        }
        boolean closed = false;
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String key = key(field.getKey());
            if (field.getValue().isBoolean() && key.matches("(is)?(closed|open)")) {
                closed |= field.getValue().asBoolean() == key.endsWith("closed");
            } else if (Stream.of(DAY, OPENS, CLOSES, TIMES, IDLE).noneMatch(keys -> keys.contains(key))) {
                throw new Unclear(Suggestions.quote(field.getKey()) + " is not understood");
            }
        }
        if (closed) {
            return Hours.NEVER;
        }
        JsonNode times = field(node, TIMES);
        return times.isMissingNode() ? between(field(node, OPENS), field(node, CLOSES)) : times(times);
    }

    private Hours between(JsonNode opens, JsonNode closes) {
        Unclear.unless(opens.isValueNode() && closes.isValueNode(), "a day lacks its opening or its closing");
        if (opens.asText().equals(closes.asText()) && !opens.asText().matches(".*\\d.*")) {
            return times(opens);
        }
        // schema.org writes a closed day as from 00:00 to 00:00, and Yelp one that never closes.
        Unclear.unless(fullClock || !opens.asText().equals(closes.asText()), "a day opens and closes at the same time");
        List<Token> tokens =
                Token.split(Language.plain(opens.asText() + "-" + closes.asText()), Language.ENGLISH, false);
        Clock first = tokens.size() == 3 ? tokens.get(0).clock() : null;
        Clock last = tokens.size() == 3 ? tokens.get(2).clock() : null;
        Unclear.unless(first != null && last != null, "an opening or a closing is no time of day");
        Span span = requireNonNull(first).until(requireNonNull(last), fullClock);
        return Hours.of(date -> Span.minutes(List.of(span)), false);
    }

    /** Google counts days from Sunday. One period that never closes is always open. */
    private static Hours periods(JsonNode periods) {
        BitSet week = new BitSet();
        for (JsonNode period : periods) {
            int opens = minuteOfWeek(period.path("open"));
            Unclear.unless(period.hasNonNull("close") || periods.size() == 1, "a period never closes");
            int length = period.hasNonNull("close")
                    ? Math.floorMod(minuteOfWeek(period.path("close")) - opens - 1, WEEK) + 1
                    : WEEK;
            length += (opens + length + 1) % Span.DAY == 0 ? 1 : 0;
            week.set(opens, Math.min(WEEK, opens + length));
            week.set(0, Math.max(0, opens + length - WEEK));
        }
        IntFunction<BitSet> day = number -> week.get(number * Span.DAY, (number + 1) * Span.DAY);
        boolean dated = periods.findValues("date").stream().anyMatch(date -> !date.isNull());
        return Hours.of(date -> day.apply(date.getDayOfWeek().getValue() % 7), false)
                .with(Caveat.DATED, dated);
    }

    private static int minuteOfWeek(JsonNode point) {
        String time = point.path("time").asText();
        boolean packed = time.matches("\\d{4}");
        Unclear.unless(point.isObject() && (packed || (time.isEmpty() && point.has("day"))), "a period has no time");
        int day = point.path("day").asInt(-1);
        int hour = packed ? Integer.parseInt(time) / 100 : number(point, "hour");
        int minute = packed ? Integer.parseInt(time) % 100 : number(point, "minute");
        boolean real = day >= 0 && day < 7 && hour >= 0 && hour <= 24 && minute >= 0 && minute < 60;
        Unclear.unless(real, "a period has no day or time");
        return (day * Span.DAY + 60 * hour + minute) % WEEK;
    }

    /** Google's keys may be in the plural. */
    private static int number(JsonNode point, String key) {
        return point.path(key).asInt(point.path(key + "s").asInt());
    }

    private static JsonNode field(JsonNode object, List<String> keys) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (keys.contains(key(field.getKey())) && !field.getValue().isBoolean()) {
                return field.getValue();
            }
        }
        return MissingNode.getInstance();
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }
}
