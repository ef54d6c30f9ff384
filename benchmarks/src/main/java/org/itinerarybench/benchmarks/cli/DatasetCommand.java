package org.itinerarybench.benchmarks.cli;

import java.util.List;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.datasets.internal.DatasetKeys;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Lists;
import picocli.CommandLine.Parameters;

/** A command that works on one dataset. */
abstract class DatasetCommand extends Subcommand {
    private static final String DATASET =
            "A bundled name, city-N[@SEED] or city-hours-N, a benchmark file, a table of places, or a folder with venues.csv.";

    @Parameters(paramLabel = "DATASET", description = DATASET)
    String source;

    DatasetCommand(Declaration... first) {
        Lists.concat(List.of(first), DatasetKeys.ALL).forEach(this::takes);
    }

    /** Loads it and passes on its warnings. */
    Dataset dataset() {
        if (values(DatasetKeys.DAYS).size() > 1) {
            throw new BadInputException("--days takes one number here. Several are for run.");
        }
        Dataset dataset = Datasets.load(source, DatasetFlags.options(this));
        warn(dataset.warnings());
        return dataset;
    }
}
