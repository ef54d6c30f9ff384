package org.itinerarybench.benchmarks.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.itinerarybench.inputs.BadInputException;

/** Keeps a second process out of a folder. The system lets go of it when its holder dies. */
public final class FolderLock implements Closeable {
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    public static FolderLock take(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is a file. Give a folder with --out.");
        }
        Files.createDirectories(folder);
        Path file = folder.toRealPath().resolve(".lock");
        // Closing a second channel on the file would release this JVM's lock, so none is opened.
        if (HELD.add(file)) {
            FileChannel channel = null;
            try {
                channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (locks(channel, file)) {
                    FolderLock lock = new FolderLock(file, channel);
                    channel = null;
                    return lock;
                }
                HELD.remove(file);
            } catch (IOException e) {
                HELD.remove(file);
                throw e;
            } finally {
                if (channel != null) {
                    channel.close();
                }
            }
        }
        throw new BadInputException(
                "Another process is using " + folder + ". Wait for it, or choose another folder with --out.");
    }

    @Override
    public void close() throws IOException {
        channel.close();
        HELD.remove(file);
    }

    private static boolean locks(FileChannel channel, Path file) {
        try {
            return channel.tryLock() != null;
        } catch (IOException e) {
            HELD.remove(file);
            throw new BadInputException(
                    file.getParent() + " is on a file system without locks (" + e.getMessage()
                            + "), so two processes could damage it. Choose a folder on another with --out, or have it mounted with locks (flock on Lustre; without nolock on NFS).",
                    e);
        }
    }
}
