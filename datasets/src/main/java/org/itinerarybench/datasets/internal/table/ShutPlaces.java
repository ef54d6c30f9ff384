package org.itinerarybench.datasets.internal.table;

import java.util.List;
import java.util.function.Predicate;
import org.itinerarybench.datasets.internal.hours.CellKind;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.internal.Lists;

/** Finds the columns that mark places as shut, for good or for now. */
final class ShutPlaces {
    private static final List<String> YES = Columns.words(
            "true yes y x 1 ja j oui sí sim tak да так ya kyllä ano evet igen da ναι có wahr vrai verdadero vero verdadeiro waar prawda истина 是 はい 예");
    private static final List<String> NO = Columns.words(
            "false no n 0 nein non não nee nie нет ні tidak nej nei ei ne hayır nem nu όχι không falsch faux falso onwaar fałsz ложь 否 いいえ 아니오");
    private static final List<String> OPEN = Columns.words(
            "isopen geöffnet offen ouvert abierto aperto aberto geopend otwarte czynne открыто работает öppet åbent åpent avoinna otevřeno açık 是否开放 是否营业 営業中 영업중");

    private ShutPlaces() {}

    /** The cells that say so, under a header for shut or for open places, or in words of their own. */
    static List<String> marks(SurveyedColumn column) {
        String header = plain(column.header());
        boolean headed = CellKind.saysShut(String.join(" ", column.words()));
        Predicate<String> shut = cell -> header.equals("dateclosed") || CellKind.saysShut(cell);
        Predicate<String> yes = cell -> headed && YES.contains(plain(cell));
        Predicate<String> no = cell -> OPEN.contains(header) && NO.contains(plain(cell));
        return Lists.filter(column.cells(), shut.or(yes).or(no));
    }

    /** Whether it is a column of yes and no, with some yes. */
    static boolean ticked(SurveyedColumn column) {
        List<String> answers =
                Lists.filter(Lists.map(column.cells(), ShutPlaces::plain), answer -> !NO.contains(answer));
        return !answers.isEmpty() && YES.containsAll(answers);
    }

    /** A data frame writes 1 as 1.0. */
    private static String plain(String text) {
        return String.join("", Columns.words(text.replaceFirst("\\.0$", "").replaceFirst("[✓✔]", "x")));
    }
}
