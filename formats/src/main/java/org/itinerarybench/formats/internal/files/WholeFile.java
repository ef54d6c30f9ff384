package org.itinerarybench.formats.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.TextFile;

/** Writes files that appear whole or not at all. */
public final class WholeFile {
    /** The ending of a file that is still being written. */
    public static final String PARTIAL = ".partial";

    private WholeFile() {}

    /** Writes a file's text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    public static void write(Path file, Content content) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + PARTIAL);
        try {
            try (FileChannel channel = FileChannel.open(
                    partial,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.TRUNCATE_EXISTING)) {
                Writer out = new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8));
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** A file that was appended to, without a last line that a crash cut short. */
    public static TextFile wholeLines(Path file) {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            long end = wholeLength(in);
            return end == in.length()
                    ? TextFile.of(file, null)
                    : TextFile.inMemory(file, new String(Files.readAllBytes(file), 0, (int) end, UTF_8));
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** The length up to the last line break. */
    public static long wholeLength(RandomAccessFile file) throws IOException {
        for (long end = file.length(); end > 0; end--) {
            file.seek(end - 1);
            if (file.read() == '\n') {
                return end;
            }
        }
        return 0;
    }
}
