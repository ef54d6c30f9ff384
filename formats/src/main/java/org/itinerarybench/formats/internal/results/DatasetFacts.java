package org.itinerarybench.formats.internal.results;

import org.jspecify.annotations.Nullable;

/**
 * What results need to know of a dataset.
 *
 * @param checksum empty where it is not known
 * @param venues 0 where it is not known
 * @param reference a proven or best known value, if there is one
 */
public record DatasetFacts(
        String checksum,
        int venues,
        String objective,
        @Nullable Reference reference,
        int days) {
    /** With 0 days, for not known. */
    public DatasetFacts(String checksum, int venues, String objective, @Nullable Reference reference) {
        this(checksum, venues, objective, reference, 0);
    }

    /** Whether what is known of the two shows that they are different problems. */
    public boolean contradicts(DatasetFacts other) {
        if (!checksum.isEmpty() && !other.checksum.isEmpty()) {
            return !checksum.equals(other.checksum);
        }
        return (venues > 0 && other.venues > 0 && (venues != other.venues || !objective.equals(other.objective)))
                || Math.abs(optimum() - other.optimum()) > 1e-6 * Math.abs(optimum());
    }

    public boolean proven() {
        return !Double.isNaN(optimum());
    }

    private double optimum() {
        return reference != null && reference.kind() == Reference.Kind.PROVEN ? reference.value() : Double.NaN;
    }

    public DatasetFacts with(@Nullable Reference other) {
        return new DatasetFacts(checksum, venues, objective, other, days);
    }
}
