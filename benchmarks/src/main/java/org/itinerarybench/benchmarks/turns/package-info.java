/** Timing JVMs in short turns on one core, for both {@code run} and {@code gate}. */
@NullMarked
package org.itinerarybench.benchmarks.turns;

import org.jspecify.annotations.NullMarked;
