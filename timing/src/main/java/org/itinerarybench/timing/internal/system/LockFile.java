package org.itinerarybench.timing.internal.system;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** A file that the jobs of all users can lock. Closing it, or the end of the process, frees it. */
public final class LockFile implements Closeable {
    private final Path file;
    private @Nullable FileChannel channel;

    /** How a try ended. */
    enum State {
        TAKEN,
        BUSY,
        UNUSABLE
    }

    LockFile(Path file) {
        this.file = file;
    }

    State tryTake() {
        try {
            if (file.toFile().createNewFile()) {
                // As JMH does, so that this file stops no other user.
                file.toFile().setWritable(true, false);
            }
            channel = FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            return channel.tryLock() == null ? State.BUSY : State.TAKEN;
        } catch (OverlappingFileLockException e) {
            return State.BUSY;
        } catch (IOException e) {
            return State.UNUSABLE;
        }
    }

    /** Waits for one that was busy. */
    void await() throws IOException {
        requireNonNull(channel).lock();
    }

    @Override
    public void close() {
        // The lock goes with the process at the latest.
        IOUtils.closeQuietly(channel);
    }
}
