package org.itinerarybench.benchmarks.bisect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.itinerarybench.benchmarks.builds.BuildFailure;
import org.itinerarybench.benchmarks.gate.Terms;
import org.itinerarybench.benchmarks.git.Commits;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.OutcomeFormats;
import org.itinerarybench.reports.internal.tables.Digits;

/** Halves a range of commits with the gate. Each is compared with the good end, so that small losses on the way add up. */
public final class Bisection {
    /** An inconclusive gate is repeated with so many times the effort, twice at most. */
    private static final int MORE_EFFORT = 3;

    private final CommitRange range;
    private final Suspects suspects;
    private final Bench bench;
    private final Terms terms;
    private final List<String> accepted;
    private final Consumer<String> say;
    private final List<OutcomeFormats.Step> steps = new ArrayList<>();
    private final Map<String, Look> judged = new LinkedHashMap<>();

    /** What it needs of git and the gate. */
    public interface Bench {
        /** Throws a {@link BuildFailure} if a commit cannot be built, and a {@link BadInputException} if it cannot be loaded. */
        Outcome gate(String old, String now, Terms terms) throws IOException;

        /** Whether it is known without measuring that the two do not differ in what is asked for. */
        boolean alike(String one, String other, Terms terms) throws IOException;

        Optional<String> shared(String one, String other);

        String subject(String id);
    }

    /** The gate that shows the finding best, and the finding. If that names no commit, {@code clear} says whether there is none. */
    public record Result(Outcome outcome, OutcomeFormats.Blame blame, boolean clear) {}

    /** {@code open} is what has neither regressed nor been cleared. */
    private record Look(String old, Outcome outcome, Set<Aspect> open, int effort) {
        boolean bad() {
            return !outcome.regressions().isEmpty();
        }
    }

    public Bisection(CommitRange range, Bench bench, Terms terms, List<String> accepted, Consumer<String> say) {
        this.range = range;
        this.suspects = new Suspects(range.parents());
        this.bench = bench;
        this.terms = terms;
        this.accepted = accepted;
        this.say = say;
    }

    public Result run() throws IOException {
        String last = suspects.bad();
        say.accept(range.describe() + "The ends: " + title(last) + " against " + title(range.good()));
        Look ends = look(range.good(), last, Set.of(), 1, false);
        if (!ends.bad()) {
            boolean clear = ends.open.isEmpty() && !ends.outcome.lacking();
            String worse = accepted.isEmpty() ? "" : ", other than what was accepted";
            String found = !clear
                    ? "The gate cannot tell whether the ends differ"
                    : !accepted.isEmpty() || ends.outcome.improved()
                            ? "Nothing is worse at the bad end" + worse
                            : "The ends do not differ beyond the threshold";
            String finding = ends.outcome.lacking()
                    ? "Some benchmarks fail or are missing at one end, and no other is worse, so no commit is named. For a failure, use git bisect."
                    : found + ", so no commit is named.";
            return result(ends.outcome, List.of(), clear, List.of(finding));
        }
        note(last, "bad", ends.outcome.figures(ends.outcome.regressions()));
        Look first = new Look(ends.old, ends.outcome, Set.of(), ends.effort);
        judged.put(last, first);
        for (Optional<String> next = suspects.next(); next.isPresent(); next = suspects.next()) {
            first = step(next.get(), first, ends.effort);
        }
        return confirmed(first, ends, last);
    }

    /** Returns the look at the earliest commit that is known to be bad, which so far is {@code first}. */
    private Look step(String id, Look first, int effort) throws IOException {
        Set<Aspect> focus = new HashSet<>(Lists.concat(first.outcome.regressions(), first.open));
        int left = suspects.all().size();
        say.accept(left + " commits are left, for about " + Digits.count(CommitRange.halvings(left), "step")
                + ". Next: " + title(id));
        Look look;
        try {
            look = judge(id, focus, effort);
            judged.put(id, look);
        } catch (BuildFailure | BadInputException e) {
            suspects.skip(id);
            note(id, "skipped", reason(e));
            return first;
        }
        if (look.bad()) {
            suspects.isBad(id);
            note(id, "bad", look.outcome.figures(look.outcome.regressions()));
        } else if (look.open.isEmpty()) {
            suspects.isGood(id);
            note(id, "good", look.outcome.figures(focus));
        } else {
            suspects.skip(id);
            note(id, "skipped", look.outcome.figures(look.open));
        }
        return look.bad() ? look : first;
    }

    /** Takes over what was found for a commit with the same code, if any. That has no old side, since it is no gate of this one. */
    private Look judge(String id, Set<Aspect> focus, int effort) throws IOException {
        Terms asked = new Terms(terms.thresholds(), terms.limit(), false, focus, 1);
        for (Map.Entry<String, Look> other : judged.entrySet()) {
            Look look = other.getValue();
            if (!look.old.isEmpty() && bench.alike(other.getKey(), id, asked)) {
                say.accept("It is not measured, since nothing has changed against " + title(other.getKey()) + ".");
                return new Look("", look.outcome.about(focus), look.open, look.effort);
            }
        }
        return lookFromFork(id, focus, effort);
    }

    /**
     * A branch that left before the good end lacks its gains, and would look worse than it. But it may also have picked that end's
     * own changes. So any change since the fork is held against the good end too.
     */
    private Look lookFromFork(String id, Set<Aspect> focus, int effort) throws IOException {
        String fork = bench.shared(range.good(), id)
                .orElseThrow(() -> new BadInputException("It has no history in common with the good end."));
        Look own = look(fork, id, focus, effort, false);
        if (fork.equals(range.good()) || (!own.bad() && !own.outcome.improved())) {
            return own;
        }
        Look second = look(range.good(), id, focus, effort, false);
        if (own.bad() ? !second.bad() && second.outcome.improved() : second.bad()) {
            throw new BadInputException(
                    "Its branch left before the good end, and it is better than one of the two and worse than the other.");
        }
        return second;
    }

    private Look look(String old, String now, Set<Aspect> focus, int least, boolean explain) throws IOException {
        Outcome outcome = null;
        Set<Aspect> asked = focus;
        for (int effort = least; ; effort *= MORE_EFFORT) {
            Outcome latest = bench.gate(old, now, new Terms(terms.thresholds(), terms.limit(), explain, asked, effort))
                    .about(asked);
            outcome = outcome == null
                    ? latest.accepting(focus.isEmpty() ? accepted : List.of())
                    : outcome.revised(latest);
            asked = outcome.undecided();
            if (!outcome.regressions().isEmpty() || asked.isEmpty() || effort >= least * MORE_EFFORT * MORE_EFFORT) {
                Set<Aspect> open = new HashSet<>(focus.isEmpty() ? asked : focus);
                open.removeAll(outcome.cleared());
                open.removeAll(outcome.regressions());
                return new Look(old, outcome, open, effort);
            }
            say.accept("That is inconclusive. Measuring " + effort * MORE_EFFORT + " times as long...");
        }
    }

    /** Gates what is left against the commit before it, which shows how much of the whole loss is its own. */
    private Result confirmed(Look first, Look ends, String last) throws IOException {
        String bad = suspects.bad();
        List<String> commits = suspects.all();
        // A merge may bring the good end's gains with it, and those would hide its loss.
        String before = suspects.lastGood().stream()
                .min(Comparator.comparing(id -> !bench.shared(range.good(), id).equals(Optional.of(range.good()))))
                .orElse(range.good());
        List<String> findings = new ArrayList<>();
        Look own = first;
        if (terms.explain() || !before.equals(first.old)) {
            say.accept("Last: " + title(bad) + " against " + title(before));
            try {
                own = look(before, bad, first.outcome.regressions(), ends.effort, terms.explain());
            } catch (BuildFailure | BadInputException e) {
                findings.add("It could not be compared with the commit before it. " + reason(e));
            }
        }
        String start = own.bad() ? "The first bad commit is " : "The first commit beyond the threshold is ";
        String skipped = ", since those before " + Commits.brief(bad) + " were skipped.";
        String named = commits.size() > 1
                ? "The first bad commit is one of " + commits.size() + skipped
                : start + title(bad) + ".";
        String doubt = " But the gate finds no regression from " + Commits.brief(before)
                + " to there, so the loss may have built up over several commits. A lower --threshold finds the first.";
        findings.add(0, own.bad() ? named : named + doubt);
        Set<Aspect> more = ends.outcome.worseThan(own.bad() ? own.outcome : first.outcome);
        if (!more.isEmpty() && !bad.equals(last)) {
            findings.add("That is not all that changed from end to end (" + ends.outcome.figures(more)
                    + "). For the rest, bisect " + Commits.brief(bad) + " " + Commits.brief(last) + ".");
        }
        if (!ends.outcome.undecided().isEmpty() || ends.outcome.lacking()) {
            findings.add("Some benchmarks gave no verdict at the ends, and were not followed. The ends had "
                    + ends.outcome.tally() + ".");
        }
        return result(own.outcome.withWarnings(ends.outcome.warnings()), commits, own.bad(), findings);
    }

    private Result result(Outcome outcome, List<String> commits, boolean clear, List<String> findings) {
        return new Result(
                outcome, new OutcomeFormats.Blame(findings, commits, !commits.isEmpty() && clear, steps), clear);
    }

    private static String reason(RuntimeException failure) {
        return failure instanceof BuildFailure build
                ? build.reason
                : Suggestions.oneLine(String.valueOf(failure.getMessage()));
    }

    private void note(String id, String verdict, String why) {
        steps.add(new OutcomeFormats.Step(id, bench.subject(id), verdict, why));
        say.accept(Commits.brief(id) + " is " + verdict + ": " + Suggestions.oneLine(why));
    }

    private String title(String id) {
        return Commits.brief(id) + " (" + bench.subject(id) + ")";
    }
}
