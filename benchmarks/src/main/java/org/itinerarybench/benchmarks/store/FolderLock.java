package org.itinerarybench.benchmarks.store;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.itinerarybench.benchmarks.experiment.Incomplete;
import org.itinerarybench.inputs.BadInputException;

/** Keeps a second process out of a folder. The system lets go of it when its holder dies. */
public record FolderLock(Path file, Object identity, FileChannel channel) implements Closeable {
    /** By the lock file's identity, since a folder may be made anew. */
    private static final Map<Object, FileChannel> TAKEN = new HashMap<>();

    public static synchronized FolderLock take(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is a file. Give a folder with --out.");
        }
        Files.createDirectories(folder);
        Path file = folder.toRealPath().resolve(".lock");
        // Closing a second channel on the file would release this JVM's lock, so none is opened.
        FileChannel own = Files.exists(file) ? TAKEN.get(identityOf(file)) : null;
        if (own == null || !own.isOpen()) {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                if (channel.tryLock() != null) {
                    TAKEN.put(identityOf(file), channel);
                    return new FolderLock(file, identityOf(file), channel);
                }
            } catch (IOException e) {
                channel.close();
                throw new BadInputException(
                        file.getParent() + " is on a file system without locks (" + e.getMessage()
                                + "), so two processes could damage it. Choose a folder on another with --out, or have it mounted with locks (flock on Lustre; without nolock on NFS).",
                        e);
            }
            channel.close();
        }
        throw new BadInputException(
                "Another process is using " + folder + ". Wait for it, or choose another folder with --out.");
    }

    /**
     * Call before writing. The lock goes with a folder that is deleted, and another command may then have its place.
     *
     * @param written a file that the holder has made, since {@code rm DIR/*} spares the hidden lock
     */
    public void requireHeld(Path written) throws IOException {
        if (!Files.exists(written) || !Files.exists(file) || !identityOf(file).equals(identity)) {
            throw new Incomplete(
                    file.getParent()
                            + " was deleted, moved or emptied while this command was using it. It has stopped, and left alone what is there now.");
        }
    }

    private static Object identityOf(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return requireNonNullElse(attributes.fileKey(), List.of(file, attributes.lastModifiedTime()));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
