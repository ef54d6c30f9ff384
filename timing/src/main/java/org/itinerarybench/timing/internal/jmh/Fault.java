package org.itinerarybench.timing.internal.jmh;

import java.io.IOException;
import java.lang.reflect.InaccessibleObjectException;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whose doing the failure of a plain fork is, as far as its exception tells. */
public enum Fault {
    /** The measured code threw by its own decision, and not for want of anything around it. */
    OWN,
    /** A class is not on the class path. */
    CLASS,
    /** The JVM lacks a flag, such as one that adds or opens a module, or is too old. */
    FLAG,
    /** A file, a set-up, the heap, or anything else that may depend on how it is run. */
    UNKNOWN;

    private static final List<Class<?>> OF_SURROUNDINGS = List.of(
            IOException.class,
            LinkageError.class,
            ReflectiveOperationException.class,
            SecurityException.class,
            VirtualMachineError.class,
            ServiceConfigurationError.class);

    /** {@code methods} are the names of those that are measured. */
    static Fault of(Throwable failure, List<String> methods) {
        List<Throwable> chain = Stream.iterate(failure, Objects::nonNull, Ending::inner)
                .limit(100)
                .toList();
        for (Throwable link : chain) {
            if (link instanceof IllegalAccessError
                    || link instanceof InaccessibleObjectException
                    || link instanceof UnsupportedClassVersionError) {
                return FLAG;
            }
            // Its message is the name of the class.
            if (link instanceof ClassNotFoundException) {
                return String.valueOf(link.getMessage()).startsWith("jdk.incubator.") ? FLAG : CLASS;
            }
        }
        boolean surroundings =
                chain.stream().anyMatch(link -> OF_SURROUNDINGS.stream().anyMatch(type -> type.isInstance(link)));
        // What the JDK or the JVM throws for an absent property or file looks like any bug.
        Throwable root = chain.get(chain.size() - 1);
        boolean deliberate = !(root instanceof NullPointerException)
                && Stream.of(root.getStackTrace()).limit(1).anyMatch(frame -> frame.getModuleName() == null);
        return deliberate && !surroundings && chain.stream().anyMatch(link -> thrownIn(methods, link.getStackTrace()))
                ? OWN
                : UNKNOWN;
    }

    /** Whether JMH's generated code had called one of the methods, and not a fixture. */
    private static boolean thrownIn(List<String> methods, StackTraceElement[] frames) {
        return IntStream.range(1, frames.length)
                .anyMatch(i -> frames[i].getClassName().endsWith("_jmhTest")
                        && methods.contains(frames[i - 1].getMethodName()));
    }
}
