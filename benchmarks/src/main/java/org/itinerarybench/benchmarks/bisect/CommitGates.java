package org.itinerarybench.benchmarks.bisect;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.BuildFailure;
import org.itinerarybench.benchmarks.builds.Builder;
import org.itinerarybench.benchmarks.gate.Gate;
import org.itinerarybench.benchmarks.gate.Terms;
import org.itinerarybench.benchmarks.git.Commits;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.benchmarks.git.Revision;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.timing.internal.system.Scratch;

/** Gates between the commits of the user's repository. Each commit is built once. */
public final class CommitGates implements Bisection.Bench {
    private final Commits commits;
    private final Builder builder;
    private final Gate gate;
    private final Map<String, Build> built = new HashMap<>();
    private final Map<String, RuntimeException> broken = new HashMap<>();

    public CommitGates(Builder builder, Gate gate) {
        this.commits = new Commits(new Git(builder.here()));
        this.builder = builder;
        this.gate = gate;
    }

    @Override
    public Outcome gate(String old, String now, Terms terms) throws IOException {
        return gate.run(build(old), build(now), terms);
    }

    @Override
    public boolean alike(String one, String other, Terms terms) throws IOException {
        return gate.findsNoChange(build(one), build(other), terms);
    }

    @Override
    public Optional<String> shared(String one, String other) {
        return commits.shared(one, other);
    }

    @Override
    public String subject(String id) {
        return commits.subject(id);
    }

    public Build build(String id) throws IOException {
        if (!built.containsKey(id) && !broken.containsKey(id)) {
            try {
                Builder.Wanted wanted = gate.suite().wanted();
                built.put(id, builder.commit("commit", Revision.of(id), wanted));
            } catch (BuildFailure | BadInputException e) {
                broken.put(id, e);
                Scratch.delete(builder.scratch().resolve(id));
            }
        }
        return Optional.ofNullable(built.get(id)).orElseThrow(() -> requireNonNull(broken.get(id)));
    }
}
