/** Finds parameters by iterated racing (López-Ibáñez et al., 2016). */
@NullMarked
package org.itinerarybench.benchmarks.tuning;

import org.jspecify.annotations.NullMarked;
