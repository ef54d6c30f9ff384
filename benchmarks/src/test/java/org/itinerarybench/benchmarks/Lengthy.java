package org.itinerarybench.benchmarks;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** It takes a whole gate or several, and so up to a minute. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
        named = "tests.lengthy",
        matches = "true",
        disabledReason = "Only .ci/run --all has the time for it")
@interface Lengthy {}
