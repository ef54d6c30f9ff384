package org.itinerarybench.timing.internal.system;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What changes a measurement, but is part of neither the experiment nor the machine. */
public final class Conditions {
    private static final Path GROUPS = Path.of("/sys/fs/cgroup");

    private Conditions() {}

    /** Each condition with its present value, which is empty if it is not set or cannot be seen. */
    public static Map<String, List<String>> now() {
        Map<String, List<String>> all = new LinkedHashMap<>();
        JavaOptions.VARIABLES.forEach(name -> all.put(name, List.of(String.join(" ", JavaOptions.in(name)))));
        all.put("CPU limit", List.of(cpuLimit(GROUPS, read(Path.of("/proc/self/cgroup")))));
        all.put(
                "CPU governor",
                List.of(Stream.ofNullable(new File("/sys/devices/system/cpu/cpufreq").listFiles())
                        .flatMap(Arrays::stream)
                        .map(policy -> read(policy.toPath().resolve("scaling_governor")))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .sorted()
                        .collect(joining(" and "))));
        return all;
    }

    /** The tightest quota of this process's control group and those above it, in either version of cgroups. */
    static String cpuLimit(Path root, String memberships) {
        double cores = Double.POSITIVE_INFINITY;
        for (String[] group :
                memberships.lines().map(line -> line.split(":", 3)).toList()) {
            if (group.length == 3 && group[1].matches("|(.*,)?cpu(,.*)?")) {
                Path top = group[1].isEmpty() ? root : root.resolve("cpu");
                for (Path at = top.resolve("." + group[2]).normalize();
                        at != null && at.startsWith(top);
                        at = at.getParent()) {
                    Matcher quota = Pattern.compile("(\\d+) (\\d+)")
                            .matcher((read(at.resolve("cpu.max")) + read(at.resolve("cpu.cfs_quota_us")) + " "
                                            + read(at.resolve("cpu.cfs_period_us")))
                                    .strip());
                    if (quota.matches()) {
                        cores = Math.min(
                                cores, Double.parseDouble(quota.group(1)) / Double.parseDouble(quota.group(2)));
                    }
                }
            }
        }
        return Double.isFinite(cores) ? String.format(Locale.ROOT, "%.2f cores", cores) : "";
    }

    private static String read(Path file) {
        return Proc.read(file).strip();
    }
}
