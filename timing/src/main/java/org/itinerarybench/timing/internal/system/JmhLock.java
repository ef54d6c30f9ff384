package org.itinerarybench.timing.internal.system;

import java.io.IOException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** JMH's lock file, which keeps two measurements from disturbing each other. Another user's never holds this one up. */
public final class JmhLock {
    private JmhLock() {}

    public static LockFile take(Consumer<String> say) {
        return take(Path.of(System.getProperty("java.io.tmpdir"), "jmh.lock"), System.getProperty("user.name"), say);
    }

    static LockFile take(Path file, String user, Consumer<String> say) {
        LockFile lock = new LockFile(file);
        LockFile.State state = lock.tryTake();
        try {
            // On Windows the owner's name starts with a domain.
            if (state == LockFile.State.BUSY
                    && Files.getOwner(file).getName().replaceFirst(".*\\\\", "").equals(user)) {
                say.accept("Another JMH is measuring on this machine. Waiting for it.");
                lock.await();
            } else if (state == LockFile.State.BUSY) {
                say.accept("warning: another user's JMH is measuring on this machine, and may widen the intervals.");
            }
        } catch (IOException | OverlappingFileLockException e) {
            state = LockFile.State.UNUSABLE;
        }
        if (state == LockFile.State.UNUSABLE) {
            say.accept("warning: " + file + " cannot be locked, so another JMH on this machine would go unnoticed.");
        }
        return lock;
    }
}
