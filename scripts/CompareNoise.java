import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.reports.internal.compare.StoredComparison;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.jspecify.annotations.NullMarked;

/** Compares every group of five neighbouring forks of one build with the next five. Any change found is false. */
@NullMarked
@SuppressWarnings("DefaultPackage") // It is launched as a single source file.
public final class CompareNoise {
    private static final int GROUP = 5;

    private CompareNoise() {}

    public static void main(String[] files) throws IOException {
        Path old = Files.createTempFile("old", ".json");
        Path now = Files.createTempFile("new", ".json");
        for (String file : files) {
            Map<String, Integer> verdicts = new TreeMap<>();
            for (JsonNode row : Json.read(Path.of(file))) {
                int forks = row.path("primaryMetric").path("rawData").size();
                for (int first = 0; first + 2 * GROUP <= forks; first++) {
                    Json.write(old, List.of(group(row, first)));
                    Json.write(now, List.of(group(row, first + GROUP)));
                    StoredComparison.of(old, now, new Thresholds(List.of()), new Renames(List.of()))
                            .comparisons()
                            .forEach(result -> verdicts.merge(result.verdict().word(), 1, Integer::sum));
                }
            }
            System.out.println("compare on " + Path.of(file).getFileName() + ": " + verdicts);
        }
        Files.delete(old);
        Files.delete(now);
    }

    private static JsonNode group(JsonNode row, int first) {
        ObjectNode copy = row.deepCopy();
        ArrayNode forks = copy.withObjectProperty("primaryMetric").putArray("rawData");
        row.path("primaryMetric")
                .path("rawData")
                .valueStream()
                .skip(first)
                .limit(GROUP)
                .forEach(forks::add);
        return copy;
    }
}
