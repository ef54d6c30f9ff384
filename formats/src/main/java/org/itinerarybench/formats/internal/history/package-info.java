/** The entries of a history store. */
@NullMarked
package org.itinerarybench.formats.internal.history;

import org.jspecify.annotations.NullMarked;
