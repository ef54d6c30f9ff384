package org.itinerarybench.timing.internal.system;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What changes a measurement, but is part of neither the experiment nor the machine. */
public final class Conditions {
    private static final Path GROUPS = Path.of("/sys/fs/cgroup");

    /** Each condition with its present value, which is empty if it is not set or cannot be seen. */
    public static Map<String, List<String>> now() {
        Map<String, List<String>> all = new LinkedHashMap<>();
        JavaOptions.VARIABLES.forEach(name -> all.put(name, List.of(String.join(" ", JavaOptions.in(name)))));
        all.put("CPU limit", List.of(cpuLimit(GROUPS, read(Path.of("/proc/self"), "cgroup"))));
        Set<String> governors = new TreeSet<>();
        Proc.list("/sys/devices/system/cpu/cpufreq").forEach(policy -> governors.add(read(policy, "scaling_governor")));
        governors.remove("");
        all.put("CPU governor", List.of(String.join(" and ", governors)));
        return all;
    }

    /** The tightest quota of this process's control group and those above it, in either version of cgroups. */
    static String cpuLimit(Path root, String memberships) {
        double cores = Double.POSITIVE_INFINITY;
        for (String[] group :
                memberships.lines().map(line -> line.split(":", 3)).toList()) {
            if (group.length == 3 && group[1].matches("|(.*,)?cpu(,.*)?")) {
                Path top = group[1].isEmpty() ? root : root.resolve("cpu");
                Path own = top.resolve("." + group[2]).normalize();
                for (Path at = own; at != null && at.startsWith(top); at = at.getParent()) {
                    cores = Math.min(cores, quota(at));
                }
            }
        }
        return Double.isFinite(cores) ? String.format(Locale.ROOT, "%.2f cores", cores) : "";
    }

    private static double quota(Path group) {
        String text = read(group, "cpu.max") + read(group, "cpu.cfs_quota_us") + " " + read(group, "cpu.cfs_period_us");
        String[] parts = text.strip().split(" ", -1);
        return text.strip().matches("\\d+ \\d+")
                ? Double.parseDouble(parts[0]) / Double.parseDouble(parts[1])
                : Double.POSITIVE_INFINITY;
    }

    private static String read(Path folder, String name) {
        return Proc.read(folder.resolve(name)).strip();
    }
}
