package org.itinerarybench.datasets.internal.hours;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.internal.Lists;

/**
 * The last admissions among some hours. A visit must begin by then, so for a visit of known length they only move a closing
 * forward. A note is about the times before it, and is refused if it would suit others too, unless it is {@link #GENERAL}.
 * The patterns are in the letters of {@link Part#symbol}, each after its punctuation.
 */
final class Admissions {
    /** The only note, before all the times, or after them all and set off at least as much as they are. */
    private static final Pattern GENERAL = Pattern.compile(".l[^l]*|([^l]*[.;]|[^l.;]*,)l[^hul]*");

    /** Days that may be a note's own. */
    private static final Pattern OWN_DAYS = Pattern.compile(String.join(
            "|",
            "[wd][ &]l", // 10-18 Fri last entry 16:00
            "([^wd],|[.;])[wd](.[wd])*+.l", // 10-18, Fri (last entry 16:00)
            "\\([wd](.[wd])*+,l", // 10-18 (Fri, last entry 16:00)
            "l([ &(][wdu]|.x|(.[wd])++(?![ (][chu]|\\.h))", // Daily 10-18, last entry 16:00, Apr-Oct
            "^.h[^wd]*l(.[wd])++.h")); // 10-18 (last entry 16:00) Fri, Sat 10-14

    /** In hours without a note, a full stop after a letter is taken to shorten a word. */
    private static final String SENTENCE_END =
            "(?<=(?i:\\d ?[ap]m|\\d ?h|p\\.m(?=\\. last)|uhr|daily|\\p{L}{6}))\\. (?=\\p{Lu})";

    /** A time of day that is so many minutes before a closing is hardly its last admission, unless the text ties them. */
    private static final int TOO_EARLY = 180;

    private static final String UNCLEAR = "it is not clear which times a last admission is for. Put one after each";

    /** The parts without the notes. */
    final List<Part> rest = new ArrayList<>();

    private final List<Note> notes = new ArrayList<>();
    private final boolean general;
    private final int visit;

    /** It {@code follows} some times, and has been applied to the {@code closings}. */
    private record Note(Part.LastEntry entry, Part follows, Set<Integer> closings) {
        boolean suits(Span span) {
            boolean sameClosing =
                    follows instanceof Part.Times times && times.span().closes() == span.closes();
            return entry.suits(span, sameClosing ? Span.DAY : TOO_EARLY);
        }
    }

    Admissions(String text, int visit) {
        List<Part> plain = Parts.of(text);
        List<Part> parts = Parts.shape(plain).contains("l") ? Parts.of(text.replaceAll(SENTENCE_END, "\n")) : plain;
        String punctuated = Lists.join(parts, part -> part.gap().mark + part.symbol(), "");
        Unclear.unless(!OWN_DAYS.matcher(punctuated).find(), UNCLEAR);
        this.general = GENERAL.matcher(punctuated).matches();
        this.visit = visit;
        Part times = null;
        for (Part part : parts) {
            if (part instanceof Part.LastEntry entry) {
                notes.add(new Note(entry, times == null ? entry : times, new HashSet<>()));
            } else {
                rest.add(part);
                times = part instanceof Part.Times || part instanceof Part.Until ? part : times;
            }
        }
    }

    /** What is left of a clause's spans for the visit. */
    @SuppressWarnings("ReferenceEquality") // Two clauses may have equal times.
    List<Span> shorten(Clause clause, List<Span> spans) {
        List<Note> own =
                Lists.filter(notes, note -> general || clause.parts().stream().anyMatch(part -> part == note.follows));
        return Lists.map(spans, span -> {
            List<Note> held = Lists.filter(own, note -> note.entry.suits(span, Span.DAY));
            boolean suited = notes.stream().anyMatch(note -> note.suits(span));
            Unclear.unless(held.size() == 1 || (held.isEmpty() && !suited), UNCLEAR);
            held.forEach(note -> note.closings.add(span.closes()));
            int cut = held.isEmpty() ? 0 : Math.max(0, held.get(0).entry.before(span) - visit);
            return new Span(span.opens(), span.closes() - cut);
        });
    }

    /** A time of day belongs to one closing. In "Mon-Fri 10-17, Sat 10-20, last entry 16:30" it is hardly Saturday's. */
    void requireClear() {
        for (Note note : notes) {
            Unclear.unless(!note.closings.isEmpty(), "a last admission is not within the times before it");
            Unclear.unless(note.closings.size() == 1 || note.entry.at() == null, UNCLEAR);
        }
    }
}
