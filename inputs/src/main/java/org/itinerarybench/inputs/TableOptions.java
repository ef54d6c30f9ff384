package org.itinerarybench.inputs;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a table cannot always tell about itself.
 *
 * @param encoding the code page of a file that is not Unicode, or null
 * @param decimalMark a comma or a point, or null to go by the file's other numbers
 * @param sheet a workbook's sheet by its name or its number from 1, or null for the first
 */
public record TableOptions(
        @Nullable Charset encoding,
        @Nullable Character decimalMark,
        @Nullable String sheet) {
    public TableOptions(@Nullable Charset encoding, @Nullable Character decimalMark) {
        this(encoding, decimalMark, null);
    }

    public TableOptions withSheet(@Nullable String nameOrNumber) {
        return new TableOptions(encoding, decimalMark, nameOrNumber);
    }

    public static final TableOptions DETECT = new TableOptions(null, null);

    /** From the text of {@code --encoding} and {@code --decimal}. */
    public static TableOptions parse(@Nullable String encoding, @Nullable String decimal) {
        List<String> marks = List.of("comma", "point");
        if (decimal != null && !marks.contains(decimal)) {
            throw new BadInputException(
                    Suggestions.quote(decimal) + " is not a decimal mark. " + Suggestions.choose(decimal, marks));
        }
        return new TableOptions(
                encoding == null ? null : TextFile.charset(encoding),
                decimal == null ? null : Character.valueOf(decimal.equals("comma") ? ',' : '.'));
    }
}
