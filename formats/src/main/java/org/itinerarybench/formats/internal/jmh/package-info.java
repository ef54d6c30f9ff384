/** JMH's result files. */
@NullMarked
package org.itinerarybench.formats.internal.jmh;

import org.jspecify.annotations.NullMarked;
