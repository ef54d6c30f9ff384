package org.itinerarybench.inputs;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a workbook's number means under its format. A time is stored as a share of a day, and 90% as 0.9. */
final class CellFormats {
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*+)\"|\\\\(.)");

    static String show(double number, String declared, boolean from1904) {
        String format = declared.replaceFirst(";.*", "");
        String unquoted = LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        String codes = unquoted.replaceAll("\\[(?![hms]+])[^]]*+]|general|[_*].", "");
        long seconds = Math.round(number * 86_400);
        if (codes.contains("%")) {
            return plain(100 * number) + "%";
        }
        if (number < 0 || number > 3e6 || !codes.matches(".*[ydhms].*")) {
            // A format such as 0.0 "h" is the only place that names the unit.
            String unit = LITERAL.matcher(format)
                    .results()
                    .map(literal -> requireNonNullElse(literal.group(1), literal.group(2)))
                    .collect(joining())
                    .strip()
                    .replaceFirst("\\.$", "");
            boolean known = Units.minutesIn(unit.toLowerCase(Locale.ROOT)).isPresent()
                    || Units.kilometresIn(unit).isPresent();
            return plain(number) + (known ? " " + unit : "");
        }
        if (codes.matches(".*[yd].*") || !codes.matches(".*[hs\\[].*")) {
            return epoch(from1904).plusSeconds(seconds).toString().replace("T00:00", "");
        }
        // The system's time format names AM and PM, but shows the computer's own clock.
        if (codes.contains("am/pm") && !format.matches("(?i).*\\[\\$-(F400|x-systime)].*")) {
            return LocalTime.MIDNIGHT.plusSeconds(seconds).format(DateTimeFormatter.ofPattern("h:mm a", Locale.ROOT));
        }
        long hours = codes.contains("[") ? seconds / 3600 : seconds / 3600 % 24;
        // Minutes and seconds keep their hours, or 01:30 would be taken for an hour and a half.
        return String.format(Locale.ROOT, "%02d:%02d", hours, seconds / 60 % 60)
                + (seconds % 60 == 0 && codes.contains("h") ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
    }

    /** A workbook names built-in formats only by number, and the library lacks the East Asian and Thai ones (ECMA-376, 18.8.30). */
    static String regional(int id, double number) {
        return switch (id) {
            case 32, 33, 75, 76 -> "h:mm";
            case 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81 -> "yy";
            // Times in Chinese, and dates in Japanese and Korean. The file does not say which it is in.
            case 34, 35, 52, 53, 55, 56 -> number < 2 ? "h:mm" : "yy";
            case 67, 68 -> "0%";
            case 78, 80 -> "mm:ss";
            case 79 -> "[h]:mm:ss";
            default -> "";
        };
    }

    static LocalDateTime epoch(boolean from1904) {
        return from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    /** To Excel's own 15 digits, which hides the binary fraction's tail. */
    private static String plain(double number) {
        BigDecimal rounded = BigDecimal.valueOf(number).round(new MathContext(15));
        return rounded.stripTrailingZeros().toPlainString();
    }
}
