package org.itinerarybench.benchmarks;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A test that starts many JVMs, which would take {@code mvn verify} past its six minutes. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
        named = "tools.required",
        matches = "true",
        disabledReason = "Only .ci/run has the time for it")
@interface Slow {}
