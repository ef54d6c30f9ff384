package org.itinerarybench.benchmarks.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.itinerarybench.benchmarks.experiment.AlgorithmEntry;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.Program;
import org.itinerarybench.benchmarks.experiment.ProgramCopy;
import org.itinerarybench.benchmarks.experiment.ProgramSources;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.ResultFolder;

/** A result folder's copies of its programs. They let it run again, and show whether a program has changed. */
public final class ProgramCopies {
    public final List<String> warnings = new ArrayList<>();

    private final Path root;
    final InputCopies inputs;
    private final Map<Program, String> copies = new HashMap<>();
    /** The files of each program whose copy is new. */
    private final Map<Program, Set<String>> fresh = new HashMap<>();

    /** For each program that has not run yet, the files that were new when this command began. */
    private final Map<Program, List<String>> waiting = new HashMap<>();

    public ProgramCopies(Path root) {
        this.root = root;
        this.inputs = new InputCopies(root);
    }

    /** Gives each program the copy that the folder has, or names a new one. */
    void attach(Experiment stored, Optional<Manifest> held) {
        Map<String, String> earlier = held.map(ProgramCopies::byLabel).orElse(Map.of());
        for (AlgorithmEntry entry : stored.algorithms) {
            String label = entry.label();
            boolean ranBefore = held.isPresent() && held.get().algorithms().containsKey(label);
            if (entry.program() != null && earlier.containsKey(label)) {
                resume(label, entry.program(), earlier.get(label), "a different experiment");
            } else if (entry.program() != null && ranBefore) {
                warnings.add("The earlier runs of " + label
                        + " have no copy of its files, so only those that its command names are known to be the same.");
            }
        }
        stored.algorithms = stored.algorithms.stream().map(this::withCopy).toList();
    }

    private AlgorithmEntry withCopy(AlgorithmEntry entry) {
        Program program =
                entry.program() == null ? null : entry.program().copiedTo(copyOf(entry.label(), entry.program()));
        return new AlgorithmEntry(entry.label(), entry.family(), entry.spec(), program);
    }

    /** Takes up a copy, unless the program has changed. {@code what} the folder would then hold. */
    public void resume(String label, Program program, String copy, String what) {
        if (copies.putIfAbsent(program, copy) == null) {
            at(copy).requireSame(root + " holds " + what, label, program.directory());
            at(copy).warningOfNewFiles(label, program).ifPresent(warnings::add);
            waiting.put(program, at(copy).addedTo(program));
        }
    }

    /** Where its copy is, or will be once it is written, from the folder. */
    public String copyOf(String label, Program program) {
        return copies.computeIfAbsent(program, unused -> {
            ProgramSources sources = ProgramSources.of(program);
            if (!sources.lacking().isEmpty()) {
                warnings.add(label + " may not run again from this folder alone: " + sources.lacking());
            }
            waiting.put(program, List.of());
            fresh.put(program, sources.files());
            return InputCopies.FOLDER + "/" + Program.hash(sources.files(), program.directory()) + "/program";
        });
    }

    /** The experiment's own inputs, such as its best-known values, are checked in other ways and may grow. */
    public void write() throws IOException {
        inputs.write();
        for (Program program : copies.keySet()) {
            ProgramCopy copy = at(requireNonNull(copies.get(program)));
            for (String name : fresh.getOrDefault(program, Set.of())) {
                InputCopies.copy(
                        program.directory().resolve(name), copy.folder().resolve(name));
            }
            copy.leaveUnchecked(inputs.within(program.directory()));
        }
    }

    public synchronized void ran(Program program) throws IOException {
        List<String> before = waiting.remove(program);
        if (before != null) {
            at(requireNonNull(copies.get(program))).noteOutput(program, before);
        }
    }

    /** Why two folders' programs are not the same, if they are not. A file that only one has may be a program's output. */
    static Optional<String> conflict(ResultFolder one, Manifest ofOne, ResultFolder other, Manifest ofOther) {
        Map<String, String> others = byLabel(ofOther);
        return byLabel(ofOne).entrySet().stream()
                .filter(copy -> others.containsKey(copy.getKey()))
                .flatMap(copy -> {
                    ProgramCopy ours = new ProgramCopy(one.root().resolve(copy.getValue()));
                    ProgramCopy theirs =
                            new ProgramCopy(other.root().resolve(requireNonNull(others.get(copy.getKey()))));
                    return ours.changedIn(theirs.folder()).stream()
                            .filter(theirs.changedIn(ours.folder())::contains)
                            .map(file -> copy.getKey() + " was run with another " + file);
                })
                .findFirst();
    }

    private ProgramCopy at(String copy) {
        return new ProgramCopy(root.resolve(copy));
    }

    private static Map<String, String> byLabel(Manifest manifest) {
        Map<String, String> copies = new HashMap<>();
        for (JsonNode entry : manifest.design().experiment().path("algorithms")) {
            if (entry.has("copy")) {
                copies.putIfAbsent(
                        entry.path("label").asText(), entry.path("copy").asText());
            }
        }
        return copies;
    }
}
