package org.itinerarybench.benchmarks.cli;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.itinerarybench.inputs.internal.Purpose;

/** Where the help lists an option that exists only on the command line. On a class, it is the default for its options. */
@Retention(RetentionPolicy.RUNTIME)
@interface HelpGroup {
    Purpose value();
}
