package org.itinerarybench.inputs;

import static org.itinerarybench.inputs.WorkbookParts.attribute;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** What a sheet says besides its values, which the library leaves out: merged cells, hidden rows and formulas that lack a value. */
final class SheetLayout {
    private static final int MAX_MERGES = 1_000_000;
    private static final Pattern CELLS = Pattern.compile("(?i)\\$?[A-Z]{1,3}\\$?\\d*(:\\$?[A-Z]{1,3}\\$?\\d*)?");

    final int index;
    final String origin;
    final Callable<ReadableWorkbook> opener;
    final List<CellRangeAddress> merges = new ArrayList<>();

    private final Path path;
    private final List<Integer> hiddenRows = new ArrayList<>();
    private final Set<CellAddress> uncalculated = new LinkedHashSet<>();

    /** The formulas whose stored value is 0, and whether any has another. */
    private final List<CellAddress> zeros = new ArrayList<>();

    private boolean calculated;
    private boolean isoTimes;
    private int row;
    private int column;

    /** That of the cell which is being read, or null outside one. */
    private @Nullable String type;

    SheetLayout(WorkbookParts book, @Nullable String wanted) throws IOException, XMLStreamException {
        WorkbookParts.Sheet sheet = book.choose(wanted);
        ZipEntry part = book.part(Pattern.quote(sheet.target()));
        this.path = book.path;
        this.index = sheet.index();
        this.origin = "sheet " + Suggestions.quote(sheet.name())
                + (book.sheets.size() > 1 ? " of " + book.sheets.size() : "");
        book.scan(part, this::note);
        // XlsxWriter stores 0 for every formula, where openpyxl stores nothing.
        if (book.awaitsCalculation && !calculated) {
            uncalculated.addAll(zeros);
        }
        this.opener = book.opener(part, isoTimes);
    }

    boolean lacksValue(long line, int column) {
        return uncalculated.contains(new CellAddress((int) line - 1, column));
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!hiddenRows.isEmpty()) {
            notes.add(
                    path + " has " + hiddenRows.size() + (hiddenRows.size() == 1 ? " hidden row" : " hidden rows")
                            + ", from row " + hiddenRows.get(0)
                            + ". Hidden rows are read like any other. To leave them out, delete them or copy the rest to a new sheet.");
        }
        if (!uncalculated.isEmpty()) {
            notes.add(path + " has formulas with no stored value, as in "
                    + uncalculated.iterator().next()
                    + ". To have them worked out, open it in a spreadsheet program, recalculate it and save it.");
        }
        return notes;
    }

    private void note(XMLStreamReader element) throws XMLStreamException {
        switch (element.getLocalName()) {
            case "row" -> {
                String number = attribute(element, "r");
                row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
                column = -1;
                if (WorkbookParts.isSet(element, "hidden")) {
                    hiddenRows.add(row);
                }
            }
            case "c" -> {
                String address = onSheet(attribute(element, "r"));
                column = address.isEmpty() ? column + 1 : new CellAddress(address).getColumn();
                type = attribute(element, "t");
                isoTimes |= type.equals("d");
            }
            case "f" -> {
                if (type != null && !type.equals("inlineStr")) {
                    uncalculated.add(new CellAddress(row - 1, column));
                }
            }
            case "v" -> noteValue(new CellAddress(row - 1, column), element.getElementText());
            case "mergeCell" -> {
                merges.add(CellRangeAddress.valueOf(onSheet(attribute(element, "ref"))));
                if (merges.size() > MAX_MERGES) {
                    throw new BadInputException(path + " has more than the limit of " + MAX_MERGES
                            + " merged cells. Save the sheet as CSV.");
                }
            }
            default -> type = null;
        }
    }

    /** A formula may well give an empty text, but not an empty number. */
    private void noteValue(CellAddress cell, String value) {
        if ((!value.isEmpty() || "str".equals(type)) && uncalculated.remove(cell)) {
            if (value.equals("0")) {
                zeros.add(cell);
            } else {
                calculated = true;
            }
        }
    }

    /** The library takes any letters for a column, and makes a row of that many cells. */
    private String onSheet(String cells) {
        if (!cells.isEmpty() && !CELLS.matcher(cells).matches()) {
            throw new BadInputException(path + " is damaged: no sheet has a cell " + Suggestions.quote(cells)
                    + ". Save it again as .xlsx or as CSV.");
        }
        return cells;
    }
}
