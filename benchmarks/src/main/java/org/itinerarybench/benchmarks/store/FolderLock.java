package org.itinerarybench.benchmarks.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.itinerarybench.inputs.BadInputException;

/** Keeps a second process out of a folder. The system lets go of it when its holder dies. */
public final class FolderLock {
    private static final Map<Path, FileChannel> TAKEN = new HashMap<>();

    private FolderLock() {}

    public static synchronized Closeable take(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is a file. Give a folder with --out.");
        }
        Files.createDirectories(folder);
        Path file = folder.toRealPath().resolve(".lock");
        // Closing a second channel on the file would release this JVM's lock, so none is opened.
        if (!TAKEN.containsKey(file) || !TAKEN.get(file).isOpen()) {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                if (channel.tryLock() != null) {
                    TAKEN.put(file, channel);
                    return channel;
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
}
