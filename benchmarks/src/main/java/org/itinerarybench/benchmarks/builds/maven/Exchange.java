package org.itinerarybench.benchmarks.builds.maven;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The folder that holds the extension's classes, and the messages between it and the gate. Both have the same classes. */
public record Exchange(Path folder) {
    public static final String PROPERTY = "maven.ext.class.path";

    /** All {@code poms} of the checkout, and the folders of the {@code modules} to build, each with its benchmarks' sources. */
    public record Request(List<String> poms, Map<String, List<String>> modules) implements Serializable {}

    /** The poms to list in the {@code reactor}, and the folders of the modules whose tests must be compiled. */
    public record Plan(List<String> reactor, List<String> profiles, Set<String> withTests) implements Serializable {}

    public record Made(List<Launch> launches, List<String> warnings) implements Serializable {}

    public void write(Serializable message) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file(message.getClass())))) {
            out.writeObject(message);
        }
    }

    public <T> T read(Class<T> type) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file(type)))) {
            return type.cast(in.readObject());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    Path file(Class<?> type) {
        return folder.resolve(type.getSimpleName());
    }
}
