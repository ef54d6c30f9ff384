package org.itinerarybench.benchmarks.execution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reads what a process prints, in lines that cannot fill the heap. */
interface OutputLines {
    int MAX_LINE = 1 << 20;

    /** Gets each line, or each piece of one that is too long. A line without its line break at the very end is whole. */
    void take(String line, int bytes, boolean whole);

    /** Reads to the end on a thread of its own, since a process that has left its tree may hold the stream for ever. */
    static Thread follow(InputStream stream, OutputLines lines) {
        Thread reader = new Thread(() -> read(stream, lines), "output");
        reader.setDaemon(true);
        reader.start();
        return reader;
    }

    /** Waits for the last lines of a process that has ended, but not for long. */
    static void finish(Thread reader) {
        try {
            reader.join(1000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void read(InputStream stream, OutputLines lines) {
        byte[] chunk = new byte[1 << 13];
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (stream) {
            for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
                int from = 0;
                for (int at = 0; at < count; at++) {
                    if (chunk[at] == '\n' || (at == count - 1 && line.size() >= MAX_LINE)) {
                        line.write(chunk, from, at + 1 - from);
                        lines.take(line.toString(UTF_8).strip(), line.size(), chunk[at] == '\n');
                        line.reset();
                        from = at + 1;
                    }
                }
                line.write(chunk, from, count - from);
            }
            lines.take(line.toString(UTF_8).strip(), line.size(), true);
        } catch (IOException e) {
            // The process was stopped.
        }
    }
}
