package org.itinerarybench.inputs.internal;

import java.util.List;
import java.util.function.Consumer;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/**
 * An option, for the command line, the experiment file and the help. Start one with {@link Purpose#option}.
 *
 * @param flag its name on a command line, with the dashes
 * @param key its name in a file
 * @param label what stands for its value in the help
 * @param check throws {@link BadInputException} for an impossible value
 */
public record Declaration(
        String flag, String key, Purpose purpose, Kind kind, String label, String help, Consumer<String> check) {
    public enum Kind {
        TEXT,
        SWITCH,
        /** A switch that also has a {@code --no-} form. */
        NEGATABLE,
        /** In an experiment file, it is relative to that file. */
        PATH,
        PATHS,
        /** Several values, one each time that the option is given. */
        REPEATED,
        /** The same, and a command line may also join them with commas. */
        COMMAS,
        /** Several of NAME=VALUE, which a file may give as a map. */
        PAIRS;

        public boolean takesSeveral() {
            return this == PATHS || this == REPEATED || this == COMMAS || this == PAIRS;
        }
    }

    public Declaration as(Kind other) {
        return new Declaration(flag, key, purpose, other, label, help, check);
    }

    public Declaration inFilesAs(String other) {
        return new Declaration(flag, other, purpose, kind, label, help, check);
    }

    public Declaration checkedBy(Consumer<String> other) {
        return new Declaration(flag, key, purpose, kind, label, help, other);
    }

    /** Finds the option with this key. {@code what} names the family for the error, as in "a dataset option". */
    public static Declaration find(String key, List<Declaration> family, String what) {
        return Lists.first(family, option -> option.key.equals(key))
                .orElseThrow(() -> new BadInputException(
                        Suggestions.quote(key) + " is not " + what + ". " + Suggestions.choose(key, keys(family))));
    }

    public static List<String> keys(List<Declaration> family) {
        return family.stream().map(Declaration::key).toList();
    }
}
