package org.itinerarybench.inputs;

import java.util.regex.Pattern;

/** Knows the rows that close a spreadsheet by summing it up. */
public final class Totals {
    private static final Pattern LABEL = Pattern.compile(
            "(grand |overall |sub ?)?(average|avg|mean|median|total|totals|sum|count|summe|gesamt|insgesamt|durchschnitt|mittelwert|moyenne|somme|totale|totaux|promedio|media|suma|soma|somma|razem|srednia|totaal|gemiddelde|summa|medel|totalt|yhteensa|celkem|prumer|osszesen|toplam|ortalama|jumlah|rata rata|итого|всего|среднее|сумма|合计|合計|总计|總計|平均|平均值)( (general|generale|rating|score|gap|value|values|time))?");

    private Totals() {}

    /** Whether a row's name is a word such as Average or Total. */
    public static boolean labels(String name) {
        return name.length() < 40
                && LABEL.matcher(String.join(" ", Columns.words(name))).matches();
    }
}
