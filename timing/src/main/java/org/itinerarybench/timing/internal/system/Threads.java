package org.itinerarybench.timing.internal.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;

/** Does the same work on several threads. */
public final class Threads {
    /** Each is told its number, from 0. Waits for all of them, and throws what the first of them threw. */
    public static void run(int count, IOConsumer<Integer> work) throws IOException {
        CompletableFuture<?>[] all = new CompletableFuture<?>[count];
        Executor ownThread = task -> new Thread(task).start();
        Arrays.setAll(all, index -> CompletableFuture.runAsync(() -> Uncheck.accept(work, index), ownThread));
        try {
            CompletableFuture.allOf(all).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw failure.getCause();
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
