/** Running an experiment: quality runs first, then timing forks. */
@NullMarked
package org.itinerarybench.benchmarks.run;

import org.jspecify.annotations.NullMarked;
