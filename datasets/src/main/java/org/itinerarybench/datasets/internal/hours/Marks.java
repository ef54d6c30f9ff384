package org.itinerarybench.datasets.internal.hours;

import java.util.List;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.internal.Lists;

/** The words by which a table marks a place as shut, for good or for now, in any language. */
public final class Marks {
    private static final List<String> YES = words("yes");
    private static final List<String> NO = words("no");
    private static final List<String> OPEN = words("open");
    private static final List<String> PASSING = words("passing");
    private static final List<String> LAST_ENTRY = words("last-entry");
    private static final String CLOSED = "(?:" + String.join("|", words("closed|shut")) + ")";

    /** "Closed" alone, or with a year or a word such as "permanently". Any other, as in "closed for lunch", may limit it. */
    private static final Pattern SHUT = Pattern.compile(
            "(?:(?:this \\w+ )?is )?(?:%1$s|%1$s (?:until .*|\\D*)\\b(?:19|20)\\d\\d|(?:%1$s ?(?:%2$s)|(?:%2$s) ?%1$s)(?: .*)?)"
                    .formatted(CLOSED, String.join("|", words("lasting"))));

    /** Whether a cell says so in words of its own, or as the answer to its header, which may be a date. */
    public static boolean shut(String header, String cell) {
        String answer = plain(cell);
        boolean yes = YES.contains(answer) || answer.matches(".*\\b(19|20)\\d\\d\\b.*");
        return saysShut(answer)
                || (yes ? saysShut(plain(header)) : NO.contains(answer) && OPEN.contains(plain(header)));
    }

    /** Whether the cells are all yes or no, and some mark a place as shut. */
    public static boolean ticked(String header, List<String> cells) {
        List<String> answers = Lists.filter(Lists.map(cells, Marks::plain), answer -> !NO.contains(answer));
        return !answers.isEmpty() && YES.containsAll(answers) && saysShut(plain(header));
    }

    /** Whether a header is one of last admissions. */
    public static boolean lastEntry(String header) {
        return LAST_ENTRY.stream().anyMatch(plain(header)::contains);
    }

    private static boolean saysShut(String plain) {
        boolean closed = SHUT.matcher(plain).matches() && !PASSING.contains(plain);
        return closed && Weekdays.ofAll(List.of(plain), 2).get(0) == 0;
    }

    private static List<String> words(String keys) {
        return Language.inAll(keys).map(Marks::plain).toList();
    }

    /** Only its words. A data frame writes 1 as 1.0. */
    private static String plain(String text) {
        String answer = text.replaceFirst("\\.0$", "").replaceFirst("[✓✔]", "x");
        return Language.plain(String.join(" ", Columns.words(answer)));
    }
}
