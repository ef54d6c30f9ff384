package org.itinerarybench.benchmarks.builds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.itinerarybench.benchmarks.builds.maven.Launch;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.formats.internal.files.Json;

/**
 * Has Gradle run the task of our init script, which builds the benchmarks and says how the project would start them.
 *
 * @param root the folder of the build's settings
 * @param sources of the benchmarks
 * @param jar present if one jar is wanted
 */
record GradleBuild(Path root, List<Path> sources, Optional<ExpectedJar> jar) implements BuildTool {
    private static final String SCRIPT = "launches.gradle";

    @Override
    public List<Build> build(Workplace place) throws IOException {
        Path folder = place.newFolder();
        try (InputStream script = requireNonNull(GradleBuild.class.getResourceAsStream(SCRIPT))) {
            Files.copy(script, folder.resolve(SCRIPT));
        }
        Json.MAPPER.writeValue(
                folder.resolve("request.json").toFile(),
                Map.of("sources", sources.stream().map(Path::toString).toList(), "assemble", jar.isPresent()));
        List<String> gradle = new ArrayList<>(place.launcher(root, "gradlew", "gradle", ".bat"));
        gradle.addAll(List.of(
                "--quiet",
                "--console=plain",
                // A daemon, Gradle's or Kotlin's, would live on beside the forks that are timed.
                "--no-daemon",
                "-Pkotlin.compiler.execution.strategy=in-process",
                // The script looks into all projects, and its task reads them while it runs.
                "-Dorg.gradle.configureondemand=false",
                "-Dorg.gradle.configuration-cache=false",
                "-Dorg.gradle.unsafe.configuration-cache=false",
                "-Dorg.gradle.unsafe.isolated-projects=false",
                "--no-scan",
                "--init-script",
                folder.resolve(SCRIPT).toString(),
                ":itineraryBenchLaunches"));
        place.require(new Git(root).program(gradle), "gradle", Workplace.OTHER_WAYS);
        if (jar.isPresent()) {
            return List.of(jar.get().find(place, jar.get().module().orElse(place.folder())));
        }
        List<Build> builds = new ArrayList<>();
        for (Launch launch :
                Json.MAPPER.readValue(folder.resolve("launches.json").toFile(), Launch[].class)) {
            Launches.build(launch, place).ifPresent(builds::add);
        }
        return builds;
    }
}
