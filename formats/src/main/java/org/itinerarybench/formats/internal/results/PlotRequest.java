package org.itinerarybench.formats.internal.results;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** A figure that an author asks for, as in {@code y=gap x=accepts series=solver}. */
public record PlotRequest(Map<String, String> parts) {
    /** Those of an experiment. Its solvers' parameters are factors too. */
    public static final List<String> FACTORS = List.of(
            "algorithm", "solver", "population", "dataset", "venues", "days", "budget", "jvm", "machine", "input");

    public static final List<String> MEASURES =
            List.of("fitness", "gap", "spread", "gap-spread", "evaluations", "runtime", "allocation");

    public static PlotRequest parse(String text) {
        PlotRequest plot = new PlotRequest(new HashMap<>());
        // A value may have spaces and equals signs of its own, as labels do.
        for (String part : Suggestions.label(text).split(" +(?=\\w+=)", -1)) {
            String[] pair = part.split("=", 2);
            require("a part of a plot", pair[0], List.of("y", "x", "series", "panels", "over", "name"));
            if (pair.length < 2 || pair[1].isBlank() || plot.parts.put(pair[0], pair[1]) != null) {
                throw new BadInputException("--plot: give " + pair[0] + " one value, as in 'y=gap x=venues'.");
            }
        }
        List<String> factors = plot.factors();
        boolean twice = Set.copyOf(factors).size() < factors.size();
        if (plot.get("y").isEmpty() || plot.list("x").size() > 1 || twice) {
            throw new BadInputException(
                    "--plot needs y, and takes one x and each factor once, as in 'y=gap x=venues'.");
        }
        return plot;
    }

    /** Empty if it was left out. */
    public String get(String key) {
        return parts.getOrDefault(key, "");
    }

    public List<String> list(String key) {
        return get(key).isEmpty() ? List.of() : List.of(get(key).split(" *, *", -1));
    }

    public List<String> factors() {
        return Lists.concat(list("x"), list("series"), list("panels"));
    }

    public void requireAmong(Collection<String> measures, Collection<String> factors) {
        require("a measure here", get("y"), measures);
        factors().forEach(factor -> require("a factor here", factor, factors));
    }

    public static void require(String what, String word, Collection<String> choices) {
        if (!choices.contains(word)) {
            String offer = ". The choices are " + String.join(", ", choices) + ".";
            throw new BadInputException("--plot: " + Suggestions.quote(word) + " is not " + what + offer);
        }
    }
}
