package org.itinerarybench.benchmarks.builds.maven;

import java.io.Serializable;
import java.util.List;

/**
 * How a project's own tool would start the benchmarks of one module. Gradle's init script writes the same as JSON.
 *
 * @param module its folder
 * @param jars those that it has packed, one of which may stand for the whole class path
 * @param command the words after {@code java}
 * @param workingFolder empty if the build does not say
 * @param unused settings that no fork will get
 */
public record Launch(
        String module,
        List<String> classPath,
        List<String> jars,
        List<String> command,
        String workingFolder,
        List<String> unused)
        implements Serializable {}
