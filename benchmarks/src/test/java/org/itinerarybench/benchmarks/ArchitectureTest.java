package org.itinerarybench.benchmarks;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Data flows one way: dataset, problem, solver, result files, report. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.itinerarybench");

    private static final String ROOT = "org.itinerarybench.";

    /** The only classes of reports.internal that benchmarks may use. */
    private static final List<String> ENTRIES = List.of(
            "analysis.Precision",
            "compare.GateJudge",
            "compare.Outcome",
            "compare.OutcomeFormats",
            "compare.StoredComparison",
            "compare.Thresholds",
            "content.ReportChecks",
            "history.History",
            "tables.DataTable",
            "tables.Digits");

    /** What each package may use, without the word "internal". A package that is not listed may use no other. */
    private static final String RIGHTS = """
        solvers.route: solvers
        solvers.annealing: solvers solvers.route
        solvers.colony: solvers solvers.route
        solvers.exact: solvers solvers.route
        solvers.genetic: solvers solvers.route
        solvers.ils: solvers solvers.route
        solvers.lns: solvers solvers.route
        solvers.swarm: solvers solvers.route
        solvers.tabu: solvers solvers.route
        inputs.internal: inputs
        datasets: solvers inputs inputs.internal datasets.internal datasets.oplib datasets.table datasets.classic datasets.hours
        datasets.classic: solvers inputs inputs.internal datasets datasets.internal
        datasets.hours: inputs inputs.internal
        datasets.internal: solvers inputs inputs.internal datasets datasets.hours
        datasets.oplib: solvers inputs datasets datasets.internal
        formats.files: inputs inputs.internal
        datasets.table: solvers inputs inputs.internal datasets datasets.internal datasets.hours
        formats.history: inputs inputs.internal formats.files formats.results formats.jmh
        formats.results: inputs inputs.internal formats.files
        formats.jmh: inputs inputs.internal formats.files formats.results
        reports: inputs formats.results reports.analysis reports.content reports.page
        reports.analysis: inputs inputs.internal formats.files formats.results formats.jmh reports.statistics
        reports.statistics: inputs.internal
        reports.tables: inputs inputs.internal formats.results reports.statistics
        reports.charts: inputs inputs.internal formats.results reports.tables reports.statistics
        reports.page: inputs inputs.internal formats.files formats.results reports.tables reports.charts
        reports.content: formats.results formats.jmh reports.statistics reports.analysis reports.tables
        reports.content: inputs inputs.internal reports.charts reports.page
        reports.compare: inputs inputs.internal formats.files formats.results formats.jmh reports.statistics reports.analysis
        reports.compare: reports.tables reports.charts reports.page
        reports.history: inputs inputs.internal formats.files formats.results formats.jmh formats.history reports.statistics reports.analysis
        reports.history: reports.tables reports.charts reports.page reports.compare
        timing.system: inputs.internal
        timing.rounds: inputs.internal formats.results timing.system timing.jmh
        timing.local: inputs.internal timing.system timing.jmh timing.rounds
        benchmarks.micro: solvers solvers.route datasets
        benchmarks.problems: solvers inputs inputs.internal datasets datasets.internal datasets.oplib formats.files
        benchmarks.worker: solvers datasets formats.results timing.jmh benchmarks.problems
        benchmarks.experiment: solvers inputs datasets formats.files formats.results ENTRIES benchmarks.worker
        benchmarks.experiment: timing.system inputs.internal datasets.internal benchmarks.problems
        benchmarks.trip: solvers inputs inputs.internal datasets formats.files formats.results ENTRIES benchmarks.worker
        benchmarks.trip: benchmarks.experiment
        benchmarks.execution: solvers inputs inputs.internal datasets formats.files formats.results benchmarks.worker
        benchmarks.execution: benchmarks.experiment benchmarks.trip timing.system timing.rounds timing.jmh
        benchmarks.store: solvers inputs inputs.internal datasets formats.files formats.results formats.jmh benchmarks.worker
        benchmarks.store: benchmarks.experiment timing.system benchmarks.execution
        benchmarks.slurm: solvers inputs inputs.internal formats.files formats.results benchmarks.experiment
        benchmarks.slurm: benchmarks.store timing.system benchmarks.execution timing.rounds timing.local
        benchmarks.tuning: solvers inputs inputs.internal datasets formats.files formats.results ENTRIES benchmarks.worker
        benchmarks.tuning: benchmarks.experiment benchmarks.trip benchmarks.execution benchmarks.store timing.system
        benchmarks.run: solvers inputs inputs.internal datasets formats.files formats.results formats.jmh ENTRIES benchmarks.worker
        benchmarks.run: benchmarks.experiment benchmarks.trip benchmarks.execution benchmarks.store
        benchmarks.run: timing.system timing.rounds timing.local
        benchmarks.git: inputs formats.files formats.history ENTRIES timing.system
        benchmarks.builds: inputs inputs.internal formats.files formats.results benchmarks.builds.maven benchmarks.experiment benchmarks.git timing.system
        benchmarks.reach: inputs inputs.internal benchmarks.git benchmarks.builds
        benchmarks.bisect: inputs inputs.internal formats.results ENTRIES benchmarks.git benchmarks.builds benchmarks.gate timing.system
        benchmarks.gate: benchmarks.reach benchmarks.git benchmarks.builds solvers inputs inputs.internal datasets formats.results formats.jmh ENTRIES benchmarks.worker
        benchmarks.gate: benchmarks.experiment benchmarks.execution timing.system timing.jmh timing.rounds timing.local
        benchmarks.cli: inputs.internal datasets.internal
        benchmarks.cli: solvers inputs datasets formats.files formats.results reports ENTRIES benchmarks.worker
        benchmarks.cli: benchmarks.experiment benchmarks.trip benchmarks.execution benchmarks.store timing.system
        benchmarks.cli: benchmarks.git benchmarks.builds benchmarks.bisect formats.history benchmarks.run benchmarks.gate benchmarks.tuning benchmarks.slurm
        """;

    private static String nameOf(JavaClass type) {
        return type.getPackageName()
                .substring(ROOT.length())
                .replace(".internal.", ".")
                .replace(".jmh_generated", "");
    }

    private static boolean entry(JavaClass type) {
        return ENTRIES.stream()
                .anyMatch(name -> type.getName().replaceFirst("\\$.*", "").equals(ROOT + "reports.internal." + name));
    }

    @Test
    void eachPackageUsesOnlyWhatItIsGiven() {
        Set<String> allowed = RIGHTS.lines()
                .map(line -> line.split(": ", 2))
                .flatMap(rule -> Arrays.stream(rule[1].split(" ")).map(used -> rule[0] + " uses " + used))
                .collect(toSet());
        Map<String, String> forbidden = new TreeMap<>();
        for (JavaClass type : CODE) {
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                JavaClass target = use.getTargetClass().getBaseComponentType();
                if (target.getName().startsWith(ROOT) && !nameOf(target).equals(nameOf(type))) {
                    String right = nameOf(type) + " uses "
                            + (nameOf(type).startsWith("benchmarks") && entry(target) ? "ENTRIES" : nameOf(target));
                    if (!allowed.contains(right)) {
                        forbidden.put(right, use.getDescription());
                    }
                }
            }
        }
        assertThat(forbidden).isEmpty();
        assertThat(ENTRIES).hasSizeLessThanOrEqualTo(10);
    }

    @Test
    void solversNeedOnlyTheJdkAndReportsRunNothing() {
        classes()
                .that()
                .resideInAPackage("org.itinerarybench.solvers..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.itinerarybench.solvers..", "java..", "org.jspecify..", "")
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("org.itinerarybench.reports..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class, Runtime.class)
                .check(CODE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"solvers.internal", "formats.internal", "timing.internal", "reports.internal", "benchmarks"})
    void packagesHaveNoCycles(String parent) {
        slices().matching("org.itinerarybench." + parent + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(CODE);
    }

    /** The readers make places and positions, which are public and so must stay beside the classes that call the readers. */
    @Test
    void datasetsHasNoCycleButThroughItsPublicValues() {
        slices().matching("org.itinerarybench.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(alwaysTrue(), belongToAnyOf(Place.class, Position.class))
                .check(CODE.that(resideInAPackage("org.itinerarybench.datasets..")));
    }

    @Test
    void theFrozenReadersStandBehindOneDoor() {
        classes()
                .that()
                .haveSimpleNameStartingWith("Frozen")
                .should()
                .onlyHaveDependentClassesThat()
                .haveNameMatching(".*\\.(Frozen\\w+|table\\.Reading)")
                .check(CODE);
    }
}
