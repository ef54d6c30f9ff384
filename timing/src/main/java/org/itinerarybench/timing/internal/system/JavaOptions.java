package org.itinerarybench.timing.internal.system;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;

/** The flags that every JVM started from here takes from the environment, without being told. */
public final class JavaOptions {
    /** In the order that a JVM reads them. The last overrides the command line. */
    public static final List<String> VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private static final Pattern FLAG = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*+\"|'[^']*+')++");
    private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1");
    private static final Pattern SECRET =
            Pattern.compile("(?i)((?:passw|pwd|secret|token|credential|key|user)[\\w.-]*=).*");

    /** A variable's flags. Results get published, so what looks like a secret is blanked. */
    public static List<String> in(String variable) {
        String text = Objects.requireNonNullElse(System.getenv(variable), "");
        return Lists.map(words(text), JavaOptions::shown);
    }

    /** The flags that a JVM ends up with when it is given these. */
    public static List<String> around(List<String> flags) {
        return Lists.concat(in(VARIABLES.get(0)), in(VARIABLES.get(1)), flags, in(VARIABLES.get(2)));
    }

    /** As the JVM splits a variable: at spaces outside quotes. */
    public static List<String> words(String text) {
        Stream<String> flags = FLAG.matcher(text).results().map(flag -> flag.group());
        return flags.map(flag -> QUOTED.matcher(flag).replaceAll("$2")).toList();
    }

    public static String shown(String flag) {
        return SECRET.matcher(flag).replaceFirst("$1***").replaceAll("://[^/@]*@", "://***@");
    }
}
