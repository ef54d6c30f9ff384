/** How a checkout becomes a class path. */
@NullMarked
package org.itinerarybench.benchmarks.builds;

import org.jspecify.annotations.NullMarked;
