package org.itinerarybench.timing.internal.system;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.IOUtils;

/** One thread's counters in Linux. Its files stay open, since they are read around every turn. All counts are 0 once it has ended. */
public final class WatchedThread implements AutoCloseable {
    private static final String SLEEPS = "\nvoluntary_ctxt_switches:";

    public final Path folder;

    private final Map<String, FileChannel> files = new HashMap<>();
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);

    /** How long a thread has run, and how long it was ready to but had no core. */
    public record Scheduled(long ran, long waited) {
        public Scheduled since(Scheduled before) {
            return new Scheduled(ran - before.ran, waited - before.waited);
        }
    }

    /** {@code folder} is one of {@link Proc#threads}. */
    public WatchedThread(Path folder) {
        this.folder = folder;
    }

    /** A single reading. */
    public static Scheduled once(Path folder) {
        try (WatchedThread thread = new WatchedThread(folder)) {
            return thread.scheduled();
        }
    }

    public Scheduled scheduled() {
        String[] fields = read("schedstat").split(" ", -1);
        return fields.length < 3
                ? new Scheduled(0, 0)
                : new Scheduled(Long.parseLong(fields[0]), Long.parseLong(fields[1]));
    }

    /** How often it has gone to sleep by itself and woken up again. */
    public long wakings() {
        String status = read("status");
        int at = status.indexOf(SLEEPS);
        return at < 0
                ? 0
                : Long.parseLong(status.substring(at + SLEEPS.length(), status.indexOf('\n', at + 1))
                                .strip())
                        - (status.contains("\nState:\tR") ? 0 : 1);
    }

    private String read(String name) {
        try {
            FileChannel file = files.get(name);
            if (file == null) {
                file = FileChannel.open(folder.resolve(name));
                files.put(name, file);
            }
            return new String(
                    buffer.array(), 0, Math.max(0, file.read(buffer.clear(), 0)), StandardCharsets.ISO_8859_1);
        } catch (IOException ended) {
            return "";
        }
    }

    @Override
    public void close() {
        files.values().forEach(IOUtils::closeQuietly);
    }
}
