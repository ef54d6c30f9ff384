package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.timing.internal.system.Children;

/** A git repository for a test. */
record Project(Path folder) {
    static Project in(Path folder) throws IOException {
        assumeTrue(File.separatorChar == '/', "Its commands need a POSIX shell");
        Project project = new Project(Files.createDirectories(folder));
        project.git("init -q -b main");
        return project;
    }

    String git(String line) {
        Children.Exit exit = new Git(folder)
                .shell(
                        "git -c user.name=test -c user.email=test@example.invalid -c commit.gpgSign=false -c protocol.file.allow=always "
                                + line);
        assertThat(exit.ok()).as(exit.output()).isTrue();
        return exit.output();
    }

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Commits everything, and returns the id. */
    String commit(String subject) {
        git("add -A");
        git("commit -q --allow-empty -m " + Children.quoted(List.of(subject)));
        return git("rev-parse HEAD");
    }

    Cli run(Object... args) throws IOException {
        return Cli.in(folder, Map.of(), args);
    }
}
