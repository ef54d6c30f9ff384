package org.itinerarybench.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** The parts of a workbook's archive, where the library does not tell of them or cannot read them. */
final class WorkbookParts {
    private static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String STRICT_RELATIONSHIPS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final Pattern ISO_CELL = Pattern.compile(
            "(<(?:\\w+:)?c\\b[^<>]*?)\\st=[\"']d[\"']([^<>]*+>(?:<[^<>]*f\\b[^<>]*>[^<]*+)*\\s*<(?:\\w+:)?v>)([^<]*+)");

    /** The {@code target} is the end of its part's name. A sheet that is one chart has no cells. */
    record Sheet(int index, String name, boolean hidden, String target, boolean chart) {}

    interface Visitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    final Path path;
    final List<Sheet> sheets = new ArrayList<>();

    /** Whether its writer left the formulas for a spreadsheet program to work out. */
    boolean awaitsCalculation;

    private final ZipFile zip;
    private final ZipEntry book;
    private boolean strict;
    private boolean from1904;

    WorkbookParts(Path path, ZipFile zip) throws IOException, XMLStreamException {
        this.path = path;
        this.zip = zip;
        this.book = part("workbook\\d*\\.xml");
        Map<String, String> targets = new HashMap<>();
        Set<String> charts = new HashSet<>();
        scan(part("_rels/workbook\\d*\\.xml\\.rels"), element -> {
            targets.put(attribute(element, "Id"), attribute(element, "Target").replaceFirst("^[./]+", ""));
            if (attribute(element, "Type").endsWith("/chartsheet")) {
                charts.add(attribute(element, "Id"));
            }
        });
        scan(book, element -> {
            from1904 |= element.getLocalName().equals("workbookPr") && isSet(element, "date1904");
            awaitsCalculation |= isSet(element, "fullCalcOnLoad");
            if (element.getLocalName().equals("sheet")) {
                strict = element.getAttributeValue(STRICT_RELATIONSHIPS, "id") != null;
                String id = element.getAttributeValue(strict ? STRICT_RELATIONSHIPS : RELATIONSHIPS, "id");
                boolean hidden = attribute(element, "state").matches("hidden|veryHidden");
                String target = targets.getOrDefault(id, "");
                sheets.add(new Sheet(sheets.size(), attribute(element, "name"), hidden, target, charts.contains(id)));
            }
        });
    }

    /** By its name or its number from 1, or else the first that shows cells. */
    Sheet choose(@Nullable String wanted) {
        List<Sheet> tables = sheets.stream().filter(sheet -> !sheet.chart).toList();
        if (wanted == null) {
            String charts = path + " has only charts. Name the workbook that has their cells.";
            return tables.stream().min(comparing(Sheet::hidden)).orElseThrow(() -> new BadInputException(charts));
        }
        Stream<Sheet> named = tables.stream().filter(sheet -> sheet.name.strip().equalsIgnoreCase(wanted.strip()));
        Stream<Sheet> numbered = tables.stream().filter(sheet -> wanted.equals(Integer.toString(sheet.index + 1)));
        String choices =
                Suggestions.choose(wanted, tables.stream().map(Sheet::name).toList());
        String none = path + " has no sheet " + Suggestions.quote(wanted) + " with cells. " + choices;
        return Stream.concat(named, numbered).findFirst().orElseThrow(() -> new BadInputException(none));
    }

    /** The library reads neither strict OOXML's namespace nor times in ISO's notation, so it gets a copy without them. */
    Callable<ReadableWorkbook> opener(ZipEntry sheet, boolean isoTimes) throws IOException {
        // The library cannot be asked for the formats of a workbook that has none.
        boolean styled = zip.stream().anyMatch(part -> part.getName().matches("(?i).*style[^/]*\\.xml"));
        ReadingOptions options = new ReadingOptions(styled, true);
        if (!strict && !isoTimes) {
            return () -> new ReadableWorkbook(path.toFile(), options);
        }
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(copy)) {
            for (ZipEntry part : zip.stream().toList()) {
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = zip.getInputStream(part)) {
                    if (strict && part.getName().equals(book.getName())) {
                        String text = IOUtils.toString(in, UTF_8);
                        IOUtils.write(text.replace(STRICT_RELATIONSHIPS, RELATIONSHIPS), out, UTF_8);
                    } else if (isoTimes && part.getName().equals(sheet.getName())) {
                        Matcher cells = ISO_CELL.matcher(IOUtils.toString(in, UTF_8));
                        IOUtils.write(cells.replaceAll(cell -> "$1$2" + days(cell.group(3))), out, UTF_8);
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
        byte[] bytes = copy.toByteArray();
        return () -> new ReadableWorkbook(new ByteArrayInputStream(bytes), options);
    }

    /** A time, a duration or a date, as the number that a workbook would otherwise store. */
    private double days(String written) {
        String iso = written.strip();
        LocalDateTime epoch = CellFormats.epoch(from1904);
        // Excel writes more digits of a second than java.time reads.
        String local = iso.replaceAll("^T|Z$|(?<=\\.\\d{9})\\d+", "");
        String dated = local.contains("-") ? local : epoch.toLocalDate() + "T" + local;
        String whole = dated.contains("T") ? dated : dated + "T00:00";
        Duration since =
                iso.startsWith("P") ? Duration.parse(local) : Duration.between(epoch, LocalDateTime.parse(whole));
        return since.toMillis() / 86_400_000.0;
    }

    ZipEntry part(String ending) {
        Predicate<ZipEntry> named = part -> part.getName().matches("(?i)(.*/)?" + ending);
        return zip.stream().filter(named).findFirst().orElseThrow();
    }

    void scan(ZipEntry part, Visitor visitor) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = zip.getInputStream(part)) {
            XMLStreamReader reader = factory.createXMLStreamReader(in);
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(reader);
                }
            }
        }
    }

    static String attribute(XMLStreamReader element, String name) {
        return requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    static boolean isSet(XMLStreamReader element, String name) {
        return attribute(element, name).matches("(?i)1|true");
    }
}
