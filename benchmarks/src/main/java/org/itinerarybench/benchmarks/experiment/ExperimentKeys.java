package org.itinerarybench.benchmarks.experiment;

import static org.itinerarybench.inputs.internal.Purpose.WHAT_TO_RUN;

import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Declaration.Kind;

/** The declarations of an experiment's lists and files. Its single values are {@link Setting}s. */
public final class ExperimentKeys {
    public static final Declaration ALGORITHMS = WHAT_TO_RUN
            .option("algorithms", "A", "Algorithms, such as ts,sa:cooling=0.95.")
            .as(Kind.COMMAS);
    public static final Declaration POPULATIONS = WHAT_TO_RUN
            .option("populations", "N", "Sizes for the algorithms that have a population.")
            .as(Kind.COMMAS);
    public static final Declaration DATASETS = WHAT_TO_RUN
            .option(
                    "datasets",
                    "D[,D...]",
                    "Datasets. A folder of instances, a glob or a range such as city-40@1..12 means all of them.")
            .as(Kind.REPEATED);
    public static final Declaration BUDGETS = WHAT_TO_RUN
            .option("budget", "B", "native, evaluations=N, iterations=N or time=500ms.")
            .as(Kind.COMMAS)
            .inFilesAs("budgets");
    public static final Declaration BEST_KNOWN = WHAT_TO_RUN
            .option("best-known", "FILE", "A table of dataset and best, for gaps where no optimum is proven.")
            .as(Kind.PATH);
    public static final Declaration PLUGINS = WHAT_TO_RUN
            .option("plugin", "JAR", "A jar with more solvers.")
            .as(Kind.PATHS)
            .inFilesAs("plugins");
}
