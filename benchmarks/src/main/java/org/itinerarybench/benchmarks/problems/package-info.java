/** A problem as a result folder keeps it, so that the folder repeats without any reader. */
@NullMarked
package org.itinerarybench.benchmarks.problems;

import org.jspecify.annotations.NullMarked;
