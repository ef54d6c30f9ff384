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

    private CellFormats() {}

    static String show(double number, int id, String declared, boolean from1904) {
        String format = format(id, declared).replaceFirst(";.*", "");
        String codes = LITERAL.matcher(format)
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\[(?![hms]+])[^]]*+]|general|[_*].", "");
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

    /** A workbook names the built-in formats only by number. These are the ones that matter here. */
    private static String format(int id, String declared) {
        return switch (id) {
            case 9, 10 -> "0%";
            case 14, 15, 16, 17, 22 -> "yy";
            case 18, 19 -> "h:mm AM/PM";
            case 20, 21 -> "h:mm";
            case 45, 47 -> "mm:ss";
            case 46 -> "[h]:mm:ss";
            default -> declared;
        };
    }

    static LocalDateTime epoch(boolean from1904) {
        return from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    /** To Excel's own 15 digits, which hides the binary fraction's tail. */
    private static String plain(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }
}
