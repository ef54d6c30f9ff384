package org.itinerarybench.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.itinerarybench.formats.internal.files.Json;

/** Inputs for tests, and the outside programs that some need. */
public final class Fixtures {
    private Fixtures() {}

    /** A JMH row whose forks each have one iteration. */
    public static String row(String benchmark, String mode, String unit, double... forks) {
        return "{\"benchmark\": \"" + benchmark + "\", \"mode\": \"" + mode
                + "\", \"threads\": 1, \"primaryMetric\": {\"score\": "
                + Arrays.stream(forks).average().orElseThrow() + ", \"scoreError\": \"NaN\", \"scoreUnit\": \"" + unit
                + "\", \"rawData\": ["
                + Arrays.stream(forks).mapToObj(fork -> "[" + fork + "]").collect(joining(", ")) + "]}}";
    }

    public static Path jmh(Path file, String... rows) throws IOException {
        return Files.writeString(file, "[" + String.join(",\n", rows) + "]");
    }

    public static Path shared(String name) {
        Path path = Path.of(System.getProperty("project.root"), "../shared/data", name);
        assumeTrue(Files.exists(path), "../shared/data is absent");
        return path;
    }

    /** Runs the first of the programs that is installed and works: on some systems Chromium is there, but cannot start. */
    public static String run(Path folder, List<String> programs, String... args)
            throws IOException, InterruptedException {
        List<Path> installed = programs.stream()
                .flatMap(name -> Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .map(path -> Path.of(path, name))
                        .filter(Files::isExecutable)
                        .limit(1))
                .toList();
        assumeTrue(
                !installed.isEmpty() || Boolean.getBoolean("tools.required"), "none of " + programs + " is installed");
        String output = "none of " + programs + " is installed";
        for (Path program : installed) {
            Process process = new ProcessBuilder(Stream.concat(Stream.of(program.toString()), Stream.of(args))
                            .toList())
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() == 0) {
                return output;
            }
        }
        throw new AssertionError(output);
    }

    /** Compiles a report's paper and its appendix with the article class's options, and returns the log. */
    public static String typeset(Path report, String options) throws IOException, InterruptedException {
        StringBuilder logs = new StringBuilder();
        for (String name : List.of("paper", "appendix")) {
            Files.writeString(
                    report.resolve("set-" + name + ".tex"),
                    "\\PassOptionsToClass{" + options + "}{article}\\input{" + name + "}");
            logs.append(run(
                    report, List.of("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "set-" + name + ".tex"));
        }
        return logs.toString();
    }

    public static List<Map<String, String>> csv(String text) throws IOException {
        return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(text)).stream()
                .map(CSVRecord::toMap)
                .toList();
    }

    /**
     * Opens a page in Chromium, alone in a frame of that size, and returns the value of a script. The script has the page as
     * {@code page}, and {@code all(selector)} and {@code pointAt(figure, tip)} to work it with.
     */
    public static JsonNode browse(Path page, int width, int height, boolean scripts, String script)
            throws IOException, InterruptedException {
        Path folder =
                Files.createTempDirectory(page.toAbsolutePath().getParent().getParent(), "browser");
        Files.writeString(folder.resolve("frame.html"), """
            <meta charset="utf-8"><iframe sandbox="allow-same-origin %s" style="border: 0; width: %spx; height: %spx"></iframe><script>
            const frame = document.querySelector("iframe");
            frame.srcdoc = %s;
            frame.onload = () => {
              const page = frame.contentDocument;
              const all = selector => [...page.querySelectorAll(selector)].filter(part => part.checkVisibility());
              const pointAt = (figure, start) => {
                const [x, y] = JSON.parse(figure.dataset.tips).find(tip => tip[2].startsWith(start));
                figure.scrollIntoView();
                const box = figure.querySelector("img").getBoundingClientRect();
                const at = {clientX: box.left + box.width * x / 1000 + 2, clientY: box.top + box.height * y / 1000 - 1, bubbles: true};
                page.elementFromPoint(at.clientX, at.clientY).dispatchEvent(new PointerEvent("pointerdown", at));
                return all("#tip")[0];
              };
              try { document.title = encodeURIComponent(JSON.stringify((() => { %s })())); } catch (e) { document.title = encodeURIComponent(JSON.stringify(e.stack)); }
              frame.remove();
            };
            </script>""".formatted(
                        scripts ? "allow-scripts" : "",
                        width,
                        height,
                        Json.MAPPER.writeValueAsString(Files.readString(page)).replace("<", "\\u003c"),
                        script));
        List<String> args = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                folder.resolve("frame.html").toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            args.add(0, "--no-sandbox");
        }
        String dom = run(folder, List.of("google-chrome", "chromium"), args.toArray(String[]::new));
        return Json.MAPPER.readTree(
                URLDecoder.decode(dom.substring(dom.indexOf("<title>") + 7, dom.indexOf("</title>")), UTF_8));
    }
}
