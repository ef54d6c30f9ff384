/** The machine and its operating system: processes, cores, memory and the scheduler's counters. */
@NullMarked
package org.itinerarybench.timing.internal.system;

import org.jspecify.annotations.NullMarked;
