package org.itinerarybench.benchmarks.cli;

import static java.util.stream.Collectors.joining;
import static org.itinerarybench.inputs.internal.Purpose.OWN;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;
import picocli.CommandLine.Command;

@Command(
        name = "generate",
        description = "Saves a generated city, or any other dataset, as a folder with venues.csv and commute.csv.",
        footer = {
            "  itinerary-bench generate city-200@7 --out my-city",
            "  itinerary-bench generate toronto-75 --speed 5 --out toronto-on-foot"
        })
final class GenerateCommand extends DatasetCommand {
    final Declaration out = file(OWN, "out", "DIR", "The folder (default: the dataset's name).");

    @Override
    public Integer call() throws IOException {
        Dataset dataset = dataset();
        Path folder = path(out).orElseGet(() -> Path.of(dataset.name()));
        Datasets.save(dataset, folder);
        Problem problem = dataset.problem();
        BigDecimal day = BigDecimal.valueOf(problem.minutes(problem.day())).stripTrailingZeros();
        String ends = "--start " + Suggestions.quote(dataset.places().get(0).id()) + " --end "
                + Suggestions.quote(dataset.end().id());
        String options = Stream.of(
                        day.doubleValue() == 480 ? "" : "--day " + day.toPlainString(),
                        problem.days() == 1 ? "" : "--days " + problem.days(),
                        problem.endsElsewhere() ? ends : problem.returns() ? "--return" : "",
                        problem.objective() == Objective.FITNESS ? "" : "--objective score",
                        problem.hasHours() ? "--depart " + LocalTime.MIDNIGHT.plusMinutes(dataset.departure()) : "",
                        dataset.date().map(date -> "--date " + date).orElse(""))
                .filter(option -> !option.isEmpty())
                .collect(joining(" "));
        if (!options.isEmpty()) {
            warn(List.of("The folder holds only places, hours and commutes. Use it with " + options));
        }
        out().println("Dataset: " + folder.toAbsolutePath().normalize());
        return ExitCode.DONE;
    }
}
