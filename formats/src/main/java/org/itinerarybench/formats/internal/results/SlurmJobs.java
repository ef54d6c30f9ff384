package org.itinerarybench.formats.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.formats.internal.files.Format;

/** {@code slurm/jobs.json}: what one submission leaves for the next. */
public record SlurmJobs(int shards, List<String> ids) {
    private static final Format FORMAT = Format.FIRST;

    public SlurmJobs {
        ids = List.copyOf(ids);
    }

    public static SlurmJobs read(Path file) {
        return FORMAT.read(file, SlurmJobs.class, "is damaged. Restore it, or choose another folder with --out.");
    }

    public void write(Path file) throws IOException {
        FORMAT.write(file, this);
    }
}
