package org.itinerarybench.inputs;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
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

    /** @param asShown false to read as {@link TextFile#ofUnmergedTable} does */
    static TextFile sheet(Path path, @Nullable String wanted, boolean asShown) {
        SheetLayout layout = guarded(path, () -> {
            try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
                requireWithinLimits(path, zip);
                return new SheetLayout(new WorkbookParts(path, zip), wanted);
            }
        });
        Rows rows = action -> read(path, layout, asShown, action);
        return TextFile.ofRows(path, rows, layout.origin, line -> "row " + line, layout.notes());
    }

    private static void read(Path path, SheetLayout layout, boolean asShown, Predicate<Row> action) {
        try (ReadableWorkbook book = guarded(path, layout.opener);
                Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(
                        path, () -> book.getSheet(layout.index).orElseThrow().openStream())) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            MergedCells merged = new MergedCells(asShown ? layout.merges : List.of());
            long line = 0;
            for (boolean wanted = true; wanted && guarded(path, rows::hasNext); ) {
                org.dhatim.fastexcel.reader.Row row = rows.next();
                // The library counts rows that state no number from 0.
                line = Math.max(line + 1, row.getRowNum());
                List<String> cells = shown(row, line, layout, book.isDate1904(), asShown);
                wanted = action.test(merged.fill(new Row(line, cells)));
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
            String fix = "Save the sheet as CSV, or give Java more, as in java -Xmx2g.";
            throw new BadInputException(path + " unpacks to more than the limit of this JVM's memory. " + fix, e);
        }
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

    /** A formula without a value is given as its text, so that a reader which needs it refuses it. A row of nothing else is empty. */
    private static List<String> shown(
            org.dhatim.fastexcel.reader.Row row, long line, SheetLayout layout, boolean from1904, boolean asShown) {
        List<String> cells = new ArrayList<>();
        row.forEach(cell -> cells.add(cell == null ? "" : shown(cell, from1904, asShown)));
        if (asShown && !String.join("", cells).isBlank()) {
            row.stream()
                    .filter(cell -> cell != null && layout.lacksValue(line, cell.getColumnIndex()))
                    .forEach(cell -> cells.set(cell.getColumnIndex(), "=" + cell.getFormula()));
        }
        return cells;
    }

    /** Times, dates and percentages as the sheet shows them. Other numbers keep all their digits. */
    private static String shown(Cell cell, boolean from1904, boolean regional) {
        if (cell.getValue() instanceof BigDecimal number) {
            int id = requireNonNullElse(cell.getDataFormatId(), 0);
            String implied = regional ? CellFormats.regional(id, number.doubleValue()) : "";
            return CellFormats.show(
                    number.doubleValue(), requireNonNullElse(cell.getDataFormatString(), implied), from1904);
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
