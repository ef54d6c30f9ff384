package org.itinerarybench.benchmarks.builds;

import java.io.IOException;
import java.util.List;

/** A way to build a checkout. */
interface BuildTool {
    /** Builds it, and returns its jar, or each module that has benchmarks. Throws a {@link BuildFailure} if that fails. */
    List<Build> build(Workplace place) throws IOException;
}
