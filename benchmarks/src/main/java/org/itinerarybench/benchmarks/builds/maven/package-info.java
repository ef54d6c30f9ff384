/** What runs inside the Maven of a gated project. It uses the JDK and Maven only. */
@NullMarked
package org.itinerarybench.benchmarks.builds.maven;

import org.jspecify.annotations.NullMarked;
