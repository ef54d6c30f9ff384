package org.itinerarybench.timing.internal.system;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that goes when it is closed or the JVM is interrupted. */
public final class Scratch implements AutoCloseable {
    public final Path root;
    private final Runnable cleanUp = this::close;

    public Scratch() throws IOException {
        try {
            root = Files.createTempDirectory("itinerary-bench");
        } catch (IOException e) {
            throw new IOException(
                    "nothing can be written to the temporary folder " + System.getProperty("java.io.tmpdir")
                            + ". Make it, free it, or name another with -Djava.io.tmpdir",
                    e);
        }
        Children.onExit(cleanUp);
    }

    @Override
    public void close() {
        Children.forget(cleanUp);
        delete(root);
    }

    /** Deletes a file, or a folder with all in it, as far as it can. */
    public static void delete(Path path) {
        try (Stream<Path> files = Files.walk(path)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException e) {
            // It is gone already, or the system will clear it.
        }
    }
}
