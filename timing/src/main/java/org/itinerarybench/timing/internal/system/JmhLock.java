package org.itinerarybench.timing.internal.system;

import java.io.IOException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JMH's lock file, which keeps two measurements from disturbing each other. Another user's never holds this one up. */
public final class JmhLock {
    public static LockFile take(Consumer<String> say) {
        return take(Path.of(System.getProperty("java.io.tmpdir"), "jmh.lock"), say);
    }

    static LockFile take(Path file, Consumer<String> say) {
        LockFile lock = new LockFile(file);
        LockFile.State state = lock.tryTake();
        try {
            if (state == LockFile.State.BUSY && !heldByAnotherUser(file)) {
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

    /** Only Linux tells who holds a lock. Elsewhere each user has a temporary folder, and so a lock, of their own. */
    private static boolean heldByAnotherUser(Path file) throws IOException {
        String locks = Proc.read(Path.of("/proc/locks"));
        if (locks.isEmpty()) {
            return false;
        }
        // Such as "2: POSIX ADVISORY WRITE 431 08:01:5243 0 EOF". Those that only wait have an arrow before the kind.
        Matcher holder = Pattern.compile("(?m)^\\d+: POSIX +\\w+ +\\w+ +([1-9]\\d*) \\w+:\\w+:"
                        + Files.getAttribute(file, "unix:ino") + " ")
                .matcher(locks);
        return holder.find()
                && !Proc.values("/proc/" + holder.group(1) + "/status", "Uid")
                        .equals(Proc.values("/proc/self/status", "Uid"));
    }
}
