/** Real forks on this machine. */
@NullMarked
package org.itinerarybench.timing.internal.local;

import org.jspecify.annotations.NullMarked;
