package org.itinerarybench.reports.internal.charts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.inputs.internal.Lists;

/** Gives each label its look. Its colour follows from the label alone, so that it is the same in every report. */
public final class Looks {
    private static final List<String> BUILT_IN = List.of("ts", "sa", "ga", "pso", "aco", "lns", "exact", "ils");

    public final Layout layout;
    private final Map<Cell, Look> looks = new HashMap<>();

    /** From all stored cells and what they are shown as, so that no choice of algorithms changes a look. */
    public Looks(Map<Cell, Cell> shownAs, Layout layout) {
        this.layout = layout;
        Map<String, Integer> forms = new HashMap<>();
        List<String> names = Lists.map(shownAs.values(), cell -> unlabelled(cell.entry()));
        Lists.filter(BUILT_IN, names::contains).forEach(name -> forms.put(name, BUILT_IN.indexOf(name)));
        Map<String, List<String>> variants = new HashMap<>();
        Map<String, Color> colours = new LinkedHashMap<>();
        shownAs.forEach((stored, shown) -> {
            String name = unlabelled(shown.entry());
            // Colours may come out alike, so markers differ for as long as there are any left.
            int form = random(name).nextInt(Look.FORMS);
            for (int tried = 0; tried < Look.FORMS && forms.containsValue(form); tried++) {
                form = (form + 1) % Look.FORMS;
            }
            forms.putIfAbsent(name, form);
            List<String> own = variants.computeIfAbsent(name, unused -> new ArrayList<>());
            String variant = shown.renamed("", name).treatment();
            if (!own.contains(variant)) {
                own.add(variant);
            }
            Color colour = colour(name, shown.treatment(), shown.entry(), name, stored.entry());
            colours.putIfAbsent(name, colour);
            List<Color> earlier = List.copyOf(colours.values())
                    .subList(0, List.copyOf(colours.keySet()).indexOf(name));
            int kind = own.indexOf(variant) + (BUILT_IN.contains(name) ? 0 : alike(colour, earlier));
            looks.put(shown, Look.of(forms.getOrDefault(name, 0), kind).as(shown.treatment(), colour));
        });
    }

    public Look of(Cell shown) {
        return looks.getOrDefault(shown, Look.of(0, 0));
    }

    /** For a series that is no algorithm, beside the earlier ones of its figure. */
    public Look of(String label, Collection<Look> earlier) {
        Color colour = colour(unlabelled(label), label, label(label), unlabelled(label));
        int kind = alike(colour, Lists.map(earlier, Look::colour));
        return label.isEmpty() ? Look.of(0, 0) : Look.of(earlier.size(), kind).as(label(label), colour);
    }

    /** How many of the others are hard to tell from a colour. Each of those gets another kind of line and marker. */
    private static int alike(Color colour, List<Color> others) {
        Function<Color, double[]> parts = own -> new double[] {own.getRed(), own.getGreen(), own.getBlue()};
        return (int) Lists.count(others, other -> MathArrays.distance(parts.apply(colour), parts.apply(other)) < 80);
    }

    /** What the author calls a measure, a factor or a value. */
    public String label(String name, String otherwise) {
        return layout.style.label(name, otherwise);
    }

    public String label(String name) {
        return label(name, name);
    }

    private String unlabelled(String shown) {
        Predicate<String> named = name -> shown.equals(layout.style.labels.get(name));
        return Lists.first(layout.style.labels.keySet(), named).orElse(shown);
    }

    /** The author's for the first of the keys that has one, or else the name's own. */
    private Color colour(String name, String... keys) {
        Random random = random(name);
        float hue = random.nextFloat();
        // Yellows and greens are too pale on white at the brightness that suits the others.
        float brightness = random.nextFloat(0.55f, 0.95f) * (hue > 0.12 && hue < 0.52 ? 0.75f : 1);
        Color own = BUILT_IN.contains(name)
                ? Look.of(BUILT_IN.indexOf(name), 0).colour()
                : Color.getHSBColor(hue, random.nextFloat(0.6f, 1), brightness);
        Stream.of(keys).filter(layout.style.colours::containsKey).forEach(layout.style.unused::remove);
        Stream<Integer> chosen = Stream.of(keys).map(layout.style.colours::get).filter(Objects::nonNull);
        return chosen.findFirst().map(Color::new).orElse(own);
    }

    private static Random random(String name) {
        return new Random(UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).getMostSignificantBits());
    }
}
