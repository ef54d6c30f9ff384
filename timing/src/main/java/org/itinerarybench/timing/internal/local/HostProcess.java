package org.itinerarybench.timing.internal.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.jmh.Ending;
import org.itinerarybench.timing.internal.jmh.JmhHost;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.ProcessTree;
import org.itinerarybench.timing.internal.system.Scratch;

/** The harness's end of a {@link JmhHost}. */
final class HostProcess implements AutoCloseable {
    /** It does little, and must neither take a core for compiling nor fill memory with garbage. */
    private static final List<String> FLAGS = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:ActiveProcessorCount=1",
            "-Xmn8m",
            // The harness holds the lock for all forks of a round.
            "-Djmh.ignoreLock=true");

    final Scratch files = new Scratch();
    private final ProcessTree tree;
    private final ObjectOutputStream orders;
    private final Map<Integer, CompletableFuture<Ending>> running = new ConcurrentHashMap<>();

    HostProcess(String classPath, Path folder) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> main = List.of("-Djava.io.tmpdir=" + files.root, "-cp", classPath, JmhHost.class.getName());
        List<String> command = Lists.concat(List.of(java), FLAGS, main);
        this.tree = new ProcessTree(Children.in(folder, command).redirectErrorStream(true));
        this.orders = new ObjectOutputStream(tree.root.getOutputStream());
        Thread listener = new Thread(this::listen, "JMH's endings");
        listener.setDaemon(true);
        listener.start();
    }

    boolean alive() {
        return tree.root.isAlive();
    }

    /** Has JMH start a fork. The result completes when that has ended. */
    CompletableFuture<Ending> start(int id, Serializable options) {
        CompletableFuture<Ending> ending = new CompletableFuture<>();
        running.put(id, ending);
        try {
            orders.writeObject(options);
            orders.reset();
            orders.flush();
        } catch (IOException e) {
            end(gone(id, ""));
        }
        return ending;
    }

    private void listen() {
        String last = "";
        try (BufferedReader lines = tree.root.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Optional<Ending> ending = Ending.in(line);
                ending.ifPresent(this::end);
                last = ending.isPresent() ? "" : line;
            }
        } catch (IOException e) {
            last = String.valueOf(e.getMessage());
        }
        for (int port : running.keySet()) {
            end(gone(port, last));
        }
    }

    private static Ending gone(int port, String output) {
        return new Ending(port, Ending.Cause.DIED, ("JMH's own JVM ended. " + output).strip());
    }

    private void end(Ending ending) {
        Optional.ofNullable(running.remove(ending.port())).ifPresent(waiting -> waiting.complete(ending));
    }

    @Override
    public void close() {
        tree.close();
        tree.root.destroyForcibly();
        files.close();
    }
}
