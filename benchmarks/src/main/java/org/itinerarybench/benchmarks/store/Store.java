package org.itinerarybench.benchmarks.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.ExperimentWriter;
import org.itinerarybench.benchmarks.experiment.Program;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.formats.internal.jmh.JmhWriter;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Machine;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.MapPoint;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.SamplesWriter;
import org.itinerarybench.formats.internal.results.SeriesPoint;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.formats.internal.results.TimingSettings;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.system.Conditions;
import org.itinerarybench.timing.internal.system.JavaOptions;
import org.jspecify.annotations.Nullable;

/**
 * A result folder that is open for writing. Whenever the process dies, the folder can be resumed: files are replaced
 * whole or appended to, and a run counts once its line in {@code samples.csv} is whole. Thread-safe.
 */
public final class Store implements Closeable {
    public final ResultFolder folder;
    public final InputCopies inputs;
    public final ProgramCopies programs;
    public final String machine;

    /** Whether the last command on this folder did not finish. */
    public final boolean interrupted;

    private final Machine host;
    private final FolderLock lock;
    private final List<Sample> samples = new ArrayList<>();
    private final Map<Cell, List<ForkRecord>> forks = new LinkedHashMap<>();
    private final List<SeriesPoint> series = new ArrayList<>();
    private Manifest manifest;
    private @Nullable OutputStream samplesOut;
    private @Nullable OutputStream tracesOut;
    private @Nullable IOException broken;

    /** Starts a folder, or takes up one that holds this experiment or a part of it. Any other is refused untouched, as is one that {@code check} throws for. */
    public Store(Path root, ExperimentPlan plan, String shard, Consumer<Store> check) throws IOException {
        folder = new ResultFolder(root);
        programs = new ProgramCopies(root);
        inputs = programs.inputs;
        Experiment stored = plan.experiment.relocated(inputs::relative);
        lock = FolderLock.take(root);
        try {
            Optional<Manifest> held = folder.readManifest();
            if (held.isEmpty()) {
                requireUnused(folder);
            }
            programs.attach(stored, held);
            Manifest wanted = Manifests.of(plan, stored, shard);
            ForkRecord.readAll(folder.forks()).forEach(this::remember);
            manifest = held.isEmpty() ? wanted : continued(root, held.get(), wanted);
            host = Manifests.machine(plan.experiment.machine, manifest);
            machine = host.id();
            interrupted = held.isPresent() && held.get().state().finished().isEmpty();
            samples.addAll(folder.readSamples());
            series.addAll(SeriesPoint.read(folder.series()));
            check.accept(this);
            programs.write();
            plan.keepProblemsIn(root);
            manifest.write(folder.manifest());
            WholeFile.write(folder.experiment(), out -> out.write(ExperimentWriter.yaml(stored)));
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    public static BadInputException timedByEarlierRelease(Path root) {
        return new BadInputException(root
                + " was timed by an earlier release, whose times cannot be pooled with this one's. To time it anew, use run "
                + root + " --out NEW.");
    }

    static void requireUnused(ResultFolder folder) {
        for (Path file : folder.contents()) {
            if (Files.exists(file)) {
                throw new BadInputException(
                        file
                                + " exists, but the folder has no manifest.json, so it cannot be resumed. Choose another folder with --out.");
            }
        }
    }

    /** Writes a folder of runs from elsewhere. Its manifest plans no cells, and so vouches for none. */
    public static void writeImported(Path root, ExperimentPlan plan, List<Sample> samples, List<MapPoint> places)
            throws IOException {
        Map<String, DatasetFacts> datasets = new LinkedHashMap<>(plan.facts);
        datasets.keySet().retainAll(Lists.map(runsOf(samples).keySet(), Cell::dataset));
        datasets.replaceAll(plan::withOptimum);
        ResultFolder folder = new ResultFolder(root);
        try (Closeable unused = FolderLock.take(root)) {
            if (Stream.of(folder.manifest(), folder.samples(), folder.jmh()).anyMatch(Files::exists)) {
                throw new BadInputException(root + " holds results already. Choose another folder with --out.");
            }
            Manifest.Origin origin = new Manifest.Origin(Host.version(), Host.commit());
            Manifest.State state =
                    new Manifest.State(Manifests.now(), Manifests.now(), "", Map.of(), Map.of(), Map.of());
            TimingSettings untimed = new TimingSettings(TimingMethod.FORKS, 0, 0, 0, 0, 0, Map.of());
            Manifest.Design none = new Manifest.Design("", Json.MAPPER.createObjectNode(), 0, 0, 0, untimed, List.of());
            Manifest manifest = new Manifest(origin, state, none, datasets, Map.of(), Map.of());
            plan.keepProblemsIn(root);
            SamplesWriter.write(folder.samples(), samples, manifest);
            MapPoint.write(folder.places(), places);
            manifest.write(folder.manifest());
        }
    }

    private Manifest continued(Path root, Manifest held, Manifest wanted) {
        TimingSettings had = held.design().timing();
        TimingSettings asked = wanted.design().timing();
        List<JsonNode> rows = Lists.map(Lists.filter(forks(), ForkRecord::ok), ForkRecord::result);
        boolean timed = !rows.isEmpty();
        // Presets change between releases, and asking for the earlier settings would not help.
        if (!had.asksTheSameAs(asked) && !rows.stream().map(TimingMethod::of).allMatch(TimingMethod::named)) {
            throw timedByEarlierRelease(root);
        }
        if (held.design().cells().isEmpty()) {
            throw new BadInputException(
                    root + " holds imported routes. Choose another folder with --out, and give both to report.");
        }
        String shard = held.state().shard();
        Optional<String> conflict = shard.equals(wanted.state().shard())
                ? Manifests.conflict(held, wanted, timed)
                : Optional.of(shard.isEmpty() ? "it is not a shard" : "it is shard " + shard);
        for (String variable : JavaOptions.VARIABLES) {
            List<String> met = held.state().conditions().getOrDefault(variable, List.of());
            if (timed && !met.isEmpty() && !met.contains(String.join(" ", JavaOptions.in(variable)))) {
                throw new BadInputException(
                        root + " was timed with " + variable + (met.get(0).isEmpty() ? " unset" : "=" + met.get(0))
                                + ". Set it so again, or choose another folder with --out.");
            }
        }
        if (conflict.isPresent()) {
            throw new BadInputException(root + " holds a different experiment: " + conflict.get()
                    + ". To extend it, ask for all that it has and more; otherwise choose another folder with --out.");
        }
        Map<String, DatasetFacts> datasets = new LinkedHashMap<>(wanted.datasets());
        datasets.replaceAll((label, fresh) -> {
            DatasetFacts earlier = held.datasets().getOrDefault(label, fresh);
            return fresh.reference() == null || earlier.proven() ? earlier : fresh;
        });
        Manifest.Design design = wanted.design().with(timed ? asked.continuing(had) : asked);
        return wanted.with(held.state().joining(wanted.state()), design, datasets);
    }

    /** Throws if the folder is no longer the one that was opened. Every write asks first. */
    public void requireHeld() throws IOException {
        lock.requireHeld(folder.manifest());
    }

    /** Call right after each run of a program. */
    public void ran(Program program) throws IOException {
        requireHeld();
        programs.ran(program);
    }

    public synchronized Manifest manifest() {
        return manifest;
    }

    public synchronized List<Sample> samples() {
        return List.copyOf(samples);
    }

    public synchronized List<ForkRecord> forks() {
        return Lists.flatMap(forks.values(), List::stream);
    }

    public synchronized List<ForkRecord> forks(Cell cell) {
        return List.copyOf(forks.getOrDefault(cell, List.of()));
    }

    private void remember(ForkRecord fork) {
        forks.computeIfAbsent(fork.cell(), unused -> new ArrayList<>()).add(fork);
    }

    /** Forgets failed runs and forks, so that they are done again. */
    public synchronized void dropFailures() throws IOException {
        requireHeld();
        samples.removeIf(sample -> !sample.ok());
        for (ForkRecord fork : forks()) {
            if (!fork.ok()) {
                Files.delete(fork.fileIn(folder.forks()));
            }
        }
        forks.values().forEach(own -> own.removeIf(fork -> !fork.ok()));
    }

    /** Notes this machine and the references, and clears away what a crash left half written. */
    public synchronized void begin(Map<String, DatasetFacts> datasets, List<MapPoint> places) throws IOException {
        requireHeld();
        Manifest.State here =
                new Manifest.State(Manifests.now(), "", "", Map.of(machine, host), Conditions.now(), Map.of());
        manifest = manifest.with(manifest.state().joining(here), manifest.design(), datasets);
        manifest.write(folder.manifest());
        MapPoint.write(folder.places(), places);
        rewriteSamples();
        writeTraces(folder, Map.of(folder, samples));
        JmhWriter.write(folder.jmh(), forks(), manifest);
        tracesOut = new FileOutputStream(folder.traces().toFile(), true);
    }

    /** Replaces a folder's traces with those that the sources have for these runs of theirs. */
    static void writeTraces(ResultFolder folder, Map<ResultFolder, List<Sample>> sources) throws IOException {
        WholeFile.write(folder.traces(), out -> {
            out.write(RunTrace.HEADER);
            for (Map.Entry<ResultFolder, List<Sample>> source : sources.entrySet()) {
                Map<Cell, BitSet> done = runsOf(source.getValue());
                RunTrace.copy(
                        source.getKey().traces(),
                        out,
                        (cell, run) -> done.getOrDefault(cell, new BitSet()).get(run));
            }
        });
    }

    /** The numbers of each cell's runs. */
    public static Map<Cell, BitSet> runsOf(List<Sample> samples) {
        Map<Cell, BitSet> runs = new HashMap<>();
        samples.forEach(sample ->
                runs.computeIfAbsent(sample.cell(), unused -> new BitSet()).set(sample.run()));
        return runs;
    }

    public synchronized void add(Sample sample, RunTrace trace) throws IOException {
        requireHeld();
        // After a failed write, another thread's line would join the broken one.
        if (broken != null) {
            throw new IOException(broken.getMessage(), broken);
        }
        Cell cell = sample.cell();
        DatasetFacts facts = requireNonNull(manifest.datasets().get(cell.dataset()));
        try {
            requireNonNull(tracesOut).write(trace.lines(cell, sample.run()).getBytes(UTF_8));
            requireNonNull(samplesOut).write(SamplesWriter.line(sample, facts).getBytes(UTF_8));
        } catch (IOException e) {
            broken = new IOException("a run cannot be saved in " + folder.root() + ": " + e.getMessage(), e);
            throw broken;
        }
        samples.add(sample);
    }

    /** Stores a finding about a run at once, so that an interruption cannot lose it. */
    public synchronized void replace(Sample old, Sample now) throws IOException {
        requireHeld();
        samples.set(samples.indexOf(old), now);
        rewriteSamples();
    }

    private void rewriteSamples() throws IOException {
        IOUtils.close(samplesOut);
        SamplesWriter.write(folder.samples(), samples, manifest);
        samplesOut = new FileOutputStream(folder.samples().toFile(), true);
    }

    public synchronized void add(List<ForkRecord> round) throws IOException {
        requireHeld();
        for (ForkRecord fork : round) {
            fork.writeInto(folder.forks());
            remember(fork);
        }
        if (!round.isEmpty()) {
            JmhWriter.write(folder.jmh(), forks(), manifest);
        }
    }

    public synchronized void setSeries(Cell cell, List<SeriesPoint> points) throws IOException {
        requireHeld();
        series.removeIf(point -> point.cell().equals(cell));
        series.addAll(points);
        SeriesPoint.write(folder.series(), series);
    }

    /** Sorts the samples and marks the folder as finished. */
    public synchronized void finish() throws IOException {
        requireHeld();
        IOUtils.close(samplesOut, tracesOut);
        SamplesWriter.write(folder.samples(), samples, manifest);
        manifest = manifest.with(manifest.state().finishedAt(Manifests.now()));
        manifest.write(folder.manifest());
    }

    @Override
    public synchronized void close() throws IOException {
        try (lock) {
            IOUtils.close(samplesOut, tracesOut);
            requireHeld();
        }
    }
}
