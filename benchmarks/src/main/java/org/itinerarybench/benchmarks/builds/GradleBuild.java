package org.itinerarybench.benchmarks.builds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.itinerarybench.benchmarks.builds.maven.Launch;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.inputs.internal.Lists;

/** Has Gradle run the task of our init script, which builds the benchmarks and says how the project would start them. */
final class GradleBuild {
    private static final String SCRIPT = "launches.gradle";

    private GradleBuild() {}

    /** {@code root} has the build's settings, {@code sources} are the benchmarks', and {@code jar} is present if one is wanted. */
    static List<Build> build(Workplace place, Path root, List<Path> sources, Optional<ExpectedJar> jar)
            throws IOException {
        Path folder = place.newFolder();
        Path script = PathUtils.copyFile(requireNonNull(GradleBuild.class.getResource(SCRIPT)), folder.resolve(SCRIPT));
        Map<String, ?> request = Map.of("sources", Lists.map(sources, Path::toString), "assemble", jar.isPresent());
        Json.MAPPER.writeValue(folder.resolve("request.json").toFile(), request);
        List<String> gradle = new ArrayList<>(place.launcher(root, "gradlew", "gradle", ".bat"));
        gradle.addAll(List.of("--quiet", "--console=plain"));
        // A daemon, Gradle's or Kotlin's, would live on beside the forks that are timed.
        gradle.addAll(List.of("--no-daemon", "-Pkotlin.compiler.execution.strategy=in-process"));
        // The script looks into all projects, and its task reads them while it runs.
        gradle.addAll(List.of("-Dorg.gradle.configureondemand=false", "-Dorg.gradle.configuration-cache=false"));
        gradle.add("-Dorg.gradle.unsafe.configuration-cache=false");
        gradle.add("-Dorg.gradle.unsafe.isolated-projects=false");
        List<String> task = List.of("--no-scan", "--init-script", script.toString(), ":itineraryBenchLaunches");
        place.run(root, Lists.concat(gradle, task), "gradle");
        if (jar.isPresent()) {
            return List.of(jar.get().find(place));
        }
        List<Build> builds = new ArrayList<>();
        for (Launch launch :
                Json.MAPPER.readValue(folder.resolve("launches.json").toFile(), Launch[].class)) {
            Launches.build(launch, place).ifPresent(builds::add);
        }
        return builds;
    }
}
