package org.itinerarybench.reports.internal.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.reports.internal.charts.Drawing;
import org.itinerarybench.reports.internal.charts.Layout;
import org.itinerarybench.reports.internal.charts.Tip;
import org.itinerarybench.reports.internal.tables.CsvTable;

/**
 * A figure whose files are written.
 *
 * @param file their path in the report, without an ending
 * @param tips for the page's script: in JSON, each one's place in thousandths, its text and its link
 */
record Drawn(String title, String file, String caption, String tips) {
    /** It keeps the last {@code mostTips}, which in a history are the newest. */
    static Drawn of(Figure figure, Layout layout, Path folder, String file, int mostTips) throws IOException {
        Figure.Content content = figure.content().get();
        Drawing drawing = new Drawing(file.substring(file.indexOf('/') + 1), content.plots(), layout);
        Files.write(folder.resolve(file + ".png"), drawing.png());
        Files.write(folder.resolve(file + ".pdf"), drawing.pdf());
        ReportFolder.text(folder.resolve(file + ".svg"), drawing.svg());
        ReportFolder.text(folder.resolve(file + ".csv"), CsvTable.of(content.data()));
        String cut = drawing.cutsOff ? " Some values lie beyond the axes, and are not shown." : "";
        List<Object> tips = new ArrayList<>();
        List<Tip> all = drawing.tips();
        for (Tip tip : all.subList(Math.max(0, all.size() - mostTips), all.size())) {
            String text = layout.formulas.plain(tip.text());
            tips.add(List.of(Math.round(1000 * tip.x()), Math.round(1000 * tip.y()), text, tip.link()));
        }
        return new Drawn(figure.title(), file, figure.caption() + cut, Json.MAPPER.writeValueAsString(tips));
    }
}
