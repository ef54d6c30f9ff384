/** The plain-text benchmark files of orienteering research. */
@NullMarked
package org.itinerarybench.datasets.internal.classic;

import org.jspecify.annotations.NullMarked;
