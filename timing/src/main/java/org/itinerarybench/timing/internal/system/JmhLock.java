package org.itinerarybench.timing.internal.system;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** JMH's lock file, which keeps two measurements from disturbing each other. Another user's never holds this one up. */
public final class JmhLock implements Closeable {
    private final @Nullable FileChannel channel;

    private JmhLock(@Nullable FileChannel channel) {
        this.channel = channel;
    }

    public static JmhLock take(Consumer<String> say) {
        // JMH would fail on a lock that it cannot have.
        System.setProperty("jmh.ignoreLock", "true");
        return take(Path.of(System.getProperty("java.io.tmpdir"), "jmh.lock"), System.getProperty("user.name"), say);
    }

    static JmhLock take(Path file, String user, Consumer<String> say) {
        FileChannel channel;
        try {
            if (file.toFile().createNewFile()) {
                // As JMH does, so that this file stops no other user.
                file.toFile().setWritable(true, false);
            }
            channel = FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException e) {
            say.accept("warning: " + file + " cannot be opened, so another JMH on this machine would go unnoticed.");
            return new JmhLock(null);
        }
        try {
            if (channel.tryLock() == null) {
                // On Windows the owner's name starts with a domain.
                if (Files.getOwner(file).getName().replaceFirst(".*\\\\", "").equals(user)) {
                    say.accept("Another JMH is measuring on this machine. Waiting for it.");
                    channel.lock();
                } else {
                    say.accept(
                            "warning: another user's JMH is measuring on this machine, and may widen the intervals.");
                }
            }
        } catch (IOException | OverlappingFileLockException e) {
            say.accept("warning: " + file + " cannot be locked, so another JMH on this machine would go unnoticed.");
        }
        return new JmhLock(channel);
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}
