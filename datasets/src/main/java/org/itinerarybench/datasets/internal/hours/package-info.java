/** Opening hours as people write them. All are put into OpenStreetMap's notation, and worked out from that. */
@NullMarked
package org.itinerarybench.datasets.internal.hours;

import org.jspecify.annotations.NullMarked;
