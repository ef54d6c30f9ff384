package org.itinerarybench.formats.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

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

    /** 64 bits in hexadecimal, after a letter so that no spreadsheet takes it for a number. */
    public static String shortHash(String text) {
        return "h" + HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)), 0, 8);
    }
}
