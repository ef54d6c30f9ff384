package org.itinerarybench.formats.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.itinerarybench.inputs.BadInputException;

/** Hashes that are stored, and so must be the same everywhere. */
public final class Digests {
    private Digests() {}

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    public static void add(Path file, MessageDigest digest) {
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** The first 64 bits, in hexadecimal. */
    public static String shortHex(byte[] hash) {
        return HexFormat.of().formatHex(hash, 0, 8);
    }

    /** 64 bits in hexadecimal, after a letter so that no spreadsheet takes it for a number. */
    public static String shortHash(String text) {
        return "h" + shortHex(sha256().digest(text.getBytes(UTF_8)));
    }
}
