package org.itinerarybench.reports.internal.content;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.ImportRules;
import org.itinerarybench.reports.Fixtures;
import org.itinerarybench.reports.internal.analysis.EvidenceLoader;

/** Reports of JMH files, without their pictures. */
final class JmhReports {
    private JmhReports() {}

    /** Three close forks. Params are such as "size=10". */
    static String row(String benchmark, double time, String... params) {
        String json = Stream.of(params)
                .map(param -> '"' + param.replace("=", "\": \"") + '"')
                .collect(joining(", "));
        return Fixtures.row(benchmark, "avgt", "ns/op", 0.999 * time, time, 1.001 * time)
                .replaceFirst("}$", ", \"params\": {" + json + "}}");
    }

    /** A scan takes as long as there are items, and a hash always 50 ns. */
    static Path lookups(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Fixtures.jmh(
                file,
                Stream.of(10, 20, 1000)
                        .flatMap(size -> Stream.of(
                                row("p.Find.scan", size, "size=" + size), row("p.Find.hash", 50, "size=" + size)))
                        .toArray(String[]::new));
    }

    static Reading of(List<Path> inputs, String... choices) {
        return Reading.of(EvidenceLoader.load(inputs, ImportRules.OWN), choices);
    }
}
