package org.itinerarybench.benchmarks.builds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.util.Utils;

/**
 * What a command that starts JMH gives its forks.
 *
 * @param unused its options that would change what is measured, and that the gate does not follow
 */
record JmhCommand(List<String> flags, List<String> unused) {
    private static final String PATHS = "-cp|-classpath|--class-path|-p|--module-path";
    private static final String WITH_VALUE =
            "--(add-(opens|exports|modules|reads)|enable-native-access|patch-module|limit-modules)";

    /** {@code words} are those after {@code java}. */
    static JmhCommand of(List<String> words) {
        Deque<String> rest = new ArrayDeque<>(words);
        List<String> inherited = new ArrayList<>();
        while (!rest.isEmpty()
                && rest.peek().matches("(?s)[-@].*")
                && !rest.peek().matches("-jar|-m|--module")) {
            String flag = rest.remove();
            if (flag.matches(PATHS)) {
                rest.poll();
            } else {
                inherited.add(flag.matches(WITH_VALUE) ? flag + "=" + rest.poll() : flag);
            }
        }
        Map<String, List<String>> given = new HashMap<>();
        List<String> unused = new ArrayList<>();
        while (!rest.isEmpty()) {
            String[] option = rest.remove().replaceFirst("^--", "-").split("=", 2);
            if (option[0].matches("-jvmArgs(Prepend|Append)?|-jvm|-p|-t|-tg|-bm")) {
                String value = option.length > 1 ? option[1] : Objects.toString(rest.poll(), "");
                if (option[0].startsWith("-jvmArgs")) {
                    given.computeIfAbsent(option[0], key -> new ArrayList<>())
                            .addAll(of(List.copyOf(Utils.splitQuotedEscape(value))).flags);
                } else {
                    unused.add(option[0] + " " + value);
                }
            }
        }
        // As in JMH, forks inherit the flags of the JVM that starts them, unless -jvmArgs replaces those.
        List<String> flags = new ArrayList<>(given.getOrDefault("-jvmArgsPrepend", List.of()));
        flags.addAll(given.getOrDefault("-jvmArgs", inherited));
        flags.addAll(given.getOrDefault("-jvmArgsAppend", List.of()));
        return new JmhCommand(flags, unused);
    }
}
