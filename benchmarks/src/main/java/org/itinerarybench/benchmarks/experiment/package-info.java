/** What is to be run: the file, its settings, the solvers on offer, and the checked plan made from them. */
@NullMarked
package org.itinerarybench.benchmarks.experiment;

import org.jspecify.annotations.NullMarked;
