package org.itinerarybench.reports.internal.compare;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.reports.internal.tables.Entry;

/** An outcome as JUnit XML, with a test for each comparison. */
final class OutcomeJunit {
    private static final String PASSED = "system-out";

    /** {@code element} tells how it ended. */
    private record TestCase(String group, String name, String element, String message, String details) {}

    /** If {@code strict}, an inconclusive comparison is a failed test. */
    static String of(Outcome outcome, OutcomeFormats.Blame blame, boolean strict) {
        List<TestCase> tests = new ArrayList<>();
        outcome.caveats().forEach(caveat -> tests.add(new TestCase("builds", "check", "skipped", caveat, "")));
        if (!blame.equals(OutcomeFormats.Blame.NONE)) {
            String found = String.join(" ", blame.findings()) + " " + String.join(" ", blame.commits());
            tests.add(new TestCase("commits", "bisect", blame.commits().isEmpty() ? PASSED : "failure", found, ""));
        }
        outcome.comparisons().forEach(row -> tests.add(testOf(outcome, row, strict)));
        if (outcome.lacking() && !outcome.has(Verdict.MISSING)) {
            tests.add(new TestCase(
                    "results", "completeness", "error", "missing: " + String.join(" ", outcome.warnings()), ""));
        }
        try {
            return xml(tests);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private static TestCase testOf(Outcome outcome, Comparison row, boolean strict) {
        Entry ratio = Entry.of(row.ratio(), 3);
        String element = switch (row.verdict()) {
            case REGRESSED -> "failure";
            case MISSING -> "error";
            case INCONCLUSIVE -> strict ? "failure" : "skipped";
            case IMPROVED, UNCHANGED, NEW -> PASSED;
        };
        String message = row.verdict().word() + ": ratio " + (ratio.text() + " " + ratio.interval()).strip() + ". "
                + OutcomeFormats.noteOf(outcome, row);
        String details = row.hasExplanation() ? "\n" + OutcomeFormats.explanation(row) : "";
        return new TestCase(row.name(), row.metric(), outcome.excused(row) ? "skipped" : element, message, details);
    }

    private static String xml(List<TestCase> tests) throws XMLStreamException {
        Function<String, String> count = element -> Long.toString(
                tests.stream().filter(test -> test.element.equals(element)).count());
        StringWriter text = new StringWriter();
        XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", "itinerary-bench");
        xml.writeAttribute("tests", Integer.toString(tests.size()));
        xml.writeAttribute("errors", count.apply("error"));
        xml.writeAttribute("failures", count.apply("failure"));
        xml.writeAttribute("skipped", count.apply("skipped"));
        for (TestCase test : tests) {
            String message = Suggestions.oneLine(test.message).strip();
            xml.writeCharacters("\n  ");
            xml.writeStartElement("testcase");
            xml.writeAttribute("classname", Suggestions.oneLine(test.group));
            xml.writeAttribute("name", test.name);
            xml.writeStartElement(test.element);
            if (!test.element.equals(PASSED)) {
                xml.writeAttribute("message", message);
            }
            xml.writeCharacters(message + test.details);
            xml.writeEndElement();
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
        return text + "\n";
    }
}
