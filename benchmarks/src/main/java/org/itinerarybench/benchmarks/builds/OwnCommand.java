package org.itinerarybench.benchmarks.builds;

import java.io.IOException;
import java.util.List;
import org.itinerarybench.benchmarks.git.Git;

/** The user's own shell command, which makes a jar or a class path. */
record OwnCommand(String line, ExpectedJar jar, NamedClassPath classPath) implements BuildTool {
    @Override
    public List<Build> build(Workplace place) throws IOException {
        place.require(new Git(place.folder()).shell(line), line, "Choose another, or mend --build.");
        return List.of(
                classPath.lists().isEmpty()
                        ? jar.find(place, jar.module().orElse(place.folder()))
                        : new Build(place.what(), classPath.in(place), place.folder(), List.of()));
    }
}
