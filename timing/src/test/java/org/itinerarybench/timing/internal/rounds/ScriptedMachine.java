package org.itinerarybench.timing.internal.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.itinerarybench.timing.internal.rounds.ScriptedMachine.MS;

import java.io.Closeable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.function.Predicate;
import org.itinerarybench.formats.internal.results.TimingMethod;

/** A machine whose truth is known, on a clock of its own. Times in scripts are milliseconds. */
final class ScriptedMachine implements Platform {
    static final double MS = 1e6;

    /** How much slower than usual it is at a time. */
    DoubleUnaryOperator slowness = unused -> 1;

    /** At a time, the chance in each millisecond that another process takes the core for three. */
    DoubleUnaryOperator rivalry = unused -> 0;

    /** Without it, nothing shows the waits, as off Linux. */
    boolean linux = true;

    boolean pinWorks = true;
    int room = 100;

    final List<ScriptedFork> started = new ArrayList<>();
    final List<String> turnsOf = new ArrayList<>();
    int mostAlive;
    double now;

    private final Map<String, Script> scripts = new HashMap<>();
    private final Random random;
    private boolean reserved;

    /** What a benchmark does, by the number of the call in its fork. */
    static final class Script {
        Cost cost;
        LongToDoubleFunction compiling = unused -> 0;
        /** The JIT's work for other threads, which holds nothing up. */
        LongToDoubleFunction compilingBeside = unused -> 0;

        /** How long the machine is suspended during a call. */
        LongToDoubleFunction suspended = unused -> 0;

        /** Whether a call ends when its cost has passed on the clock, so that a wait within it costs nothing. */
        boolean deadline;

        double asleep;
        Predicate<ScriptedFork> parallel = unused -> false;
        Predicate<ScriptedFork> worksWhileWaiting = unused -> false;
        long lostAt = Long.MAX_VALUE;
        int losses = Integer.MAX_VALUE;
        ForkResult.Failure.Kind loss = ForkResult.Failure.Kind.DIED;

        Script(Cost cost) {
            this.cost = cost;
        }
    }

    interface Cost {
        double of(long call, int seed);
    }

    ScriptedMachine(long seed) {
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Switches between two values, each for 0.5 to 4 s. */
    DoubleUnaryOperator switching(double one, double other) {
        List<Double> ends = new ArrayList<>(List.of(4000 * random.nextDouble()));
        int phase = random.nextInt(2);
        return time -> {
            while (ends.get(ends.size() - 1) <= time) {
                ends.add(ends.get(ends.size() - 1) + random.nextDouble(500, 4000));
            }
            return (ends.size() + phase) % 2 == 0 ? one : other;
        };
    }

    Script script(String label, Cost cost) {
        scripts.put(label, new Script(cost));
        return scripts.get(label);
    }

    static Benchmark benchmark(String label, int seeds, String... flags) {
        return new Benchmark(
                label,
                new Jvm("java", List.of(flags), "", Path.of("")),
                "b",
                Map.of(),
                seeds,
                false,
                Duration.ZERO,
                null);
    }

    Rounds rounds(Effort effort, TimingMethod wanted, TimingMethod forThreads, List<Benchmark> benchmarks) {
        return new Rounds(
                this,
                effort,
                MethodChoice.of(
                        wanted,
                        forThreads,
                        benchmarks.stream()
                                .flatMap(own -> own.jvm().flags().stream())
                                .toList(),
                        benchmarks.get(0).clocked(),
                        this),
                forThreads,
                random);
    }

    @Override
    public Closeable reserve() {
        assertThat(reserved).as("a second reservation would wait for ever").isFalse();
        reserved = true;
        return () -> reserved = false;
    }

    @Override
    public Fork start(Benchmark benchmark, Jvm jvm) {
        assertThat(reserved).isTrue();
        started.add(new ScriptedFork(benchmark));
        mostAlive = Math.max(mostAlive, (int) alive());
        return started.get(started.size() - 1);
    }

    long alive() {
        return started.stream().filter(fork -> !fork.closed).count();
    }

    @Override
    public int warmingAtOnce() {
        return 1;
    }

    @Override
    public int fitting(List<String> flags) {
        return room;
    }

    @Override
    public boolean canPin() {
        return linux;
    }

    @Override
    public OptionalInt pin(List<Fork> forks) {
        turnsOf.clear();
        forks.forEach(fork -> ((ScriptedFork) fork).pinned = pinWorks);
        return pinWorks ? OptionalInt.of(7) : OptionalInt.empty();
    }

    final class ScriptedFork implements Fork {
        final Benchmark benchmark;
        long calls;
        boolean pinned;
        private final Script script;
        private boolean closed;
        private double suspended;

        ScriptedFork(Benchmark benchmark) {
            this.benchmark = benchmark;
            this.script = scripts.get(benchmark.label());
        }

        @Override
        public Turn take(Order order) throws Lost {
            assertThat(closed).isFalse();
            turnsOf.add(benchmark.label());
            double cpu = 0;
            double compiling = 0;
            double beside = 0;
            double stood = 0;
            double waited = 0;
            double sinceChance = 0;
            double[] shortest = new double[order.count()];
            Arrays.fill(shortest, Double.MAX_VALUE);
            double speed = slowness.applyAsDouble(now);
            for (long i = 0; i < (double) order.count() * order.repeats(); i++) {
                if (calls == script.lostAt && script.losses-- > 0) {
                    throw new Lost(script.loss, "lost");
                }
                int index = (int) (i % order.count());
                double took = speed * script.cost.of(calls, (order.first() + index) % benchmark.seeds());
                stood += script.suspended.applyAsDouble(calls);
                beside += script.compilingBeside.applyAsDouble(calls);
                compiling += script.compiling.applyAsDouble(calls++);
                double ran = 0;
                double lost = 0;
                for (double left = took; left > 0; ) {
                    double step = Math.min(left, 1 - sinceChance);
                    ran += step;
                    left -= step;
                    sinceChance = (sinceChance + step) % 1;
                    if (sinceChance == 0
                            && random.nextDouble() < rivalry.applyAsDouble(now + cpu + waited + ran + lost)) {
                        lost += 3;
                        left -= script.deadline ? 3 : 0;
                    }
                }
                cpu += ran;
                waited += lost;
                shortest[index] = Math.min(shortest[index], (ran + lost) * MS);
            }
            double score = cpu + compiling + waited + stood;
            suspended += stood;
            now += score + 1;
            return new Turn(
                    score * MS,
                    (double) order.count() * order.repeats(),
                    new Turn.Stalls(
                            cpu * (1 - script.asleep) * MS,
                            compiling + script.asleep + stood > 0 || !linux,
                            linux ? waited * MS : 0,
                            (compiling + beside) * MS),
                    new Turn.Memory(48.0 * order.count() * order.repeats(), 0, 0),
                    Arrays.stream(shortest).boxed().toList(),
                    0,
                    0);
        }

        @Override
        public boolean parallel() {
            return script.parallel.test(this);
        }

        @Override
        public boolean worksWhileWaiting() {
            return script.worksWhileWaiting.test(this);
        }

        @Override
        public long suspendedNanos() {
            return (long) (suspended * MS);
        }

        @Override
        public Versions versions() {
            return new Versions("jmh", "jdk", "vm", "1");
        }

        @Override
        public long pid() {
            return 1;
        }

        @Override
        public void close() {
            closed = true;
        }
    }
}
