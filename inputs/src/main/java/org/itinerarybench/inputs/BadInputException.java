package org.itinerarybench.inputs;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Something that the user gave is wrong. The message names it and says how to fix it. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The error for a file that could not be read. */
    public static BadInputException unreadable(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new BadInputException(file + " does not exist. Check the path.", cause);
        }
        if (cause instanceof AccessDeniedException) {
            return new BadInputException(file + " may not be read. Check its permissions.", cause);
        }
        if (cause instanceof CharacterCodingException) {
            String fix = "Name the right one with --encoding, or save it as UTF-8.";
            return new BadInputException(file + " is not valid text in its encoding. " + fix, cause);
        }
        return new BadInputException(file + " cannot be read: " + cause.getMessage(), cause);
    }
}
