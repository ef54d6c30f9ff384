package org.itinerarybench.datasets.internal.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.internal.Lists;

/** Works out which coordinate comes first in a column of pairs. */
final class PairOrder {
    private static final Pattern LONGITUDE_FIRST = Pattern.compile(
            ".*(lon|lng|lange|laenge|dlug|долг|经).*(lat|breit|szer|шир|纬).*|(.*(coordinates|coords|position))?xy");
    private static final Pattern LATITUDE_FIRST =
            Pattern.compile(".*(lat|breit|szer|шир|纬).*(lon|lng|lange|laenge|dlug|долг|经).*");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,3}\\.\\d+");
    private static final int POLE = 90;

    /** By the option, the header, or numbers that are no latitudes. Text has the latitude first, as maps show it, but arrays have either. */
    static boolean longitudeFirst(Table table, int column, ParsedOptions settings, Faults faults) {
        String header = String.join("", table.words(column));
        if (settings.has("pair-order")) {
            return settings.is("pair-order", "lon,lat");
        }
        boolean named = LONGITUDE_FIRST.matcher(header).matches();
        boolean infers = Reading.of(settings).has(Reading.Step.INFER_PAIR_ORDER);
        if (named || !infers || LATITUDE_FIRST.matcher(header).matches()) {
            return named;
        }
        List<String> cells = Lists.filter(table.sample(column), cell -> !Degrees.isPoint(cell));
        IntPredicate beyondPole = position -> cells.stream()
                .flatMap(cell -> NUMBER.matcher(cell).results().skip(position).limit(1))
                .anyMatch(number -> Math.abs(Double.parseDouble(number.group())) > POLE);
        if (beyondPole.test(0) == beyondPole.test(1) && cells.stream().anyMatch(cell -> cell.startsWith("["))) {
            faults.add(table.at(table.header(), column)
                    + ": nothing says whether the latitude or the longitude comes first. GeoJSON and Mapbox"
                    + " have the longitude first. Give --pair-order lon,lat or --pair-order lat,lon.");
        }
        return beyondPole.test(0) && !beyondPole.test(1);
    }
}
