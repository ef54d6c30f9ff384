package org.itinerarybench.benchmarks.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER_HEADING;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Purpose;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Every command's help begins with its examples, and lists its options by purpose. */
final class HelpLayout {
    static final String ALL = "--help-all";

    static CommandLine applyTo(CommandLine line, boolean whole) {
        List<String> sections = new ArrayList<>(line.getHelpSectionKeys());
        sections.removeAll(List.of(SECTION_KEY_FOOTER_HEADING, SECTION_KEY_FOOTER));
        sections.add(0, SECTION_KEY_FOOTER);
        Map<String, CommandLine.IHelpSectionRenderer> renderers = new LinkedHashMap<>(line.getHelpSectionMap());
        renderers.put(SECTION_KEY_FOOTER, HelpLayout::examples);
        renderers.put(SECTION_KEY_OPTION_LIST, help -> options(help, whole));
        return line.setHelpSectionKeys(sections).setHelpSectionMap(renderers);
    }

    /** They are not wrapped, so that they can be pasted. */
    private static String examples(CommandLine.Help help) {
        String[] lines = help.commandSpec().usageMessage().footer();
        return lines.length == 0
                ? ""
                : String.format(Locale.ROOT, Stream.of(lines).collect(joining("%n", "Examples:%n", "%n%n")));
    }

    /** Unless it is to be {@code whole}, a command that gates JMH benchmarks leaves out what only solvers need. */
    private static String options(CommandLine.Help help, boolean whole) {
        boolean brief = !whole && help.commandSpec().findOption("--benchmarks") != null;
        Set<String> hidden = brief ? BenchmarkFlags.forSolversOnly() : Set.of();
        Map<Purpose, List<OptionSpec>> groups = help.commandSpec().options().stream()
                .filter(option -> !option.hidden() && !hidden.contains(option.longestName()))
                .collect(groupingBy(HelpLayout::purpose));
        StringBuilder text = new StringBuilder();
        new TreeMap<>(groups)
                .forEach((purpose, options) -> text.append(
                        help.createHeading("%n" + purpose.heading + ":%n") + help.optionListExcludingGroups(options)));
        String more = "%n" + ALL + " adds the options for gating solvers: algorithms, datasets and trips.%n";
        return text + (brief ? help.createHeading(more) : "");
    }

    private static Purpose purpose(OptionSpec option) {
        return option.userObject() instanceof Declaration declared ? declared.purpose() : Purpose.HELP;
    }
}
