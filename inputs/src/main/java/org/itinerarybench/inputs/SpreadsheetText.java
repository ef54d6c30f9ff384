package org.itinerarybench.inputs;

/** Keeps users' text from running as a formula in a spreadsheet, in a way that can be undone. */
public final class SpreadsheetText {
    private static final String TRIGGERS = "=+-@\t\r'";

    private SpreadsheetText() {}

    public static String guard(String text) {
        return !text.isEmpty() && TRIGGERS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    public static String unguard(String cell) {
        boolean guarded = cell.length() > 1 && cell.charAt(0) == '\'' && TRIGGERS.indexOf(cell.charAt(1)) >= 0;
        return guarded ? cell.substring(1) : cell;
    }
}
