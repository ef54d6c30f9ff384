package org.itinerarybench.timing.internal.rounds;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.itinerarybench.formats.internal.results.ForkProfile;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.timing.internal.jmh.Recorded;
import org.itinerarybench.timing.internal.jmh.Recorder;
import org.itinerarybench.timing.internal.system.Scratch;

/** A round whose forks are profiled, and not timed. */
public record Profiles(Platform platform, Effort effort, TimingMethod method, Recorder.Subject subject) {
    /** A profile for each benchmark. {@code number} counts rounds from 1. */
    public List<ForkProfile> run(int number, List<Benchmark> benchmarks) throws IOException, Fork.Lost {
        List<ForkProfile> profiles = new ArrayList<>();
        if (method == TimingMethod.FORKS && benchmarks.size() > 1) {
            for (Benchmark benchmark : benchmarks) {
                profiles.addAll(run(number, List.of(benchmark)));
            }
            return profiles;
        }
        Closeable reservation = platform.reserve();
        try (reservation;
                Scratch files = new Scratch();
                Round round = new Round(platform, effort, new Random())) {
            IntFunction<Path> file = i -> files.root.resolve(i + ".jfr");
            List<Benchmark> recording = new ArrayList<>();
            for (Benchmark benchmark : benchmarks) {
                recording.add(benchmark.with(benchmark.jvm().recording(subject, file.apply(recording.size()))));
            }
            round.warm(recording, method == TimingMethod.ONE_CORE);
            if (method == TimingMethod.ONE_CORE) {
                platform.pin(round.alive().stream().map(own -> own.fork).toList());
            }
            Map<RoundFork, List<Turn>> turns = record(round, number);
            for (RoundFork fork : round.forks) {
                if (fork.failure != null) {
                    throw new Fork.Lost(fork.failure.kind(), fork.failure.message());
                }
                List<Turn> own = requireNonNull(turns.get(fork));
                Recorded recorded = Recorded.read(file.apply(profiles.size()));
                double calls = Tally.sum(own, Turn::calls);
                double millis = Tally.sum(own, Turn::own) / 1e6;
                double collecting = Tally.sum(own, turn -> turn.memory().collectionMillis());
                profiles.add(new ForkProfile(
                        recorded.samples(), recorded.waited(), recorded.allocated(), calls, millis, collecting));
            }
            return profiles;
        }
    }

    /** Every turn is in the recording, so none is taken again or left out. */
    private Map<RoundFork, List<Turn>> record(Round round, int number) throws IOException {
        Map<RoundFork, Tally> plans = new LinkedHashMap<>();
        Map<RoundFork, List<Turn>> turns = new HashMap<>();
        for (RoundFork fork : round.alive()) {
            plans.put(fork, fork.tally(effort, number));
            fork.record(true);
        }
        for (Schedule.Due due : Schedule.spread(plans, new Random())) {
            due.take().ifPresent(turns.computeIfAbsent(due.fork(), unused -> new ArrayList<>())::add);
        }
        for (RoundFork fork : round.alive()) {
            fork.record(false);
            fork.finish();
        }
        return turns;
    }
}
