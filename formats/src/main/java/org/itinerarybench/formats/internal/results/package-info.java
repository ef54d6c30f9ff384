/** The files of a result folder. */
@NullMarked
package org.itinerarybench.formats.internal.results;

import org.jspecify.annotations.NullMarked;
