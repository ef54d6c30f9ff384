package org.itinerarybench.timing.internal.jmh;

import java.util.Arrays;

/** A failure in words alone. JMH cannot pass on an exception whose class only the fork has, as a plug-in's is. */
public final class BenchmarkFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BenchmarkFailure(String message) {
        super(message, null, false, false);
    }

    /** An exception in one line, with the place that threw it. */
    public static String describe(Throwable failure) {
        return failure instanceof BenchmarkFailure
                ? String.valueOf(failure.getMessage())
                : failure
                        + Arrays.stream(failure.getStackTrace())
                                .filter(frame -> frame.getModuleName() == null)
                                .findFirst()
                                .map(frame -> " (" + frame.getFileName() + " line " + frame.getLineNumber() + ")")
                                .orElse("");
    }
}
