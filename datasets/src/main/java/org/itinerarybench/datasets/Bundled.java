package org.itinerarybench.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.itinerarybench.datasets.internal.Draft;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.Sources;
import org.itinerarybench.datasets.internal.table.TableDataset;
import org.itinerarybench.inputs.TextFile;

/** The datasets in the jar. They are read as any user's files are. */
final class Bundled {
    static Map<String, String> descriptions() {
        return new TreeMap<>(Map.of(
                "study-9",
                "The study's nine-venue worked example (its Tables 12 and 13)",
                "toronto-hours",
                "The places of toronto-75 with opening hours, for three days from Sunday 2027-06-06; model-labelled, not the real hours",
                "toronto-75",
                "A hotel and 75 Toronto attractions; model-labelled estimates, not the study's data"));
    }

    static Draft read(String name, ParsedOptions settings) {
        TextFile commute = name.equals("study-9") ? resource(name, Sources.COMMUTE) : null;
        Draft draft = TableDataset.read(resource(name, Sources.VENUES), commute, settings);
        if (name.equals("toronto-hours")) {
            draft.days = 3;
            draft.date = LocalDate.of(2027, 6, 6);
        }
        draft.reading.put("Source", requireNonNull(descriptions().get(name)));
        return draft;
    }

    private static TextFile resource(String name, String file) {
        URL resource = requireNonNull(Bundled.class.getResource("internal/" + name + "/" + file));
        return TextFile.inMemory(Path.of(name, file), Uncheck.get(() -> IOUtils.toString(resource, UTF_8)));
    }
}
