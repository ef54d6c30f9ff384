package org.itinerarybench.formats.internal.jmh;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JmhCsvTest {
    @Test
    void aScoreInTheMillionsSettlesThoseInTheThousands(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("saved.csv"), """
                Benchmark,Mode,Threads,Samples,Score,Score Error (99.9%),Unit
                a.B.quick,thrpt,1,9,"7,125","1,040",ops/s
                a.B.quicker,thrpt,1,9,"64,020,300",88,ops/s
                """);
        JsonNode rows = JmhCsv.asJson(file);
        assertThat(rows.findValues("score")).map(JsonNode::asDouble).containsExactly(7125.0, 64_020_300.0);
        assertThat(rows.findValues("scoreError")).map(JsonNode::asDouble).containsExactly(1040.0, 88.0);
    }
}
