package org.itinerarybench.benchmarks.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.execution.Progress;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.benchmarks.store.Store;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.MapPoint;
import org.itinerarybench.inputs.internal.Lists;

/** Does what a result folder still lacks of a plan. */
public final class Campaign {
    /** Refuses JVM set-ups that cannot start, before anything is written. */
    public static void checkJvms(ExperimentPlan plan) {
        plan.cells().stream()
                .filter(cell -> !plan.jvm(cell).equals(JvmEntry.DEFAULT) || plan.experiment.get(Setting.HEAP) > 0)
                .collect(Collectors.toMap(plan::jvm, plan::flags, (first, unused) -> first))
                .forEach(Host::check);
    }

    /** Opens the folder, unless its timings could only be continued in another way. */
    public static Store open(Path folder, ExperimentPlan plan, Shard shard, String shardName) throws IOException {
        return new Store(folder, plan, shardName, store -> new TimingPhase(plan, shard, store).requireOneMethod());
    }

    /** Returns how many of the folder's runs and forks have failed. */
    public static long run(ExperimentPlan plan, Shard shard, Store store, PrintWriter err) throws IOException {
        long end = System.nanoTime() + plan.experiment.get(Setting.MAX_TIME);
        try (Progress progress = new Progress(err)) {
            store.begin(references(plan, store, progress), places(plan));
            TimingPhase timing = new TimingPhase(plan, shard, store);
            new QualityPhase(plan, shard, store, progress).run(timing.secondsNeeded());
            timing.run(progress, end);
        } finally {
            // If the folder has gone, that is the cause of whatever else failed.
            store.requireHeld();
        }
        store.finish();
        return Lists.count(store.samples(), sample -> !sample.ok()) + Lists.count(store.forks(), fork -> !fork.ok());
    }

    private static Map<String, DatasetFacts> references(ExperimentPlan plan, Store store, Progress progress) {
        Map<String, DatasetFacts> datasets =
                new LinkedHashMap<>(store.manifest().datasets());
        // The proof came before a dataset's first run, and would end the same way again.
        List<String> tried = Lists.keys(store.samples(), run -> run.cell().dataset());
        progress.phase("references", datasets.size(), 0, 0);
        datasets.replaceAll((label, known) -> {
            progress.working(label);
            DatasetFacts facts = tried.contains(label) || known.proven() ? known : plan.withOptimum(label, known);
            progress.step();
            return facts;
        });
        return datasets;
    }

    static List<MapPoint> places(ExperimentPlan plan) {
        List<MapPoint> points = new ArrayList<>();
        for (String label : plan.facts.keySet()) {
            Dataset dataset = plan.dataset(label);
            List<Place> places = new ArrayList<>(dataset.places());
            if (dataset.problem().endsElsewhere()) {
                places.add(dataset.end());
            }
            for (int i = 0; i < places.size() && places.get(0).position() != null; i++) {
                Place place = places.get(i);
                Position at = place.position();
                boolean end = i == dataset.places().size();
                boolean returns = end || dataset.problem().returns();
                if (at != null) {
                    points.add(new MapPoint(
                            label, place.id(), place.name(), at.x(), at.y(), dataset.geographic(), returns, end));
                }
            }
        }
        return points;
    }
}
