package org.itinerarybench.benchmarks.git;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.formats.internal.history.Ancestry;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.reports.internal.history.History;
import org.itinerarybench.timing.internal.system.Children;

/** What git knows of the commits in the checkout that the user stands in. Errors pass its own reason on. */
public record Commits(Git git) implements History.Repository {
    /** Enough to join the results of a nightly job without a clone, in a few kilobytes. */
    private static final int STORED_LINE = 100;

    /** A web address, or one for SSH in either of its forms, and then the repository's path. */
    private static final Pattern REMOTE = Pattern.compile(
            "(?:(https?://)(?:[^/]*@)?([\\w.:-]+)/|(?:ssh|git)://(?:[^/]*@)?([\\w.-]+)(?::\\d+)?/|(?:[\\w.-]+@)?([\\w-]+\\.[\\w.-]+):/?)([\\w~%][\\w./~%-]*?)(?:\\.git)?/?");

    public String id(String ref) {
        return ask("rev-list", "-1", "--end-of-options", ref + "^{commit}", "--");
    }

    /** The id of HEAD, with a digest of the edits to tracked files if there are any. */
    public String state() {
        String edits =
                git.run("diff-index", "--patch", "--full-index", "HEAD", "--").output();
        return id("HEAD") + (edits.isEmpty() ? "" : "+" + Digests.shortHash(edits));
    }

    @Override
    public Ancestry ancestry(String ref) {
        String tip = id(ref);
        Map<String, List<String>> parents = parents(ask("rev-list", "--parents", tip, "--"));
        boolean shallow = ask("rev-parse", "--is-shallow-repository").equals("true");
        return Ancestry.of(tip, parents, !shallow);
    }

    /** The commit and its first parents. The oldest commit of a shallow clone still names its own. */
    public List<String> line(String id) {
        String listed = ask("rev-list", "--first-parent", "-" + STORED_LINE, id, "--");
        List<String> line = new ArrayList<>(listed.lines().toList());
        String commit = ask("cat-file", "commit", line.get(line.size() - 1));
        String second = commit.lines().skip(1).findFirst().orElse("");
        if (second.startsWith("parent ")) {
            line.add(second.substring("parent ".length()));
        }
        return line;
    }

    public static String brief(String id) {
        return id.substring(0, Math.min(12, id.length()));
    }

    public String subject(String id) {
        return Suggestions.oneLine(shown(id, "%s"));
    }

    @Override
    public Map<String, String> subjects(String commit) {
        Map<String, String> subjects = new HashMap<>();
        String[] log = {
            "log", "-z", "--no-show-signature", "--encoding=UTF-8", "--format=%H %s", "--end-of-options", commit, "--"
        };
        for (String entry : git.list(log)) {
            String[] words = (entry + " ").split(" ", 2);
            subjects.put(words[0], Suggestions.label(words[1]));
        }
        return subjects;
    }

    @Override
    public Optional<String> commitPages() {
        return commitPages(git.run("config", "--get", "remote.origin.url").output());
    }

    /** A remote's user and password stay out of it, since in CI they are often a token. */
    static Optional<String> commitPages(String remote) {
        Matcher parts = REMOTE.matcher(remote);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String site = parts.group(1) == null
                ? "https://" + Objects.requireNonNullElse(parts.group(3), parts.group(4))
                : parts.group(1) + parts.group(2);
        return Optional.of(site + "/" + parts.group(5) + (site.endsWith("/bitbucket.org") ? "/commits/" : "/commit/"));
    }

    /** The newest commit that both have, if there is one. */
    public Optional<String> shared(String one, String other) {
        return git.answer("merge-base", one, other);
    }

    /** The commits that {@code to} has and {@code from} has not, with their parents. Children come first. */
    public Map<String, List<String>> between(String from, String to) {
        return parents(ask("rev-list", "--topo-order", "--parents", from + ".." + to, "--"));
    }

    private static Map<String, List<String>> parents(String listed) {
        Map<String, List<String>> parents = new LinkedHashMap<>();
        for (String line : listed.lines().toList()) {
            List<String> ids = List.of(line.split(" ", -1));
            parents.putIfAbsent(ids.get(0), ids.subList(1, ids.size()));
        }
        return parents;
    }

    public Instant time(String id) {
        return Instant.ofEpochSecond(Long.parseLong(shown(id, "%ct")));
    }

    /** The tracked files that differ from HEAD's, other than those in the given places. */
    public List<Path> changed(List<Path> except) {
        Path top = git.top().orElse(git.folder());
        List<Path> places = except.stream().map(Git::real).toList();
        return git.list("--no-optional-locks", "status", "-z", "--porcelain", "--no-renames", "-uno").stream()
                .map(entry -> entry.substring(entry.indexOf(' ', 1) + 1).stripLeading())
                .map(Path::of)
                .filter(file -> places.stream().noneMatch(Git.real(top.resolve(file))::startsWith))
                .toList();
    }

    /** A source file that git neither tracks nor ignores. */
    public Optional<String> untrackedSource() {
        List<String> args = new ArrayList<>(List.of("ls-files", "-z", "--others", "--exclude-standard", "--"));
        args.addAll(List.of(":/*.java", ":/*.kt", ":/*.scala", ":/*.groovy"));
        return git.list(args.toArray(String[]::new)).stream().findFirst();
    }

    private String shown(String id, String format) {
        String listed = ask("rev-list", "-1", "--format=" + format, id, "--");
        return listed.lines().skip(1).collect(joining(" "));
    }

    private String ask(String... args) {
        Children.Exit exit = git.run(args);
        if (!exit.ok() || exit.output().isEmpty()) {
            throw new BadInputException(
                    "Git says: " + Suggestions.oneLine(exit.output()).replaceFirst("\\.?$", "."));
        }
        return exit.output();
    }
}
