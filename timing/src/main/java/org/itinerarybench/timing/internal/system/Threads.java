package org.itinerarybench.timing.internal.system;

import java.io.IOException;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.io.function.IORunnable;

/** Does the same work on several threads. */
public final class Threads {
    private Threads() {}

    /** Waits for all of them, and throws what the first of them threw. */
    public static void run(int count, IORunnable work) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, count));
        Callable<Boolean> task = () -> {
            work.run();
            return true;
        };
        try {
            for (Future<Boolean> thread : pool.invokeAll(Collections.nCopies(count, task))) {
                thread.get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted", e);
        } finally {
            pool.shutdownNow();
        }
    }
}
