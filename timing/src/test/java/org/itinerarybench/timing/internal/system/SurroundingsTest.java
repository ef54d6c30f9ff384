package org.itinerarybench.timing.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SurroundingsTest {
    @TempDir
    Path folder;

    @Test
    void theTightestCpuLimitAboveTheProcessCounts() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("a/b")).resolve("cpu.max"), "max 100000\n");
        assertThat(Conditions.cpuLimit(folder, "0::/a/b")).isEmpty();
        Files.writeString(folder.resolve("a/cpu.max"), "150000 100000\n");
        assertThat(Conditions.cpuLimit(folder, "0::/a/b")).isEqualTo("1.50 cores");
    }

    @Test
    void aLockFileThatCannotBeOpenedOnlyWarns() throws IOException {
        List<String> said = new ArrayList<>();
        JmhLock.take(Files.createDirectory(folder.resolve("jmh.lock")), said::add)
                .close();
        assertThat(said).singleElement().asString().startsWith("warning:");
    }

    @Test
    @Timeout(60)
    @EnabledOnOs(OS.LINUX)
    void waitingGoesByWhoHoldsTheLockAndNotByWhoOwnsItsFile() throws IOException {
        assumeTrue(
                System.getProperty("user.name").equals("root")
                        && Children.run("python3", "-V").ok(),
                "needs a second user");
        Path file = Files.createFile(folder.resolve("jmh.lock"));
        assertThat(saidWhileHeldBy(4321, file)).startsWith("warning: another user's JMH");
        Files.setAttribute(file, "unix:uid", 4321);
        assertThat(saidWhileHeldBy(0, file)).contains("Waiting");
    }

    /** The holder lets go as soon as something is said. */
    private static String saidWhileHeldBy(int user, Path file) throws IOException {
        String script =
                "import fcntl, os, sys; f = open(sys.argv[1], 'w'); os.setuid(int(sys.argv[2])); fcntl.lockf(f, fcntl.LOCK_EX); print(flush=True); input()";
        Process holder = new ProcessBuilder("python3", "-c", script, file.toString(), Integer.toString(user)).start();
        assertThat(holder.getInputStream().read()).isEqualTo('\n');
        List<String> said = new ArrayList<>();
        JmhLock.take(file, line -> {
                    said.add(line);
                    holder.destroy();
                })
                .close();
        holder.onExit().join();
        return String.join("\n", said);
    }
}
