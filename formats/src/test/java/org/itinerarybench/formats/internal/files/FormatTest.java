package org.itinerarybench.formats.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    private static final Format THIRD = Format.FIRST
            .then(tree -> tree.set("minutes", tree.remove("length")))
            .then(tree -> tree.put("seconds", 60 * tree.remove("minutes").asInt()));

    @TempDir
    Path folder;

    record Visit(int seconds) {}

    private Visit read(String json) throws IOException {
        return THIRD.read(Files.writeString(folder.resolve("visit.json"), json), Visit.class, "is damaged.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"length\": 2}",
                "{\"format\": 1, \"length\": 2}",
                "{\"format\": 2, \"minutes\": 2}",
                "{\"format\": 3, \"seconds\": 120}"
            })
    void everyOlderVersionTakesTheStepsThatItLacks(String json) throws IOException {
        assertThat(read(json)).isEqualTo(new Visit(120));
    }

    @Test
    void whatIsWrittenHasTheCurrentVersion() throws IOException {
        THIRD.write(folder.resolve("out.json"), new Visit(5));
        assertThat(Json.read(folder.resolve("out.json"))).hasToString("{\"format\":3,\"seconds\":5}");
    }

    @Test
    void aNewerOrDamagedFileIsRefused() {
        assertThatThrownBy(() -> read("{\"format\": 4}")).hasMessageContainingAll("version 4", "Upgrade");
        assertThatThrownBy(() -> read("[]")).hasMessageEndingWith("visit.json is damaged.");
    }
}
