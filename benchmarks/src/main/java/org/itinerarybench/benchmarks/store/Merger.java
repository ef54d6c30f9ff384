package org.itinerarybench.benchmarks.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.experiment.Incomplete;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.formats.internal.jmh.JmhWriter;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.SamplesWriter;
import org.itinerarybench.formats.internal.results.SeriesPoint;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;

/** Joins the shards of one experiment into one folder. */
public final class Merger {
    /** By their names, such as 2/8. */
    private final Map<String, Part> shards = new LinkedHashMap<>();

    private final List<String> gaps = new ArrayList<>();

    private record Part(ResultFolder folder, Manifest manifest, long size) {}

    /** Writes what there is, and returns what is missing, in words. */
    public static List<String> merge(List<Path> folders, Path out) throws IOException {
        Merger merger = new Merger(folders, out);
        Part widest = Collections.max(merger.shards.values(), Comparator.comparingLong(Part::size));
        merger.check(widest);
        try (Closeable unused = FolderLock.take(out)) {
            merger.write(widest, new ResultFolder(out));
        }
        return merger.gaps;
    }

    private Merger(List<Path> folders, Path out) {
        for (Path path : folders) {
            ResultFolder folder = new ResultFolder(path);
            Optional<Manifest> manifest = folder.readManifest();
            if (manifest.isEmpty()) {
                gaps.add(path + " holds no results.");
                continue;
            }
            String name = manifest.get().state().shard();
            if (name.isEmpty()) {
                throw new BadInputException(
                        path + " is not a shard. To show whole experiments together, give them all to report.");
            }
            if (path.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
                throw new BadInputException(path + " is one of the shards. Merge into another folder.");
            }
            Manifest.Design design = manifest.get().design();
            long size = design.cells().size() * (long) (design.runs() + design.forks());
            Part twin = shards.put(name, new Part(folder, manifest.get(), size));
            if (twin != null) {
                throw new BadInputException("Shard " + name + " is doubled: it is in " + twin.folder.root() + " and in "
                        + path + ". Give each shard once.");
            }
        }
        if (shards.isEmpty()) {
            throw new Incomplete(
                    "Every shard is missing: none of the folders has a manifest.json or a comparison.json. Run the shards, and name the folders that run --shard or gate --shard wrote.");
        }
    }

    private void check(Part widest) {
        int count = Shard.parse(widest.manifest.state().shard()).count();
        shards.forEach((name, shard) -> {
            Optional<String> conflict = Shard.parse(name).count() == count
                    ? Manifests.conflict(shard.manifest, widest.manifest)
                            .or(() -> shards.values().stream()
                                    .flatMap(other -> Manifests.otherJdk(shard.manifest, other.manifest).stream())
                                    .findFirst())
                            .or(() -> ProgramCopies.conflict(
                                    shard.folder, shard.manifest, widest.folder, widest.manifest))
                    : Optional.of("it is shard " + name + ", not one of " + count);
            if (conflict.isPresent()) {
                throw new BadInputException(shard.folder.root() + " is not from the same experiment as "
                        + widest.folder.root() + ": " + conflict.get() + ". Merge the shards of one experiment.");
            }
            if (!Manifests.covers(shard.manifest, widest.manifest)) {
                gaps.add("Shard " + name + " is unfinished. Run it again into " + shard.folder.root() + ".");
            }
        });
        for (int index = 1; index <= count; index++) {
            String name = new Shard(index, count).toString();
            if (!shards.containsKey(name)) {
                gaps.add("Shard " + name + " is missing. Run it with --shard " + name + ", and merge again.");
            }
        }
    }

    private void write(Part widest, ResultFolder out) throws IOException {
        Manifest whole = widest.manifest;
        Manifest.State state = new Manifest.State(whole.state().started(), "", "", Map.of(), Map.of(), Map.of());
        Map<ResultFolder, List<Sample>> byShard = new LinkedHashMap<>();
        List<ForkRecord> forks = new ArrayList<>();
        List<SeriesPoint> series = new ArrayList<>();
        for (Part shard : shards.values()) {
            state = state.joining(shard.manifest.state());
            byShard.put(shard.folder, shard.folder.readSamples());
            forks.addAll(ForkRecord.readAll(shard.folder.forks()));
            series.addAll(SeriesPoint.read(shard.folder.series()));
        }
        List<Sample> samples = Lists.flatMap(byShard.values(), List::stream);
        Collection<BitSet> runs = Store.runsOf(samples).values();
        if (runs.stream().mapToLong(BitSet::cardinality).sum() < samples.size()) {
            throw new BadInputException(
                    "Some runs are doubled across the shards, so files were copied between them. Run those shards again into empty folders.");
        }
        requireNothingLost(out, whole, samples, forks);
        whole.with(state).write(out.manifest());
        copyInputs(widest.folder, out);
        Store.writeTraces(out, byShard);
        SamplesWriter.write(out.samples(), samples, whole);
        SeriesPoint.write(out.series(), series);
        for (ForkRecord fork : forks) {
            fork.writeInto(out.forks());
        }
        JmhWriter.write(out.jmh(), forks, whole);
        if (gaps.isEmpty()) {
            whole.with(state.finishedAt(Manifests.now())).write(out.manifest());
        }
    }

    /** An earlier merge may be replaced, as long as the shards hold all of its valid measurements. */
    private static void requireNothingLost(
            ResultFolder out, Manifest whole, List<Sample> samples, List<ForkRecord> forks) {
        Optional<Manifest> held = out.readManifest();
        if (held.isEmpty()) {
            Store.requireUnused(out);
            return;
        }
        Set<Object> lost = new HashSet<>(Lists.filter(out.readSamples(), Sample::ok));
        lost.addAll(Lists.filter(ForkRecord.readAll(out.forks()), ForkRecord::ok));
        Stream.concat(samples.stream(), forks.stream()).forEach(lost::remove);
        Optional<String> conflict = lost.isEmpty()
                ? Manifests.conflict(held.get(), whole)
                : Optional.of("it has measurements that the shards lack");
        if (conflict.isPresent()) {
            throw new BadInputException(
                    out.root() + " holds other results: " + conflict.get() + ". Choose another folder with --out.");
        }
    }

    private static void copyInputs(ResultFolder from, ResultFolder to) throws IOException {
        for (Path file : List.of(from.experiment(), from.places())) {
            if (Files.exists(file)) {
                WholeFile.writeBytes(to.root().resolve(from.root().relativize(file)), out -> Files.copy(file, out));
            }
        }
        for (Path copies : List.of(from.root().resolve(InputCopies.FOLDER), from.problems())) {
            try (Stream<Path> files = Files.isDirectory(copies) ? Files.walk(copies) : Stream.empty()) {
                for (Path file : files.toList()) {
                    InputCopies.copy(file, to.root().resolve(from.root().relativize(file)));
                }
            }
        }
    }
}
