package org.itinerarybench.formats.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.TextFile;

/** Writes files that appear whole or not at all. */
public final class WholeFile {
    /** The ending of a file that is still being written. */
    public static final String PARTIAL = ".partial";

    public static void write(Path file, IOConsumer<Writer> content) throws IOException {
        writeBytes(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            content.accept(out);
            out.flush();
        });
    }

    /** {@code content} may close the stream. */
    public static void writeBytes(Path file, IOConsumer<OutputStream> content) throws IOException {
        make(file, partial -> {
            try (FileChannel channel = FileChannel.open(partial, CREATE, WRITE, TRUNCATE_EXISTING)) {
                content.accept(CloseShieldOutputStream.wrap(Channels.newOutputStream(channel)));
                channel.force(false);
            }
        });
    }

    /** {@code maker} writes to another path, which then takes the file's place. */
    public static void make(Path file, IOConsumer<Path> maker) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + PARTIAL);
        try {
            maker.accept(partial);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** What a reader of the user's file gives. Its failure is bad input. */
    public static <T> T reading(Path file, IOSupplier<T> reader) {
        try {
            return reader.get();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** A file that was appended to, without a last line that a crash cut short. */
    public static TextFile wholeLines(Path file) {
        long end = reading(file, () -> wholeLength(file));
        return end == file.toFile().length()
                ? TextFile.of(file, null)
                : TextFile.inMemory(
                        file, new String(reading(file, () -> Files.readAllBytes(file)), 0, (int) end, UTF_8));
    }

    /** The length up to the last line break. */
    public static long wholeLength(Path file) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            for (long end = in.length(); end > 0; end--) {
                in.seek(end - 1);
                if (in.read() == '\n') {
                    return end;
                }
            }
            return 0;
        }
    }
}
