package org.itinerarybench.inputs;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** The names of units in several languages, in lower case and without accents. */
public final class Units {
    private static final Map<String, Double> MINUTES = byWord(Map.of(
            "h hr hrs hour hours std stunde stunden heure heures hora horas ora ore uur uren timme timmar timer tuntia tunti godz godzina godziny godzin hod hodin hodiny saat jam ч час часа часы часов часах 小时 小時 時間",
                    60.0,
            "m min mins minute minutes mn minuten minuto minutos minuti minuut minuter minutter minuuttia minuta minuty minut dakika menit мин минут минуты минутах 分 分钟 分鐘",
                    1.0,
            "s sec secs second seconds sek sekunde sekunden seconde secondes segundo segundos secondi seconden sekund sekundy detik сек секунд секунды 秒",
                    1.0 / 60));

    private static final Map<String, Double> KILOMETRES = byWord(Map.of(
            "km kms kilometre kilometres kilometer kilometers kilometern kilometros kilometri chilometri quilometros км 公里",
            1.0,
            "mi mile miles meilen millas miglia milhas",
            1.609344,
            "metre metres meter meters metern metro metros metri metry metrow метры метров 米",
            0.001,
            "ft feet",
            0.0003048,
            "yd yards",
            0.0009144));

    private Units() {}

    /** The minutes in a unit of time. "m" is one, though it may also be metres. */
    public static OptionalDouble minutesIn(String word) {
        return find(MINUTES, word);
    }

    public static OptionalDouble kilometresIn(String word) {
        return find(KILOMETRES, word);
    }

    private static OptionalDouble find(Map<String, Double> units, String word) {
        Double size = units.get(word);
        return size == null ? OptionalDouble.empty() : OptionalDouble.of(size);
    }

    private static Map<String, Double> byWord(Map<String, Double> lists) {
        Map<String, Double> units = new HashMap<>();
        lists.forEach((words, size) -> Field.words(words).forEach(word -> units.put(word, size)));
        return units;
    }
}
