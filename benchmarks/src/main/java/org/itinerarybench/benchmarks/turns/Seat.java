package org.itinerarybench.benchmarks.turns;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.execution.WorkerProcess;
import org.itinerarybench.benchmarks.worker.Job;

/**
 * One JVM's place in a round.
 *
 * @param pool how many of the experiment's seeds it is to time
 * @param passNanos the longest that one pass over them should take; a slower cell times a sample
 * @param timeout when a run counts as hung
 */
public record Seat(
        String java, List<String> flags, String classPath, Job job, int pool, double passNanos, Duration timeout) {
    /**
     * A compiler in the background would work during other JVMs' turns, and make the code depend on when it got to it.
     * One in the foreground stops the solver, which the turn then shows. Its threads must last, to be told from a solver's.
     */
    public static final List<String> FLAGS = List.of("-Xbatch", "-XX:-UseDynamicNumberOfCompilerThreads");

    List<String> command() {
        return WorkerProcess.command(
                java, Stream.concat(FLAGS.stream(), flags.stream()).toList(), classPath);
    }
}
