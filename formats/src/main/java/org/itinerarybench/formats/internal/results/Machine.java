package org.itinerarybench.formats.internal.results;

import java.util.Collection;
import java.util.List;
import org.itinerarybench.formats.internal.files.Digests;

/**
 * The hardware and JVM that something was measured on. Timings from different machines are never pooled.
 *
 * @param name what its user calls it, or empty
 */
public record Machine(String cpu, int cores, String os, String jvm, String name) {
    public Machine named(String other) {
        return new Machine(cpu, cores, os, jvm, other);
    }

    /** Its name or its processor, with as much more as tells it from the others. */
    public String labelAmong(Collection<Machine> all) {
        int level = 0;
        for (Machine other : all) {
            while (level < 3 && !other.equals(this) && other.labels().get(level).equals(labels().get(level))) {
                level++;
            }
        }
        return labels().get(level);
    }

    private List<String> labels() {
        String known = name.isEmpty() ? cpu : name;
        String full = name.isEmpty() ? describe() : name + ", " + describe();
        return List.of(known, known + " (" + cores + " cores)", known + ", " + jvm, full);
    }

    /** A short key. Nodes of a cluster that are alike share it. */
    public String id() {
        return Digests.shortHash(describe() + name);
    }

    public String describe() {
        return hardware() + ", " + jvm;
    }

    /** All but the JVM. */
    public String hardware() {
        return cpu + " (" + cores + " cores), " + os;
    }
}
