/** One itinerary as a day that a traveller can follow, and its output formats. */
@NullMarked
package org.itinerarybench.benchmarks.trip;

import org.jspecify.annotations.NullMarked;
