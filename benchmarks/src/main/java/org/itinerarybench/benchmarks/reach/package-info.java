/** Which benchmarks the difference between two builds can reach. */
@NullMarked
package org.itinerarybench.benchmarks.reach;

import org.jspecify.annotations.NullMarked;
