package org.itinerarybench.timing.internal.jmh;

import java.io.IOException;
import java.lang.constant.ClassDesc;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordedStackTrace;
import jdk.jfr.consumer.RecordedThread;
import jdk.jfr.consumer.RecordingFile;

/**
 * A fork's recording, summed by method. What the JDK or JMH does counts for the method that called it, since that is where
 * it can be mended. Only what runs inside JMH's score counts, and what other threads do meanwhile.
 *
 * @param waited milliseconds asleep, or waiting for a lock or a thread
 * @param allocated bytes, by the method and the type
 */
public record Recorded(Map<String, Double> samples, Map<String, Double> waited, Map<String, Double> allocated) {
    private static final Pattern PLATFORM =
            Pattern.compile("(javax?|jdk|sun|com\\.sun|kotlin|scala|org\\.openjdk\\.jmh\\.(?!samples)\\w+)\\..*");
    private static final Pattern NO_WORK =
            Pattern.compile("main|JFR .*|Reference Handler|Finalizer|Common-Cleaner|Timer-\\d+");
    private static final String JMH_LOOP = "(JMH's loop)";

    public static Recorded read(Path file) throws IOException {
        Recorded sums = new Recorded(new HashMap<>(), new HashMap<>(), new HashMap<>());
        // The file has each stack once, for any number of events.
        IdentityHashMap<RecordedStackTrace, Optional<String>> methods = new IdentityHashMap<>();
        try (RecordingFile events = new RecordingFile(file)) {
            while (events.hasMoreEvents()) {
                RecordedEvent event = events.readEvent();
                RecordedThread thread =
                        event.getThread(event.hasField("sampledThread") ? "sampledThread" : "eventThread");
                String name = thread == null ? "" : String.valueOf(thread.getJavaName());
                if (event.getStackTrace() != null && !NO_WORK.matcher(name).matches()) {
                    boolean worker = name.contains(JvmCounters.JMH_WORKER);
                    methods.computeIfAbsent(event.getStackTrace(), stack -> method(stack, worker))
                            .ifPresent(method -> sums.add(event, method, worker));
                }
            }
        }
        return sums;
    }

    /** Another thread waits whenever it has no work, and that delays nothing. */
    private void add(RecordedEvent event, String method, boolean worker) {
        if (event.hasField("allocationSize")) {
            String site = method + ": " + typeName(event.getClass("objectClass").getName());
            allocated.merge(site, (double) event.getLong("allocationSize"), Double::sum);
        } else if (!event.hasField("sampledThread")) {
            if (worker) {
                waited.merge(method, (double) event.getDuration().toNanos() / 1e6, Double::sum);
            }
        } else if (worker || event.getEventType().getName().equals("jdk.ExecutionSample")) {
            samples.merge(method, 1.0, Double::sum);
        }
    }

    private static Optional<String> method(RecordedStackTrace stack, boolean worker) {
        List<String> frames = stack.getFrames().stream()
                .map(RecordedFrame::getMethod)
                .filter(method -> method != null && !method.isHidden())
                .map(method -> method.getType().getName() + "." + method.getName())
                .toList();
        if (worker && !stack.isTruncated() && frames.stream().noneMatch(frame -> frame.endsWith("_jmhStub"))) {
            return Optional.empty();
        }
        return frames.stream()
                .filter(frame -> !PLATFORM.matcher(frame).matches())
                .findFirst()
                // The numbers of lambdas change from build to build.
                .map(frame -> frame.endsWith("_jmhStub") ? JMH_LOOP : frame.replaceFirst("lambda\\$(.+)\\$\\d+$", "$1"))
                .or(() -> frames.stream().findFirst());
    }

    private static String typeName(String internal) {
        return internal.matches("\\[+([A-Z]|L[\\w.$]+;)")
                ? ClassDesc.ofDescriptor(internal.replace('.', '/')).displayName()
                : internal.replaceFirst("\\$\\$Lambda.*", "'s lambda").replaceFirst(".*\\.", "");
    }
}
