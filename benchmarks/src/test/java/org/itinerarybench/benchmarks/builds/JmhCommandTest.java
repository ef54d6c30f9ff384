package org.itinerarybench.benchmarks.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JmhCommandTest {
    private static JmhCommand of(String... words) {
        return JmhCommand.of(List.of(words));
    }

    @Test
    void forksInheritTheLaunchersFlagsButNotItsClassPath() {
        assertThat(of("-Dshop=A & B", "-cp", "a.jar", "--add-opens", "java.base/java.io=ALL-UNNAMED", "Main", "-f", "1")
                        .flags())
                .containsExactly("-Dshop=A & B", "--add-opens=java.base/java.io=ALL-UNNAMED");
    }

    @Test
    void jvmArgsReplaceThemAndTheOtherTwoSurroundThat() {
        assertThat(of(
                                "-Xmx1g",
                                "-jar",
                                "b.jar",
                                "-jvmArgsAppend",
                                "-Dc -Dd",
                                "--jvmArgs=-Db=1",
                                "-jvmArgsPrepend",
                                "-Da")
                        .flags())
                .containsExactly("-Da", "-Db=1", "-Dc", "-Dd");
    }

    @Test
    void optionsThatChooseWhatIsMeasuredAreReported() {
        assertThat(of("Main", "-p", "size=3", "-wi", "2", "-t", "4").unused()).containsExactly("-p size=3", "-t 4");
    }

    @Test
    void aFileOfFlagsIsOneOfThem() {
        assertThat(of("@jvm.opts", "-Da=1", "Main").flags()).containsExactly("@jvm.opts", "-Da=1");
    }
}
