package org.itinerarybench.timing.internal.system;

import static java.util.Objects.requireNonNull;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where standard error goes. */
public final class Terminal {
    public static boolean present() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return hasConsole();
        }
    }

    // Java 22 to 24 have a console even when output is redirected, and isTerminal is not in Java 17.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || Boolean.TRUE.equals(
                                    Console.class.getMethod("isTerminal").invoke(console)));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    /** UTF-8, except on a Windows console, which shows only its own code page. */
    public static Charset charset() {
        return File.separatorChar == '\\' && hasConsole()
                ? requireNonNull(System.console()).charset()
                : StandardCharsets.UTF_8;
    }
}
