package org.itinerarybench.datasets.internal.hours;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.itinerarybench.datasets.internal.hours.Token.Gap;
import org.jspecify.annotations.Nullable;

/**
 * The last admissions among some hours. A visit must begin by then, so for a visit of known length they only move a closing
 * forward. A note is about the times before it. A lone one that closes or opens the text, or counts back from closing, is about all.
 */
final class Admissions {
    /** The parts without the notes. */
    final List<Part> rest = new ArrayList<>();

    private final int visit;
    private final List<Note> notes = new ArrayList<>();

    /** It is {@code about} the times that it follows, or all if that is null. It has been applied to the {@code closings}. */
    private record Note(Part.LastEntry entry, @Nullable Part about, Set<Integer> closings) {}

    Admissions(List<Part> parts, int visit) {
        this.visit = visit;
        String shape = Parts.shape(parts);
        for (int i = 0; i < parts.size(); i++) {
            if (!(parts.get(i) instanceof Part.LastEntry entry)) {
                rest.add(parts.get(i));
                continue;
            }
            boolean daysBefore =
                    shape.substring(0, i).matches(".*[wdx]") && entry.gap().weakerThan(Gap.BRACKET);
            boolean runsOn = i + 1 < parts.size() && parts.get(i + 1).gap().weakerThan(Gap.COMMA);
            Unclear.unless(!daysBefore && !runsOn, "a last admission may be for some days only");
            int times = Math.max(shape.lastIndexOf('h', i), shape.lastIndexOf('u', i));
            boolean lone = shape.indexOf('l') == shape.lastIndexOf('l');
            boolean general = times < 0
                    || (lone && (entry.at() == null || !shape.substring(i).matches(".*[hu].*")));
            notes.add(new Note(entry, general ? null : parts.get(times), new HashSet<>()));
        }
    }

    /** What is left of a clause's spans for the visit. */
    @SuppressWarnings("ReferenceEquality") // Two clauses may have equal times.
    List<Span> shorten(Clause clause, List<Span> spans) {
        List<Span> left = new ArrayList<>(spans);
        for (Note note : notes) {
            if (note.about == null || clause.parts().stream().anyMatch(part -> part == note.about)) {
                for (int i = 0; i < spans.size(); i++) {
                    Span span = spans.get(i);
                    int last = note.entry.in(span);
                    if (last >= span.opens() && last <= span.closes()) {
                        note.closings.add(span.closes());
                        left.set(i, new Span(span.opens(), Math.min(left.get(i).closes(), last + visit)));
                    }
                }
            }
        }
        return left;
    }

    /** In "Mon-Fri 10-17, Sat 10-20, last entry 16:30" it is hardly Saturday's. */
    void requireClear() {
        for (Note note : notes) {
            boolean clear = note.closings.size() == 1 || (note.closings.size() > 1 && note.entry.at() == null);
            Unclear.unless(clear, "it is not clear which closing a last admission comes before");
        }
    }
}
