package org.itinerarybench.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.cli.Main;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.ResultFolder;

/** One command's outcome. */
record Cli(int code, String out, String err) {
    static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.execute(words(args).toArray(String[]::new), withLineFeeds(out), withLineFeeds(err));
        return new Cli(code, out.toString(), err.toString());
    }

    /** So that what is expected is the same on Windows. */
    private static PrintWriter withLineFeeds(StringWriter text) {
        return new PrintWriter(text) {
            @Override
            public void println() {
                print('\n');
            }
        };
    }

    /** Runs a command that must succeed. */
    static Cli ok(Object... args) {
        Cli result = run(args);
        assertThat(result.code).as(result.err).isZero();
        return result;
    }

    /** Starts the command in a JVM of its own. */
    static Process start(Object... args) throws IOException {
        return command(args).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    }

    /** Runs the command in a JVM of its own, in a folder and with more variables. All that it prints is in {@link #out}. */
    static Cli in(Path folder, Map<String, String> variables, Object... args) throws IOException {
        Process process = with(variables, command(args).directory(folder.toFile()));
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).replace("\r\n", "\n");
        return new Cli(process.onExit().join().exitValue(), output, output);
    }

    /** Starts the command in a JVM of its own with more variables, and leaves what it prints to be read. */
    static Process watch(Map<String, String> variables, Object... args) throws IOException {
        return with(variables, command(args));
    }

    private static Process with(Map<String, String> variables, ProcessBuilder builder) throws IOException {
        builder.environment().putAll(variables);
        return builder.start();
    }

    private static ProcessBuilder command(Object... args) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                Stream.of(JvmEntry.DEFAULT.launcher(), "-XX:TieredStopAtLevel=1", Main.class.getName()),
                                words(args))
                        .toList())
                .redirectErrorStream(true);
        builder.environment().put("CLASSPATH", Host.classPath());
        return builder;
    }

    /** A folder's samples without what depends on the machine. */
    static List<String> samples(Path folder) {
        return new ResultFolder(folder)
                .readSamples().stream()
                        .map(run -> List.of(
                                        run.cell(),
                                        run.run(),
                                        run.seed(),
                                        run.status(),
                                        run.fitness(),
                                        run.evaluations(),
                                        run.stops())
                                .toString())
                        .toList();
    }

    JsonNode json() throws IOException {
        return Json.MAPPER.readTree(out.replaceAll("(?m)^(Picked up|warning:) .*\\R", ""));
    }

    /** An argument that is not to be split. */
    static Object whole(String word) {
        return CharBuffer.wrap(word);
    }

    /** A string is split at spaces. Anything else, such as a path, is one word. */
    private static Stream<String> words(Object... args) {
        return Arrays.stream(args)
                .flatMap(arg ->
                        arg instanceof String text ? Arrays.stream(text.split(" ", -1)) : Stream.of(arg.toString()));
    }
}
