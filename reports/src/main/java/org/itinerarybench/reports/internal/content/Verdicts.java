package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.PairwiseTest;
import org.itinerarybench.reports.internal.statistics.PairwiseTest.Decision;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;

/**
 * Puts a family of tests into words. It decides nothing.
 *
 * @param labels empty for one that takes no part
 * @param units what there may be too few of, such as runs
 */
record Verdicts(PairwiseTests tests, List<String> labels, String units) {
    static final int MAX_NAMED = 4;

    private enum Relation {
        BETTER("is significantly better than"),
        WORSE("is significantly worse than"),
        LEVEL("is not separated from"),
        TOO_FEW("has too few %s for a test to tell it from"),
        UNTESTED("was not tested against");

        final String words;

        Relation(String words) {
            this.words = words;
        }
    }

    /** For a column that says whom a test favours. */
    String better(PairwiseTest test) {
        return test.better().map(labels::get).orElse(test.contrast().tested() ? "not separated" : "not tested");
    }

    /** {@code estimate} names what the test may disagree with. */
    String note(PairwiseTest test, String estimate) {
        return switch (test.decision()) {
            case TOO_FEW -> "too few " + units;
            case NO_OVERALL_DIFFERENCE -> "Friedman's test finds no difference";
            case UNTESTED -> "no " + units + " on which both have a mean";
            case FIRST_BETTER, SECOND_BETTER, NOT_SEPARATED -> test.disputed() ? "the " + estimate + " disagrees" : "";
        };
    }

    /** Sentences on how one stands to some others. */
    String standing(int subject, List<Integer> others) {
        List<Integer> rivals = Lists.filter(
                others, other -> other != subject && !labels.get(other).isEmpty());
        List<String> sentences = new ArrayList<>();
        new TreeMap<>(Lists.groups(rivals, other -> relation(subject, other)))
                .forEach((relation, alike) ->
                        sentences.add(relation.words.replace("%s", units) + " " + names(alike, subject)));
        return labels.get(subject) + " " + String.join(". It ", sentences) + ".";
    }

    String ofControl() {
        return standing(tests.control.orElseThrow(), Lists.indices(labels.size()));
    }

    /** A long group goes by its size, and by those that it lacks if they are few. {@code subject} is negative, or is held against it. */
    String names(List<Integer> group, int subject) {
        if (group.size() <= MAX_NAMED) {
            return Phrases.list(Lists.map(group, labels::get));
        }
        List<String> rest =
                new ArrayList<>(Lists.filter(labels, label -> !label.isEmpty() && labels.indexOf(label) != subject));
        String all = rest.size() + (subject < 0 ? " algorithms" : " others");
        rest.removeAll(Lists.map(group, labels::get));
        String but = Phrases.when(rest.size() <= 2, " (all but " + Phrases.list(rest) + ")");
        return rest.isEmpty() ? "all " + all : group.size() + " of the " + all + but;
    }

    private Relation relation(int subject, int other) {
        return switch (tests.between(subject, other).map(PairwiseTest::decision).orElse(Decision.UNTESTED)) {
            case FIRST_BETTER, SECOND_BETTER -> tests.beats(subject, other) ? Relation.BETTER : Relation.WORSE;
            case NOT_SEPARATED, NO_OVERALL_DIFFERENCE -> Relation.LEVEL;
            case TOO_FEW -> Relation.TOO_FEW;
            case UNTESTED -> Relation.UNTESTED;
        };
    }

    /** A sentence, with a leading space, on the pairs in which the test and the estimate disagree. */
    String disputes(String estimate) {
        Stream<String> pairs = tests.all().stream()
                .filter(PairwiseTest::disputed)
                .map(test -> better(test) + " over "
                        + labels.get(test.other(test.better().orElseThrow())));
        String sentence = " and the test disagree: the test favours %s, although the " + estimate + " does not.";
        return Phrases.about("The " + estimate + sentence, pairs);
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
