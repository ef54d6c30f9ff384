package org.itinerarybench.reports.internal.tables;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@code $...$} in labels that the author chose. Anywhere else a dollar is text, as it is in the name of a nested class. */
public final class Formulas {
    /** As in Pandoc, no space follows the first dollar or precedes the second, and no digit follows that. So prices stay text. */
    private static final Pattern FORMULA =
            Pattern.compile("\\$(?! )(?:[^$%#&]|(?<=\\\\)%){1,200}(?<![ \\\\])\\$(?!\\d)");

    /** Each character that has a command of its own in LaTeX's maths, followed by that command. */
    private static final List<String> SYMBOLS = List.of("""
        αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ϱvarrho ιiota κkappa λlambda μmu µmu νnu ξxi πpi ρrho
        σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon
        ΦPhi ΨPsi ΩOmega ±pm ×times ·cdot ≤le ≤leq ≥ge ≥geq ≠ne ≈approx ∞infty √sqrt →to ℓell †dagger ‡ddagger""".split("\\s+", -1));

    /** Greek letters that look like Latin ones have no command. */
    private static final String GREEK_TWINS = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";

    private static final String LATIN_TWINS = "ABEZHIKMNOPTXo";

    /** Matches any of them. */
    final Pattern pattern;

    public Formulas(Collection<String> labels) {
        Stream<String> found = labels.stream()
                .flatMap(label -> FORMULA.matcher(label).results())
                .map(MatchResult::group);
        pattern = Pattern.compile(found.filter(Formulas::balanced)
                .map(own -> "|" + Pattern.quote(own))
                .collect(joining("", "(?!)", "")));
    }

    private static boolean balanced(String formula) {
        return formula.replace("{", "").length() == formula.replace("}", "").length();
    }

    /** The text for a figure or a page, where there is no LaTeX: with each formula as near as Unicode comes. */
    public String plain(String text) {
        return text.indexOf('$') < 0
                ? text
                : pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(unicode(found.group())));
    }

    private static String unicode(String formula) {
        String text = formula.replaceAll("\\$|\\\\(math|text)[a-z]*|\\\\!", "").replaceAll("\\\\[,;: ]", " ");
        for (String symbol : SYMBOLS) {
            text = text.replaceAll("\\\\" + symbol.substring(1) + "(?![a-zA-Z])", symbol.substring(0, 1));
        }
        text = text.replaceAll("\\\\frac\\{(.)}\\{(.)}", "$1/$2").replaceAll("\\\\frac\\{(.*?)}\\{(.*?)}", "($1)/($2)");
        text = text.replaceAll("\\\\hat\\{?(.)", "$1\u0302").replaceAll("\\\\bar\\{?(.)", "$1\u0304");
        text = Pattern.compile("([_^])(\\d|\\{-?\\d+})").matcher(text).replaceAll(script -> {
            String small = script.group(1).equals("_") ? "₀₁₂₃₄₅₆₇₈₉₋" : "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
            IntStream places =
                    script.group().chars().map("0123456789-"::indexOf).filter(place -> place >= 0);
            return places.mapToObj(place -> "" + small.charAt(place)).collect(joining());
        });
        // A command that is not known keeps its backslash, so that nobody takes it for a word.
        return text.replaceAll("\\^\\{?([*+'])}?", "$1").replaceAll("[{}]|\\\\(?![a-zA-Z])", "");
    }

    /** How LaTeX sets a Greek letter or a sign. Its text fonts have none, or only bitmaps, which publishers refuse. */
    static Optional<String> symbol(int character) {
        int twin = GREEK_TWINS.indexOf(character);
        Stream<String> commands = SYMBOLS.stream().filter(own -> own.charAt(0) == character && character != '√');
        Optional<String> command = commands.findFirst().map(own -> "$\\" + own.substring(1) + "$");
        return twin >= 0 ? Optional.of(LATIN_TWINS.substring(twin, twin + 1)) : command;
    }
}
