package org.itinerarybench.benchmarks.builds;

/** A checkout that gives no build. */
public final class BuildFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** In one sentence, without the advice. */
    public final String reason;

    BuildFailure(String reason, String advice) {
        super(reason + " " + advice);
        this.reason = reason;
    }
}
