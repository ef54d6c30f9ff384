package org.itinerarybench.benchmarks.slurm;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/**
 * The user's sbatch options. A later option replaces an earlier one, so those that the jobs rely on are taken out.
 *
 * @param common for every job
 * @param dependency what the array must wait for, or empty
 * @param megabytes each job's memory, or 0 if it is not given
 */
public record SbatchOptions(List<String> common, String dependency, long megabytes) {
    private static final Pattern OPTION = Pattern.compile("(?s)(--[\\w-]+|-\\w)[= ]?(.*)");
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,12})([kmgt]?)b?");

    public static SbatchOptions of(List<String> words) {
        List<String> common = new ArrayList<>();
        String dependency = "";
        long megabytes = 0;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            Matcher option = OPTION.matcher(word);
            String name = option.matches() ? option.group(1) : "";
            if (is(name, "-a", "--ar", "--array")) {
                throw new BadInputException(
                        "--sbatch=" + word
                                + ": submit makes the array itself. Give its size with --shards, and the tasks at once with --max-parallel.");
            }
            if (List.of("-W", "--wait", "--wrap", "--test-only").contains(name)) {
                throw new BadInputException(
                        "--sbatch=" + word + " would keep the jobs from running as planned. Leave it out.");
            }
            if (!is(name, "-d", "--dep", "--dependency") && !name.equals("--mem")) {
                common.add(word);
                continue;
            }
            String value = option.group(2).isEmpty() && rest.hasNext() ? rest.next() : option.group(2);
            if (name.equals("--mem")) {
                megabytes = megabytes(value);
                common.add("--mem=" + value);
            } else {
                dependency = value;
            }
        }
        return new SbatchOptions(common, dependency, megabytes);
    }

    /** sbatch takes any clear start of a long option. */
    private static boolean is(String name, String letter, String shortest, String whole) {
        return name.equals(letter) || (name.startsWith(shortest) && whole.startsWith(name));
    }

    private static long megabytes(String text) {
        Matcher size = SIZE.matcher(text);
        if (!size.matches()) {
            throw new BadInputException(
                    "--mem " + Suggestions.quote(text) + " is not a size. Sizes look like 4000 (in MB) or 4G.");
        }
        int power = size.group(2).isEmpty() ? 0 : "kmgt".indexOf(size.group(2).toLowerCase(Locale.ROOT)) - 1;
        return (long) (Long.parseLong(size.group(1)) * Math.pow(1024, power));
    }
}
