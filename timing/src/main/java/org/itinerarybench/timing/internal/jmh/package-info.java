/** What runs in a fork, and in the JVM whose JMH starts it. It needs only the JDK and JMH. */
@NullMarked
package org.itinerarybench.timing.internal.jmh;

import org.jspecify.annotations.NullMarked;
