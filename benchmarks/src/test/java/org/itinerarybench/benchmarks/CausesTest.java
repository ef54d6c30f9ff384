package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.timing.internal.system.Children;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A failure outside the runs is called what it is. */
@Timeout(120)
class CausesTest {
    private static final String RUN =
            "run --algorithms sa --datasets study-9 --runs 1 --warmup 0ms --no-timing --no-report --out out";

    @TempDir
    Path folder;

    @Test
    @NeedsShell
    void aJvmThatCannotStartIsNotBlamedOnTheDisk() throws IOException {
        Path java = Files.writeString(
                folder.resolve("launcher"),
                "#!/bin/sh\ncase $* in *-version) chmod -x \"$0\";; esac\nexec "
                        + Children.quoted(List.of(JvmEntry.DEFAULT.launcher())) + " \"$@\"");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        Files.writeString(folder.resolve("e.yaml"), "jvms: [{label: fickle, java: launcher}]");
        Cli result = Cli.in(folder, Map.of(), RUN, "e.yaml");
        assertThat(result.code()).isEqualTo(3);
        assertThat(result.err()).contains("Cannot run program", "launcher").doesNotContain("disk", "writing");
    }

    @Test
    void aMissingTemporaryFolderIsNamed() throws IOException {
        Cli result = Cli.in(folder, Map.of("JDK_JAVA_OPTIONS", "-Djava.io.tmpdir=nowhere"), RUN);
        assertThat(result.code()).isEqualTo(3);
        assertThat(result.err()).contains("the temporary folder nowhere").doesNotContain("disk");
    }

    @Test
    void aFileInTheWayIsNamed() throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("out")).resolve("problems"));
        assertThat(Cli.in(folder, Map.of(), RUN).err()).contains("problems is in the way");
    }
}
