/** Warming forks up, giving them turns, and adding the turns up. Times are in nanoseconds. */
@NullMarked
package org.itinerarybench.timing.internal.rounds;

import org.jspecify.annotations.NullMarked;
