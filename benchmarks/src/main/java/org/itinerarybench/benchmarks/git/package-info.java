/** Which commits there are, and how to get the files of one. */
@NullMarked
package org.itinerarybench.benchmarks.git;

import org.jspecify.annotations.NullMarked;
