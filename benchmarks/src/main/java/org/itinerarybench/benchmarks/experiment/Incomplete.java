package org.itinerarybench.benchmarks.experiment;

/** A command cannot finish though its input is sound, as when a solver throws or a folder has gone. Its message says all. */
public final class Incomplete extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Incomplete(String message) {
        super(message);
    }
}
