package org.itinerarybench.reports.internal.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.history.Changes.Change;
import org.itinerarybench.reports.internal.history.Finding.Standing;

/** All that a history shows: its changes, its changes of environment, and what has stopped. */
final class Findings {
    final List<Finding> all = new ArrayList<>();
    final List<Shift> shifts;

    /** Those that are not accepted. */
    final List<Absences.Absence> stopped;

    final Absences absences;

    private final Set<String> acceptedCommits;
    private final Set<Factors> accepted;
    private final Thresholds thresholds;
    private final Map<Trend, List<Change>> changes;
    private final Map<Trend, List<Shift>> leaving;
    private final Map<Shift, Optional<Change>> jumps = new HashMap<>();

    /** What happened to the {@code accepted} benchmarks raises no alarm. */
    Findings(List<Trend> trends, Lineage lineage, History.Question question, Set<Factors> accepted) {
        this.accepted = accepted;
        acceptedCommits = question.since() == null ? Set.of() : lineage.upTo(question.since());
        thresholds = question.thresholds();
        shifts = Shift.in(trends, lineage);
        leaving = Lists.groups(shifts, Shift::earlier);
        absences = new Absences(trends, lineage, shifts);
        stopped = Lists.filter(absences.stopped, absence -> !accepted(absence.factors(), absence.next()));

        changes = changes(trends);
        shifts.forEach(shift -> jump(shift).ifPresent(jump -> addJump(shift, jump)));
        for (Trend trend : trends) {
            List<Change> own = in(trend);

            for (int i = 0; i < own.size(); i++) {
                Change change = own.get(i);
                Standing standing =
                        standing(trend, change, own.subList(i + 1, own.size()), thresholds.of(trend.aspect));
                all.add(new Finding(trend, change, standing, trend, change.from()));
            }
        }
    }

    private Map<Trend, List<Change>> changes(List<Trend> trends) {
        IntFunction<Map<Trend, List<Change>>> sharing = count -> trends.parallelStream()
                .collect(toMap(trend -> trend, trend -> trend.changes(thresholds.of(trend.aspect), count)));
        List<Trend> noisy = Lists.filter(trends, trend -> trend.judged() && !trend.aspect.exact());
        Map<Trend, List<Change>> sure = sharing.apply(Math.max(1, noisy.size()));
        Predicate<List<Change>> steps = own -> own.stream().anyMatch(change -> change.kind() == Changes.Kind.STEP);
        int changed = (int) noisy.stream().map(sure::get).filter(steps).count();
        // As in Benjamini and Hochberg (1995): where many series have changed, a false one among them costs less.
        return changed < 2 ? sure : sharing.apply((noisy.size() + changed - 1) / changed);
    }

    private List<Change> in(Trend trend) {
        return requireNonNull(changes.get(trend));
    }

    private Standing standing(Trend trend, Change change, List<Change> onward, double threshold) {
        double cost = trend.aspect.measure().cost(change.ratio().value());
        if (cost < 1) {
            return Standing.BETTER;
        }
        for (Change later : onward) {
            if (later.kind() != Changes.Kind.UNCONFIRMED) {
                cost *= trend.aspect.measure().cost(later.ratio().value());
            }
            if (!Measure.TIME.beyond(1, cost, threshold)) {
                return Standing.UNDONE;
            }
        }
        if (accepted(trend.aspect.factors(), trend.commits.get(change.to()))) {
            return Standing.ACCEPTED;
        }
        if (absences.replaced.contains(trend)) {
            return Standing.REPLACED;
        }
        return absences.stopped(trend) || absences.idle.contains(trend) ? Standing.ENDED : Standing.WORSE;
    }

    private boolean accepted(Factors factors, String commit) {
        return accepted.contains(factors) || acceptedCommits.contains(commit);
    }

    private double threshold(Shift shift) {
        Aspect aspect = shift.later().aspect;
        return shift.exact() ? thresholds.of(aspect) : thresholds.of(aspect.factors());
    }

    private Optional<Change> jump(Shift shift) {
        return jumps.computeIfAbsent(
                shift, unused -> shift.jump(in(shift.earlier()), in(shift.later()), threshold(shift), shifts.size()));
    }

    /** The changes of environment that lead out of the one that this leads into. */
    private Stream<Shift> exits(Shift shift) {
        return leaving.getOrDefault(shift.later(), List.of()).stream();
    }

    private void addJump(Shift shift, Change jump) {
        // What follows it, through any further environments.
        // Going back to an earlier one may only undo the way out of it.
        List<Change> others = new ArrayList<>();
        exits(shift)
                .filter(out -> out.last() < shift.first() && out.later().equals(shift.earlier()))
                .forEach(out -> jump(out).ifPresent(others::add));
        int lasted = 0;
        for (Optional<Shift> next = Optional.of(shift); next.isPresent(); ) {
            Shift at = next.get();
            next = exits(at).filter(out -> out.last() >= at.first()).min(Comparator.comparingInt(Shift::last));
            int until = next.map(Shift::last).orElse(at.later().commits.size() - 1);
            others.addAll(Lists.filter(in(at.later()), change -> change.from() >= at.first() && change.to() <= until));
            lasted += until - at.first() + 1;
            next.flatMap(this::jump).ifPresent(others::add);
        }
        Standing standing = standing(shift.later(), jump, others, threshold(shift));
        // A jump outlasts its environment, since the next one goes on at its level.
        if (standing == Standing.WORSE || (standing == Standing.REPLACED && !absences.stopped(shift.later()))) {
            Standing forSameWork = lasted > 1 || shift.exact() ? Standing.WORSE : Standing.ONCE;
            standing = shift.sameWork() ? forSameWork : Standing.OTHER_WORK;
        }
        all.add(new Finding(shift.later(), jump, standing, shift.earlier(), shift.lastLevel(in(shift.earlier()))));
    }
}
