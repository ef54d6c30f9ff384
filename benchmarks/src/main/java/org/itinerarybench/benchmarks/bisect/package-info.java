/** Which commit is the first bad one. */
@NullMarked
package org.itinerarybench.benchmarks.bisect;

import org.jspecify.annotations.NullMarked;
