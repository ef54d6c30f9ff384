package org.itinerarybench.datasets.internal.hours;

import java.util.List;
import java.util.stream.IntStream;

/** The names of weekdays. Days are numbered from Monday, 0. */
public final class Weekdays {
    static final List<String> CODES = List.of("Mo", "Tu", "We", "Th", "Fr", "Sa", "Su");

    private static final List<String> NAMES = List.of(
            "mo mon monday mondays montag lundi lunes lunedi maandag segunda poniedzialek senin",
            "tu tue tues tuesday tuesdays di dienstag mardi martes martedi dinsdag terca wtorek selasa",
            "we wed weds wednesday wednesdays mi mittwoch mercredi miercoles mercoledi woensdag quarta sroda rabu",
            "th thu thur thurs thursday thursdays do donnerstag jeudi jueves giovedi donderdag quinta czwartek kamis",
            "fr fri friday fridays freitag vendredi viernes venerdi vrijdag sexta piatek jumat",
            "sa sat saturday saturdays samstag samedi sabado sabato zaterdag sobota sabtu",
            "su sun sunday sundays so sonntag dimanche domingo domenica zondag niedziela minggu");

    private Weekdays() {}

    /** The days that a word in lower case and without accents means; none if it is another word. */
    public static List<Integer> of(String word) {
        return switch (word) {
            case "weekday", "weekdays" -> List.of(0, 1, 2, 3, 4);
            case "weekend", "weekends" -> List.of(5, 6);
            default ->
                IntStream.range(0, 7)
                        .filter(day -> (" " + NAMES.get(day) + " ").contains(" " + word + " "))
                        .boxed()
                        .toList();
        };
    }
}
