package org.itinerarybench.reports.internal.content;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.reports.internal.analysis.Grouping;
import org.itinerarybench.reports.internal.statistics.PairwiseTest;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;

/**
 * Puts a family of tests into words. It decides nothing.
 *
 * @param labels empty for one that takes no part
 * @param units what there may be too few of, such as runs
 */
record Verdicts(PairwiseTests tests, List<String> labels, String units) {
    /** For a column that says whom a test favours. */
    String better(PairwiseTest test) {
        return test.better().isPresent()
                ? labels.get(test.better().getAsInt())
                : test.contrast().tested() ? "not separated" : "not tested";
    }

    /** {@code estimate} names what the test may disagree with. */
    String note(PairwiseTest test, String estimate) {
        return switch (test.decision()) {
            case TOO_FEW -> "too few " + units;
            case NO_OVERALL_DIFFERENCE -> "Friedman's test finds no difference";
            case UNTESTED -> "no " + units + " in common";
            case FIRST_BETTER, SECOND_BETTER, NOT_SEPARATED -> test.disputed() ? "the " + estimate + " disagrees" : "";
        };
    }

    /** Such as "mine is significantly better than b, and is not separated from c". */
    String ofControl() {
        int control = tests.family().control();
        List<Integer> others = IntStream.range(0, labels.size())
                .filter(other -> other != control && !labels.get(other).isEmpty())
                .boxed()
                .toList();
        Map<String, List<Integer>> alike = Grouping.by(others, other -> relation(control, other));
        return labels.get(control) + " "
                + alike.keySet().stream()
                        .sorted(Comparator.comparing((String words) -> !words.contains("significantly"))
                                .thenComparing(words -> words))
                        .map(words -> words + Phrases.names(labels, requireNonNull(alike.get(words)).stream()))
                        .collect(joining(", and "));
    }

    private String relation(int control, int other) {
        if (tests.beats(control, other) || tests.beats(other, control)) {
            return tests.beats(control, other) ? "is significantly better than " : "is significantly worse than ";
        }
        if (!tests.tested(control, other)) {
            return "could not be tested against ";
        }
        boolean tooFew = tests.between(control, other).orElseThrow().decision() == PairwiseTest.Decision.TOO_FEW;
        return tooFew ? "has too few " + units + " to be told from " : "is not separated from ";
    }

    /** A sentence, with a leading space, on the pairs in which the test and the estimate disagree. */
    String disputes(String estimate) {
        List<String> pairs = new ArrayList<>();
        for (PairwiseTest test :
                tests.all().stream().filter(PairwiseTest::disputed).toList()) {
            pairs.add(better(test) + " over "
                    + labels.get(test.other(test.better().getAsInt())));
        }
        String sentence = " and the test disagree: the test favours %s, although the " + estimate + " does not.";
        return Phrases.about("The " + estimate + sentence, pairs.stream());
    }

    /** Such as "Holm's correction for all pairs". */
    static String correction(Optional<String> control) {
        return "Holm's correction for "
                + control.map(label -> "the comparisons with " + label).orElse("all pairs");
    }

    /** What the marks in a table mean, as a sentence with a leading space. {@code best} is what they refer to without a control. */
    static String legend(Optional<String> control, String best, Stream<PairwiseTests> families) {
        List<PairwiseTests> made = families.filter(PairwiseTests::anyTested).toList();
        boolean ahead = made.stream()
                .anyMatch(tests ->
                        tests.all().stream().anyMatch(test -> tests.ahead(test.first()) || tests.ahead(test.second())));
        String legend = " † is significantly worse than " + control.orElse(best)
                + (ahead ? ", and ‡ significantly better" : "") + " (5% level, " + correction(control) + ").";
        return made.isEmpty() ? "" : legend;
    }
}
