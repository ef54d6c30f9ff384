/** Solvers that are programs: what they are given, and how they are run, read and stopped. */
@NullMarked
package org.itinerarybench.benchmarks.program;

import org.jspecify.annotations.NullMarked;
