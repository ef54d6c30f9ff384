package org.itinerarybench.benchmarks.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.system.Children;

/** Slurm's own commands. */
final class Slurm {
    private static final int USUAL_MAX_ARRAY_SIZE = 1001;

    /** A job's id, and its cluster where a site has several. Its text is that of {@code sbatch --parsable}. */
    record Job(String text) {
        String id() {
            return text.replaceFirst(";.*", "");
        }

        List<String> clusterOption() {
            String cluster = text.replaceFirst("^[^;]*;?", "");
            return cluster.isEmpty() ? List.of() : List.of("--clusters=" + cluster);
        }

        boolean queued() {
            return queue(clusterOption()).contains(id());
        }
    }

    /** The user's jobs, those in hidden partitions too. */
    static List<String> queue(List<String> options) {
        Children.Exit queue = Children.run(
                Path.of(""), Lists.concat(List.of("squeue", "--me", "--all", "--noheader", "--format=%F"), options));
        if (!queue.ok()) {
            throw new BadInputException("Slurm does not answer: " + Suggestions.oneLine(queue.output())
                    + " Submit from a login node, or use run --shard without Slurm.");
        }
        return queue.output().lines().map(String::strip).toList();
    }

    /** An array's indices stay below this. */
    static int maxArraySize(List<String> options) {
        List<String> cluster = Lists.filter(options, option -> option.matches("(--clusters?=|-M)[^,]+"));
        Children.Exit config =
                Children.run(Path.of(""), Lists.concat(List.of("scontrol"), cluster, List.of("show", "config")));
        Matcher size = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d{1,9})").matcher(config.output());
        return size.find() ? Math.max(2, Integer.parseInt(size.group(1))) : USUAL_MAX_ARRAY_SIZE;
    }

    /** Runs in the log folder and names logs relative to it, since Slurm expands % and \ in their paths. */
    static Job submit(Path folder, String script, List<String> options) {
        // That variable would make every job an array.
        List<String> sbatch =
                List.of("env", "-u", "SBATCH_ARRAY_INX", "sbatch", "--parsable", "--nodes=1", "--ntasks=1");
        Children.Exit outcome = Children.run(folder, Lists.concat(sbatch, options, List.of(script)));
        Matcher id = Pattern.compile("(?m)^\\d+(;.*)?$").matcher(outcome.output());
        if (!outcome.ok() || !id.find()) {
            throw new BadInputException("Slurm refused " + script + ": " + Suggestions.oneLine(outcome.output())
                    + ". Check --partition, --time and --mem.");
        }
        return new Job(id.group());
    }
}
