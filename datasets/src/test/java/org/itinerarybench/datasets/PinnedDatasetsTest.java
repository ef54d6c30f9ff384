package org.itinerarybench.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.itinerarybench.solvers.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inputs are written out here, so that a change to another test's cannot move the pins. */
class PinnedDatasetsTest {
    private static final String ADVICE = "Stored results name cities by seed and datasets by checksum, so neither may"
            + " change. Undo the change, or make it apply only under a new name or option";

    @TempDir
    Path folder;

    @Test
    void aSeedGivesItsReleasedCity() {
        Dataset city = Datasets.load("city-8@2");
        assertThat(IntStream.range(0, city.places().size()).mapToObj(place -> describe(city, place)))
                .as(ADVICE)
                .containsExactly(
                        "Hotel at 0.0 0.0: rated 0.0, 0 min, 0 away",
                        "Venue 1 at 0.03684 0.04011: rated 4.5, 120 min, 24 away",
                        "Venue 2 at -0.0076 -0.01675: rated 3.5, 90 min, 8 away",
                        "Venue 3 at 0.00907 0.00894: rated 3.0, 60 min, 6 away",
                        "Venue 4 at -0.0391 -0.01209: rated 4.0, 60 min, 18 away",
                        "Venue 5 at -0.00961 -0.01069: rated 3.0, 30 min, 7 away",
                        "Venue 6 at 0.05694 0.02566: rated 4.5, 60 min, 28 away",
                        "Venue 7 at -3.3E-4 -0.0012: rated 2.5, 60 min, 1 away",
                        "Venue 8 at -0.01639 0.03032: rated 3.0, 45 min, 15 away");
    }

    // Above 5,000 places the checksum takes positions and a sample of the legs.
    @ParameterizedTest
    @CsvSource({
        "study-9, 2c76322cc7c7a6083dfb1bf1ffbb77851404de79b73a4074b8002ea3c9b8475b",
        "toronto-75, 3b5ef101493ea769f0b456d950071561b700efd4c2350daeb82c03abfa27bbbf",
        "city-6@2, 65cf8e724cd9aeaa72d53f96587f6eadff9dce999a243ec86c70aa05ead4c977",
        "city-200, fe293dbaa6e088aa5d34481aee82366c9be7f45fde8a1eca71485bda4d8b7d4a",
        "city-50@-7, 8fac9776344aa39c55b4a629809a97ce5f41d2339651db047e6e4dab3059c255",
        "city-5000@3, a875aa8b4ba945a22915d10bc73fc48ea38e634064dd9b5523cfe4b5d9b5d9ea"
    })
    void builtInDatasetsKeepTheirChecksums(String source, String checksum) {
        assertThat(Datasets.load(source).checksum()).as(ADVICE).isEqualTo(checksum);
    }

    @Test
    void optionsKeepTheirEffectOnTheChecksum() {
        DatasetOptions options =
                DatasetOptions.NONE.with("day", "300").with("return", "true").with("objective", "score");
        assertThat(Datasets.load("study-9", options).checksum())
                .as(ADVICE)
                .isEqualTo("c9d404ffee7b2c4d85ba4f3c6b42771c44e226b5a70d65eb0ab9de0cbb1d9718");
    }

    @Test
    void aVenueTableKeepsItsChecksum() throws IOException {
        assertThat(checksumOf("venues.csv", """
                id,name,rating,duration,latitude,longitude
                h,Hotel,,,43.65,-79.38
                m,Museum,4.5,90,43.668,-79.395
                p,Park,3.8,37.5,43.646,-79.464
                """))
                .as(ADVICE)
                .isEqualTo("004d8c81ec882f6e94ea59e90431864fe4affec90e3f5345aa7a61f5ddf9e785");
    }

    @Test
    void anOplibFileKeepsItsChecksum() throws IOException {
        assertThat(checksumOf("small.oplib", """
                NAME : small
                DIMENSION : 3
                COST_LIMIT : 30
                EDGE_WEIGHT_TYPE : EUC_2D
                NODE_COORD_SECTION
                1 0 0
                2 10 3
                3 -5 7
                NODE_SCORE_SECTION
                1 7
                2 10
                3 20
                DEPOT_SECTION
                1
                -1
                EOF
                """))
                .as(ADVICE)
                .isEqualTo("89f6b29fbb2747250b23c74336b6be248e01ffd74316eb9275f69dcd99d9dfce");
    }

    private String checksumOf(String file, String text) throws IOException {
        return Datasets.load(Files.writeString(folder.resolve(file), text).toString())
                .checksum();
    }

    private static String describe(Dataset city, int number) {
        Place place = city.places().get(number);
        Problem problem = city.problem();
        return place.name() + " at " + place.position().x() + " "
                + place.position().y() + ": rated " + problem.rating(number) + ", " + problem.duration(number)
                + " min, " + problem.commute(0, number) + " away";
    }
}
