package org.itinerarybench.timing.internal.rounds;

import java.time.Duration;
import java.util.Map;

/**
 * What one fork times: a JMH benchmark that asks its turnstile which seeds to solve.
 *
 * @param label what messages call it
 * @param name the method's full name
 * @param seeds how many it has. Each weighs the same in its mean
 * @param clocked whether a call ends at a deadline, so that a stall does not lengthen it
 * @param timeout when a call counts as hung
 */
public record Benchmark(
        String label, Jvm jvm, String name, Map<String, String> params, int seeds, boolean clocked, Duration timeout) {}
