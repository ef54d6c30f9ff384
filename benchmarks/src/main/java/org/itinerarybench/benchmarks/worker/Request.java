package org.itinerarybench.benchmarks.worker;

/** What the harness can ask of a worker. A line is the request's name, then its arguments. */
public enum Request {
    /** Load an encoded {@link Job}, and tell whether its solver is there. */
    JOB,
    /** Give the checksum of the job's dataset. */
    CHECKSUM,
    /** Run for so many nanoseconds, and estimate the nanoseconds of a run. */
    WARM,
    /** Do the runs with these numbers, with a reply for each. */
    RUN,
    /** Give the series of an untimed run. */
    OBSERVE
}
