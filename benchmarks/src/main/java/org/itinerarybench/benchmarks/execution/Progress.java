package org.itinerarybench.benchmarks.execution;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Terminal;

/** Shows how far the work is: a bar with the time left on a terminal, and a plain line now and then elsewhere. Thread-safe. */
public final class Progress implements AutoCloseable {
    private static final int BAR = 20;
    private static final int WIDTH = 79;
    private static final long PLAIN_INTERVAL_NANOS = 10_000_000_000L;

    private final PrintWriter err;
    private final boolean terminal;
    private final ScheduledFuture<?> ticker;
    private String unit = "";
    private String current = "";
    private String standing = "";
    private long total;
    private long done;
    private long started;
    private long lastStep;
    private long lastPlain;
    private double secondsEach;
    private double secondsAfter;

    public Progress(PrintWriter err) {
        this.err = err;
        this.terminal = Terminal.present();
        this.ticker = Children.every(Duration.ofMillis(500), this::draw);
    }

    /** Starts a phase, with a first guess at each step's seconds and at the seconds of later phases. */
    public synchronized void phase(String newUnit, long steps, double guessEach, double guessAfter) {
        unit = newUnit;
        total = steps;
        done = 0;
        secondsEach = guessEach;
        secondsAfter = guessAfter;
        started = System.nanoTime();
        lastStep = started;
        lastPlain = started - PLAIN_INTERVAL_NANOS;
    }

    /** Says how many seconds are left at most in a phase that has no steps. The state goes before the present work. */
    public synchronized void remaining(double seconds, String state) {
        long shown = lastPlain;
        phase("", 1, seconds, 0);
        lastPlain = shown;
        standing = state;
    }

    public synchronized void working(String what) {
        current = what;
    }

    public synchronized void step() {
        done++;
        lastStep = System.nanoTime();
        secondsEach = (lastStep - started) / 1e9 / done;
        if (done == total && !terminal) {
            err.println(done + "/" + total + " " + unit + " done");
        }
    }

    /** Prints a line that stays. */
    public synchronized void say(String line) {
        erase();
        err.println(line);
    }

    @Override
    public synchronized void close() {
        ticker.cancel(false);
        erase();
        total = 0;
    }

    private synchronized void draw() {
        if (done >= total || (unit.isEmpty() && secondsEach <= 0)) {
            return;
        }
        long now = System.nanoTime();
        double left = secondsEach * (total - done) - Math.min(secondsEach, (now - lastStep) / 1e9) + secondsAfter;
        String time = Amounts.roughly(left) + " left";
        String steps = done + "/" + total + " " + unit + (secondsEach == 0 ? "" : ", about " + time);
        String status = (unit.isEmpty() ? "At most " + time : steps) + ": " + standing + current;
        if (terminal) {
            int filled = (int) (BAR * (unit.isEmpty() ? 1 - left / secondsEach : done / (double) total));
            String line = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + status;
            err.print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH));
            err.flush();
        } else if (now - lastPlain >= PLAIN_INTERVAL_NANOS) {
            lastPlain = now;
            err.println(status);
        }
    }

    private void erase() {
        if (terminal) {
            err.print("\r" + " ".repeat(WIDTH) + "\r");
            err.flush();
        }
    }
}
