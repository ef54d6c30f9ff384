package org.itinerarybench.datasets.internal;

import java.nio.file.Path;
import org.itinerarybench.inputs.BadInputException;

/** Sizes past which input is refused. */
public final class Limits {
    public static final int MAX_PLACES = 50_000;
    public static final int MAX_MATRIX_PLACES = 5000;

    public static void requireMatrixSize(Path file, int places) {
        if (places > MAX_MATRIX_PLACES) {
            throw new BadInputException(file + ": " + places + " places are above the limit of " + MAX_MATRIX_PLACES
                    + " for listed commutes. Use coordinates, or fewer places.");
        }
    }
}
