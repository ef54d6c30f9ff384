package org.itinerarybench.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** What a sheet says besides its values, which the library leaves out: merged cells, hidden rows and times in ISO's notation. */
final class SheetLayout {
    private static final int MAX_MERGES = 1_000_000;
    private static final Pattern CELLS = Pattern.compile("(?i)\\$?[A-Z]{1,3}\\$?\\d*(:\\$?[A-Z]{1,3}\\$?\\d*)?");
    private static final Pattern ISO_CELL = Pattern.compile(
            "(<(?:\\w+:)?c\\b[^<>]*?)\\st=[\"']d[\"']([^<>]*+>(?:<[^<>]*f\\b[^<>]*>[^<]*+)*\\s*<(?:\\w+:)?v>)([^<]*+)");

    private final Path path;
    private final List<MergedCells.Range> merges = new ArrayList<>();
    private long rows;
    private long hiddenRows;
    private long firstHidden;
    private boolean isoTimes;

    /** The workbook with its ISO times as numbers, if it has any. */
    private final byte @Nullable [] rewritten;

    /** @param id the sheet's among the workbook's relationships */
    SheetLayout(Path path, ZipFile zip, String id, boolean from1904) throws IOException, XMLStreamException {
        this.path = path;
        List<String> targets = new ArrayList<>();
        scan(zip, part(zip, "_rels/workbook\\d*\\.xml\\.rels"), element -> {
            if (id.equals(element.getAttributeValue(null, "Id"))) {
                targets.add(element.getAttributeValue(null, "Target").replaceFirst("^[./]+", ""));
            }
        });
        ZipEntry sheet = part(zip, Pattern.quote(targets.get(0)));
        scan(zip, sheet, this::note);
        this.rewritten = isoTimes ? withNumbers(zip, sheet, from1904) : null;
    }

    ReadableWorkbook open(ReadingOptions options) throws IOException {
        return rewritten == null
                ? new ReadableWorkbook(path.toFile(), options)
                : new ReadableWorkbook(new ByteArrayInputStream(rewritten), options);
    }

    MergedCells mergedCells() {
        return new MergedCells(merges);
    }

    List<String> notes() {
        String note = path + " has " + hiddenRows + (hiddenRows == 1 ? " hidden row" : " hidden rows") + ", from row "
                + firstHidden
                + ". Hidden rows are read like any other. To leave them out, delete them or copy the rest to a new sheet.";
        return hiddenRows == 0 ? List.of() : List.of(note);
    }

    private void note(XMLStreamReader element) {
        switch (element.getLocalName()) {
            case "row" -> {
                String number = element.getAttributeValue(null, "r");
                rows = number == null ? rows + 1 : Long.parseLong(number);
                if (String.valueOf(element.getAttributeValue(null, "hidden")).matches("1|true") && hiddenRows++ == 0) {
                    firstHidden = rows;
                }
            }
            case "c" -> {
                requireOnSheet(element.getAttributeValue(null, "r"));
                isoTimes |= "d".equals(element.getAttributeValue(null, "t"));
            }
            case "mergeCell" -> {
                String cells = element.getAttributeValue(null, "ref");
                requireOnSheet(cells);
                CellRangeAddress range = CellRangeAddress.valueOf(cells);
                int top = range.getFirstRow() + 1;
                int bottom = range.getLastRow() + 1;
                merges.add(new MergedCells.Range(top, range.getFirstColumn(), bottom, range.getLastColumn()));
                if (merges.size() > MAX_MERGES) {
                    throw new BadInputException(path + " has more than the limit of " + MAX_MERGES
                            + " merged cells. Save the sheet as CSV.");
                }
            }
            default -> {}
        }
    }

    /** The library takes any letters for a column, and makes a row of that many cells. */
    private void requireOnSheet(@Nullable String cells) {
        if (cells != null && !CELLS.matcher(cells).matches()) {
            throw new BadInputException(path + " is damaged: no sheet has a cell " + Suggestions.quote(cells)
                    + ". Save it again as .xlsx or as CSV.");
        }
    }

    private static ZipEntry part(ZipFile zip, String ending) {
        return zip.stream()
                .filter(part -> part.getName().matches("(?i)(.*/)?" + ending))
                .findFirst()
                .orElseThrow();
    }

    private static void scan(ZipFile zip, ZipEntry part, Consumer<XMLStreamReader> onElement)
            throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = zip.getInputStream(part)) {
            XMLStreamReader reader = factory.createXMLStreamReader(in);
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                    onElement.accept(reader);
                }
            }
        }
    }

    private static byte[] withNumbers(ZipFile zip, ZipEntry sheet, boolean from1904) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry part : zip.stream().toList()) {
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = zip.getInputStream(part)) {
                    if (part.getName().equals(sheet.getName())) {
                        out.write(ISO_CELL.matcher(new String(in.readAllBytes(), UTF_8))
                                .replaceAll(cell -> "$1$2" + days(cell.group(3).strip(), from1904))
                                .getBytes(UTF_8));
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    /** A time, a duration or a date, as the number that a workbook would otherwise store. */
    private static double days(String iso, boolean from1904) {
        LocalDateTime epoch = CellFormats.epoch(from1904);
        String local = iso.replaceFirst("^T|Z$", "");
        Duration since = iso.startsWith("P")
                ? Duration.parse(iso)
                : Duration.between(
                        epoch,
                        !local.contains("-")
                                ? LocalTime.parse(local).atDate(epoch.toLocalDate())
                                : LocalDateTime.parse(local.contains("T") ? local : local + "T00:00"));
        return since.toMillis() / 86_400_000.0;
    }
}
