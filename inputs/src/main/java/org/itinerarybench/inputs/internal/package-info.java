/** How an option is declared, for the modules that have options. */
@NullMarked
package org.itinerarybench.inputs.internal;

import org.jspecify.annotations.NullMarked;
