package org.itinerarybench.timing.internal.rounds;

import java.util.List;
import java.util.Optional;
import org.itinerarybench.formats.internal.results.TimingMethod;

/**
 * The sharpest method that would not mislead.
 *
 * @param reason why it is not {@link TimingMethod#ONE_CORE}, or empty if it is or was asked for
 */
public record MethodChoice(TimingMethod method, String reason) {
    /**
     * Chooses for the forks that are compared with each other.
     *
     * @param forThreads serves where work on other threads is known, which one core would misrepresent
     * @param flags those of all the forks
     */
    public static MethodChoice of(
            TimingMethod wanted, TimingMethod forThreads, List<String> flags, boolean clocked, Platform platform) {
        if (wanted == TimingMethod.FORKS) {
            return new MethodChoice(wanted, "");
        }
        if (clocked) {
            return new MethodChoice(
                    TimingMethod.FORKS, "under a time budget, a run lasts as long on a busy core as on a free one");
        }
        if (platform.fitting(flags) < 2) {
            return new MethodChoice(TimingMethod.FORKS, "two JVMs do not fit in memory together");
        }
        return Jvm.threadedCollector(flags)
                .map(flag -> new MethodChoice(forThreads, flag + " collects on threads of its own"))
                .orElseGet(() -> platform.canPin()
                        ? new MethodChoice(wanted, "")
                        : new MethodChoice(TimingMethod.ANY_CORE, "holding JVMs to one core needs Linux and taskset"));
    }

    /** What to tell the user, if anything. */
    public Optional<String> notice() {
        String what = method == TimingMethod.FORKS
                ? "Timing in forks, not in turns: "
                : "The forks take turns on all cores, which is less sharp than on one: ";
        return reason.isEmpty() ? Optional.empty() : Optional.of(what + reason + ".");
    }
}
