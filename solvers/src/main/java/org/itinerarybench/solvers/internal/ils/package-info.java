/** The iterated local search of Vansteenwegen, Souffriau, Vanden Berghe and Van Oudheusden (2009). */
@NullMarked
package org.itinerarybench.solvers.internal.ils;

import org.jspecify.annotations.NullMarked;
