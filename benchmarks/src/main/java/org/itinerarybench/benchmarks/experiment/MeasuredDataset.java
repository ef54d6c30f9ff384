package org.itinerarybench.benchmarks.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.itinerarybench.benchmarks.problems.KeptProblem;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.DatasetOptions;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.inputs.BadInputException;

/**
 * A dataset as a result folder measured it. Every dataset of a folder comes through here: from the problem that the
 * folder keeps, or else from its input by its release's rules, and only ever with the checksum that its manifest has.
 *
 * @param format the version of the folder's experiment file
 */
record MeasuredDataset(Path folder, long format, DatasetEntry entry, String checksum) {
    /** The commits that were released with the versions from 1 on. They kept no problems. */
    private static final List<String> RELEASES = List.of("15c7036", "26fb1f4", "ecafc2d");

    /** A folder's entry, with the rules that its version read files by. */
    static DatasetEntry asReadBy(long format, DatasetEntry entry) {
        boolean settled = format > 2
                || Datasets.builtIn(entry.source())
                || (format == 2 && entry.options().get("reading").isPresent());
        return settled ? entry : entry.with(DatasetOptions.NONE.with("reading", Long.toString(format)));
    }

    /** Whether the other asks for this problem, under whatever label. */
    boolean answers(DatasetEntry other) {
        return entry.source().equals(other.source())
                && Set.copyOf(entry.options().entries())
                        .equals(Set.copyOf(other.options().entries()));
    }

    /** Datasets that differ only in names and positions have one checksum, so the label counts too. */
    Path file() {
        String name = Digests.shortHash(entry.label() + "\n" + checksum) + KeptProblem.ENDING;
        Path file = new ResultFolder(folder).problems().resolve(name);
        return file.toAbsolutePath().normalize();
    }

    Dataset load() {
        try {
            Dataset dataset = Files.exists(file()) ? KeptProblem.read(file()) : entry.load();
            if (!dataset.checksum().equals(checksum)) {
                throw new BadInputException("It gives another problem than the manifest's.");
            }
            return dataset;
        } catch (BadInputException e) {
            String fault = "The dataset " + entry.label() + " no longer reads as it did for "
                    + folder.toAbsolutePath().normalize() + ". ";
            throw new BadInputException(fault + e.getMessage() + "\n" + advice(), e);
        }
    }

    private String advice() {
        if (Files.exists(file())) {
            return "Restore " + file()
                    + ", or delete it to have the folder's copy of the input read again and checked.";
        }
        String way = format > RELEASES.size()
                ? "restore " + file()
                : "use the release that wrote it, commit " + RELEASES.get((int) format - 1) + " of itinerary-bench";
        return "If " + entry.source() + " was edited, restore it. Otherwise, to repeat the folder, " + way
                + ". For today's reading, start a new experiment on the input.";
    }
}
