package org.itinerarybench.inputs;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads a sheet of an Excel workbook as a table. */
public final class Workbook {
    private static final int MAX_PARTS = 10_000;

    /** Only a sheet is streamed. Any other part is held, so it must be smaller. */
    private static final long MAX_HELD_BYTES = 16L << 20;

    private static final int MAX_TEXT_BYTES = 1 << 20;

    /** How a workbook stores a character that XML cannot hold, such as a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private Workbook() {}

    /** Whether the file is a ZIP archive, as a workbook is. */
    public static boolean holds(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        } catch (IOException e) {
            throw BadInputException.unreadable(path, e);
        }
    }

    /** @param merged whether a merged cell's value is in every cell that it covers */
    static TextFile sheet(Path path, @Nullable String wanted, boolean merged) {
        return guarded(path, () -> {
            try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
                requireWithinLimits(path, zip);
                // The library cannot be asked for the formats of a workbook that has none.
                boolean styled = zip.stream().anyMatch(part -> part.getName().matches("(?i).*style[^/]*\\.xml"));
                ReadingOptions options = new ReadingOptions(styled, true);
                try (ReadableWorkbook book = new ReadableWorkbook(path.toFile(), options)) {
                    List<Sheet> sheets = book.getSheets().toList();
                    Sheet sheet = choose(path, sheets, wanted);
                    SheetLayout layout = new SheetLayout(path, zip, sheet.getId(), book.isDate1904());
                    Rows rows = action -> read(path, sheet.getIndex(), layout, options, merged, action);
                    String among = sheets.size() > 1 ? " of " + sheets.size() : "";
                    String origin = "sheet " + Suggestions.quote(sheet.getName()) + among;
                    return TextFile.ofRows(path, rows, origin, line -> "row " + line, layout.notes());
                }
            }
        });
    }

    private static void read(
            Path path, int sheet, SheetLayout layout, ReadingOptions options, boolean merged, Predicate<Row> action) {
        try (ReadableWorkbook book = guarded(path, () -> layout.open(options));
                Stream<org.dhatim.fastexcel.reader.Row> stream =
                        guarded(path, () -> book.getSheet(sheet).orElseThrow().openStream())) {
            // The library counts rows that state no number from 0.
            AtomicLong line = new AtomicLong();
            Iterator<Row> rows = stream.map(row -> new Row(
                            line.updateAndGet(last -> Math.max(last + 1, row.getRowNum())),
                            row.stream()
                                    .map(cell -> cell == null ? "" : shown(cell, book.isDate1904()))
                                    .toList()))
                    .iterator();
            UnaryOperator<Row> filler = merged ? layout.mergedCells()::fill : row -> row;
            boolean wanted = true;
            while (wanted && guarded(path, rows::hasNext)) {
                wanted = action.test(filler.apply(rows.next()));
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(path, e);
        }
    }

    private static <T> T guarded(Path path, Callable<T> step) {
        try {
            return step.call();
        } catch (BadInputException e) {
            throw e;
        } catch (Exception e) {
            throw new BadInputException(
                    path + " is not an .xlsx workbook, or is damaged or cut off. Save it again as .xlsx or as CSV.", e);
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    path
                            + " unpacks to more than the limit of this JVM's memory. Save the sheet as CSV, or give Java more, as in java -Xmx2g.",
                    e);
        }
    }

    private static Sheet choose(Path path, List<Sheet> sheets, @Nullable String wanted) {
        if (wanted == null) {
            return sheets.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .findFirst()
                    .orElse(sheets.get(0));
        }
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        return Stream.concat(
                        sheets.stream().filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip())),
                        sheets.stream().filter(sheet -> wanted.equals(Integer.toString(sheets.indexOf(sheet) + 1))))
                .findFirst()
                .orElseThrow(() -> new BadInputException(path + " has no sheet " + Suggestions.quote(wanted) + ". "
                        + Suggestions.choose(wanted, names)));
    }

    /** Unpacks and counts, since the sizes that an archive states may be false. */
    private static void requireWithinLimits(Path path, ZipFile zip) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry part : zip.stream().limit(MAX_PARTS + 1).toList()) {
            boolean xml = part.getName().matches("(?i).*\\.(xml|rels)");
            boolean held = xml && !part.getName().matches("(?i).*(sheets/|pivotCache/|calcChain).*");
            long limit = Math.min(TextFile.MAX_BYTES - total, held ? MAX_HELD_BYTES : Long.MAX_VALUE);
            long size = 0;
            int text = 0;
            try (InputStream in = zip.getInputStream(part)) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    size += count;
                    for (int i = 0; xml && i < count; i++) {
                        text = buffer[i] == '<' ? 0 : text + 1;
                    }
                    if (size > limit || text > MAX_TEXT_BYTES || zip.size() > MAX_PARTS) {
                        throw new BadInputException(path + " unpacks to more than the limit of "
                                + (TextFile.MAX_BYTES >> 20) + " MB in all, " + (MAX_HELD_BYTES >> 20)
                                + " MB of shared text, 1 MB in a cell or " + MAX_PARTS
                                + " parts. Save the sheet as CSV.");
                    }
                }
            }
            total += size;
        }
    }

    /** Times, dates and percentages as the sheet shows them. Other numbers keep all their digits. */
    private static String shown(Cell cell, boolean from1904) {
        if (cell.getValue() instanceof BigDecimal number) {
            int id = requireNonNullElse(cell.getDataFormatId(), 0);
            String declared = requireNonNullElse(cell.getDataFormatString(), "");
            return CellFormats.show(number.doubleValue(), id, declared, from1904);
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null && !"".equals(cell.getRawValue())) {
            return "=" + cell.getFormula();
        }
        return cell.getType() == CellType.ERROR
                ? requireNonNullElse(cell.getRawValue(), "#ERROR")
                : ESCAPE.matcher(cell.getText())
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
