package org.itinerarybench.benchmarks.cli;

import org.itinerarybench.datasets.Dataset;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works on one dataset. */
abstract class DatasetCommand extends Subcommand {
    @Parameters(paramLabel = "DATASET", description = DatasetFlags.DATASET)
    String source;

    @Mixin
    DatasetFlags datasetFlags;

    Dataset dataset() {
        return datasetFlags.load(source, this);
    }
}
