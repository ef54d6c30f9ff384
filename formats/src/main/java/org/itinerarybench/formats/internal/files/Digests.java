package org.itinerarybench.formats.internal.files;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;

/** Hashes that are stored, and so must be the same everywhere. */
public final class Digests {
    public static void add(Path file, MessageDigest digest) {
        WholeFile.reading(file, () -> DigestUtils.updateDigest(digest, file));
    }

    /** The first 64 bits, in hexadecimal. */
    public static String shortHex(byte[] hash) {
        return HexFormat.of().formatHex(hash, 0, 8);
    }

    /** 64 bits in hexadecimal, after a letter so that no spreadsheet takes it for a number. */
    public static String shortHash(String text) {
        return "h" + shortHex(DigestUtils.sha256(text));
    }
}
