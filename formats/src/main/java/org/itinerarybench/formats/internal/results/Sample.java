package org.itinerarybench.formats.internal.results;

import java.util.List;
import org.itinerarybench.inputs.internal.Lists;

/**
 * One run. Numbers that were not measured are NaN.
 *
 * @param run its number in its cell, from 1
 * @param optimal whether the run proved its itinerary optimal
 * @param solver the solver and parameters behind the cell's label
 * @param threads how many runs went on at once
 * @param machine a key of the manifest's machines, or empty
 * @param message why it failed, or what is doubtful about a valid one
 * @param cpuMs only programs have one
 */
public record Sample(
        Cell cell,
        int run,
        String seed,
        Status status,
        double fitness,
        double evaluations,
        double runtimeMs,
        String stops,
        boolean optimal,
        String solver,
        int threads,
        String machine,
        String message,
        double cpuMs) {
    /** The solver of a run that was found elsewhere and scored again here. */
    public static final String RESCORED = "(re-scored)";

    /** The solver of a run of a program. */
    public static final String PROGRAM = "(command)";

    /** Stored samples record this finding only as a sentence in the message. */
    public static final String UNREPEATABLE = "Its runs cannot be repeated: the same seed gave another result.";

    public boolean ofProgram() {
        return solver.startsWith(PROGRAM);
    }

    public boolean unrepeatable() {
        return message.contains(UNREPEATABLE);
    }

    public Sample withMessage(String other) {
        return with(cell, other);
    }

    public boolean ok() {
        return status.equals(Status.OK);
    }

    public Sample in(Cell other) {
        return with(other, message);
    }

    private Sample with(Cell newCell, String newMessage) {
        return new Sample(
                newCell,
                run,
                seed,
                status,
                fitness,
                evaluations,
                runtimeMs,
                stops,
                optimal,
                solver,
                threads,
                machine,
                newMessage,
                cpuMs);
    }

    /** Ids as the {@code stops} column holds them: separated by spaces, with %20 and %25 for a space and a percent sign. */
    public static String joinStops(List<String> ids) {
        return Lists.join(ids, id -> id.replace("%", "%25").replace(" ", "%20"), " ");
    }

    public static List<String> splitStops(String stops) {
        List<String> ids = Lists.filter(List.of(stops.split(" ", -1)), id -> !id.isEmpty());
        return Lists.map(ids, id -> id.replace("%20", " ").replace("%25", "%"));
    }

    /** The ids of each day. */
    public static List<List<String>> splitDays(String stops) {
        return Lists.map(List.of(stops.split("(?:^|(?<= ))\\|(?= |$)", -1)), Sample::splitStops);
    }
}
