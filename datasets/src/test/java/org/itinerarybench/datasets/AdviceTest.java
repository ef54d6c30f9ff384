package org.itinerarybench.datasets;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.itinerarybench.inputs.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an error advises must apply to the file, and work. */
class AdviceTest {
    private static final String HEADER = "name,town,rating,duration,lat,lon\n";

    @TempDir
    Path folder;

    private String save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private String refusal(String text, DatasetOptions options) {
        return String.valueOf(catchThrowableOfType(
                        BadInputException.class, () -> Datasets.load(save("p.csv", text), options))
                .getMessage());
    }

    @Test
    void titleRowsAreBlamedOnlyIfThereAreSome() {
        assertThat(refusal("kohde;arvio;kesto\n" + "Torni;4;30\n".repeat(130), DatasetOptions.NONE))
                .contains("--column rating=")
                .doesNotContain("title");
        assertThat(refusal("Our notes\n".repeat(130) + "name;rating;duration\nTower;4;30\n", DatasetOptions.NONE))
                .containsOnlyOnce("line 131")
                .contains("title rows");
    }

    @Test
    void everyHeaderIsListedOnce() {
        String headers = IntStream.range(0, 70).mapToObj(i -> "extra" + i + ",").collect(joining());
        assertThat(refusal(headers + "name,arvio\n" + "a,".repeat(71) + "4\n", DatasetOptions.NONE))
                .containsOnlyOnce("\"arvio\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Kiosk,A,4,30,1,1/kiosk,A,4,30,1,1.01/Pier,A,4,30,1,1.02",
                "Kiosk,A,4,30,1,1/Kiosk,B,4,30,1,1.01/Pier,A,4,30,1,1.02",
                "Hotel,A,,,1,1/Hotel,A,,,1,1.01/Pier,A,4,30,1,1.02",
                "\"The \"\"Ark\"\"\",A,4,30,1,1/Pier,A,4,30,1,1.02",
                "\"100,200\",A,4,30,1,1/Pier,A,4,30,1,1.02"
            })
    void theSuggestedStartIsAccepted(String rows) throws IOException {
        String text = HEADER + rows.replace('/', '\n');
        DatasetOptions options = DatasetOptions.NONE.with("where", "town=A");
        String start = refusal(text, options).replaceFirst("(?s).*such as --start \"(.*?)\".*", "$1");
        assertThat(Datasets.load(save("p.csv", text), options.with("start", start))
                        .places()
                        .get(0)
                        .position())
                .isEqualTo(new Position(1, 1));
    }

    @Test
    void aPositionIsNoStartWhereCommutesAreListed() throws IOException {
        DatasetOptions options = DatasetOptions.NONE.with("commute", save("c.csv", "from,to,minutes\nKiosk,Pier,5\n"));
        assertThat(refusal("name,rating,duration\nKiosk,4,30\nPier,4,30\n", options))
                .contains("--start \"Kiosk\"")
                .doesNotContain("LAT,LON");
    }
}
