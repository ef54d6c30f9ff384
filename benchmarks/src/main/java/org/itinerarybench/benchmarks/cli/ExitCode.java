package org.itinerarybench.benchmarks.cli;

/** The exit codes that scripts rely on. */
final class ExitCode {
    static final int DONE = 0;
    static final int REGRESSION = 1;
    static final int BAD_INPUT = 2;
    static final int INCOMPLETE = 3;
}
