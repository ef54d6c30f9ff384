/** Getting one run's result from a worker JVM or a program. */
@NullMarked
package org.itinerarybench.benchmarks.execution;

import org.jspecify.annotations.NullMarked;
