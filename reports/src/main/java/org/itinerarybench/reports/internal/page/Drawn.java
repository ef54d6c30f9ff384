package org.itinerarybench.reports.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.itinerarybench.reports.internal.charts.Drawing;
import org.itinerarybench.reports.internal.charts.Layout;
import org.itinerarybench.reports.internal.tables.CsvTable;

/** A figure whose files are written. {@code file} is their path in the report, without an ending. */
record Drawn(String title, String file, String caption) {
    static Drawn of(Figure figure, Layout layout, Path folder, String file) {
        try {
            Figure.Content content = figure.content().get();
            Drawing drawing = new Drawing(file.substring(file.indexOf('/') + 1), content.plots(), layout);
            Files.write(folder.resolve(file + ".png"), drawing.png());
            Files.write(folder.resolve(file + ".pdf"), drawing.pdf());
            Files.write(folder.resolve(file + ".svg"), drawing.svg().getBytes(UTF_8));
            Files.write(
                    folder.resolve(file + ".csv"), CsvTable.of(content.data()).getBytes(UTF_8));
            String cut = drawing.cutsOff ? " Some values lie beyond the axes, and are not shown." : "";
            return new Drawn(figure.title(), file, figure.caption() + cut);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
