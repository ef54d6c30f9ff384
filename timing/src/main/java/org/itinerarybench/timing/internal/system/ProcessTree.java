package org.itinerarybench.timing.internal.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.itinerarybench.inputs.internal.Lists;

/** A program and all that it starts. Those that have left their parents are found by a variable in their environment, or by the pipes that they print to. */
public final class ProcessTree implements AutoCloseable {
    private static final String MARK = "ITINERARY_BENCH_RUN";
    private static final File SETSID = new File("/usr/bin/setsid");
    private static final Predicate<String> OUTPUTS = List.of("1", "2")::contains;

    public final Process root;

    private final String id = UUID.randomUUID().toString();
    private final Map<ProcessHandle, Double> cpuMillis = new ConcurrentHashMap<>();
    private final Runnable stop = this::stop;
    private final List<String> pipes;
    private double rootWithChildren;
    private boolean cpuGiven;

    public ProcessTree(ProcessBuilder builder) throws IOException {
        builder.environment().put(MARK, id);
        root = builder.start();
        pipes = Proc.pipes(root.pid(), OUTPUTS);
        // It may have turned to another pipe already, which strangers print to.
        pipes.retainAll(Proc.pipes(ProcessHandle.current().pid(), OUTPUTS.negate()));
        cpuMillis.put(root.toHandle(), 0.0);
        Children.onExit(stop);
    }

    /** The command in a process group of its own, where the system offers that (on Windows the path is not absolute). Scripts clean up by killing their whole group. */
    public static List<String> apart(List<String> command) {
        return SETSID.isAbsolute() && SETSID.canExecute() ? Lists.concat(List.of(SETSID.getPath()), command) : command;
    }

    /** Notes the CPU time so far, which cannot be had after a process's end. Looking for new children costs more. */
    public void watch(boolean forChildren) {
        if (forChildren && root.isAlive()) {
            root.descendants().forEach(child -> cpuMillis.putIfAbsent(child, 0.0));
        }
        cpuGiven |= millisOf(root.toHandle()) >= 0;
        cpuMillis.replaceAll((process, known) -> Math.max(known, millisOf(process)));
        rootWithChildren = Math.max(rootWithChildren, Proc.cpuNanos(root.pid()) / 1e6);
    }

    /** Negative if the system does not tell. */
    private static double millisOf(ProcessHandle process) {
        return process.info().totalCpuDuration().map(Duration::toNanos).orElse(-1L) / 1e6;
    }

    /** NaN if the system gave none: macOS never does, and Linux does not for a program that ended before the first look. */
    public double cpuMillis() {
        double sum =
                cpuMillis.values().stream().mapToDouble(Double::doubleValue).sum();
        return cpuGiven ? Math.max(rootWithChildren, sum) : Double.NaN;
    }

    /** Kills until none is left, since any of them may start another meanwhile. */
    public void stop() {
        cpuMillis.keySet().forEach(Children::kill);
        for (int round = 0; round < 100; round++) {
            List<ProcessHandle> left = ProcessHandle.allProcesses()
                    .filter(process -> belongs(process.pid()))
                    .toList();
            if (left.isEmpty()) {
                return;
            }
            left.forEach(Children::kill);
            Children.pause(Duration.ofMillis(2));
        }
    }

    private boolean belongs(long pid) {
        return Proc.read(Path.of("/proc/" + pid + "/environ")).contains(MARK + "=" + id)
                || !Collections.disjoint(pipes, Proc.pipes(pid, OUTPUTS));
    }

    @Override
    public void close() {
        stop();
        root.onExit().join();
        Children.forget(stop);
    }
}
