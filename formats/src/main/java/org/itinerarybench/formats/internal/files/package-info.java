/** What all stored formats share: versions, JSON, and files that appear whole. */
@NullMarked
package org.itinerarybench.formats.internal.files;

import org.jspecify.annotations.NullMarked;
