package org.itinerarybench.benchmarks.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.itinerarybench.benchmarks.builds.BuildFailure;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.experiment.Incomplete;
import org.itinerarybench.benchmarks.worker.Failures;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point. */
@Command(
        name = "itinerary-bench",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        commandListHeading = "%nCommands:%n",
        description = {
            "Performance experiments on itinerary optimisation. With no command, it runs the quick experiment.",
            "Exit codes: 0 done; 1 a regression; 2 bad usage or input; 3 a run failed or results are incomplete."
        },
        footer = {"  itinerary-bench", "  itinerary-bench solve toronto-75", "  itinerary-bench run --help"},
        subcommands = {
            RunCommand.class,
            SolveCommand.class,
            EvaluateCommand.class,
            InspectCommand.class,
            ReportCommand.class,
            MergeCommand.class,
            SubmitCommand.class,
            ImportCommand.class,
            TuneCommand.class,
            CompareCommand.class,
            GateCommand.class,
            BisectCommand.class,
            HistoryCommand.class,
            ListCommand.class,
            GenerateCommand.class,
            JmhCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Main implements CommandLine.IVersionProvider {
    /** Set this environment variable to see the stack trace behind an error. */
    private static final String DEBUG = "ITINERARY_BENCH_DEBUG";

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Children.killOnExit();
        PrintWriter out = writer(FileDescriptor.out);
        PrintWriter err = writer(FileDescriptor.err);
        // What a plug-in prints must not end up in the results.
        System.setOut(System.err);
        int code = execute(args, out, err);
        if (out.checkError() && code == ExitCode.DONE) {
            err.println("error: standard output could not be written in full.");
            code = ExitCode.INCOMPLETE;
        }
        System.exit(code);
    }

    /** Runs a command and returns its exit code. */
    public static int execute(String[] args, PrintWriter out, PrintWriter err) {
        if (args.length > 0 && args[0].equals("jmh") && !List.of(args).equals(List.of("jmh", "--help"))) {
            return JmhCommand.run(List.of(args).subList(1, args.length), err);
        }
        CommandLine line = parser(List.of(args).contains(HelpLayout.ALL))
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((e, unused) -> {
                    VerdictFlags.withdraw(List.of(args));
                    return badUsage(e, err);
                })
                .setExecutionExceptionHandler((e, unusedLine, unusedResult) -> failed(e, err));

        // Options without a command are the default experiment's.
        boolean bare = args.length == 0
                || (args[0].startsWith("--")
                        && !List.of("--help", HelpLayout.ALL, "--version").contains(args[0]));
        List<String> words = new ArrayList<>(Lists.concat(bare ? List.of("run") : List.of(), List.of(args)));
        Collections.replaceAll(words, HelpLayout.ALL, "--help");
        try {
            return line.execute(
                    ExpandedGlobs.regrouped(ProjectFile.completed(words, () -> parser(true), err::println)));
        } catch (BadInputException | Error e) {
            VerdictFlags.withdraw(words);
            return failed(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine parser(boolean wholeHelp) {
        return HelpLayout.applyTo(new CommandLine(new Main()).setExpandAtFiles(false), wholeHelp);
    }

    private static int badUsage(CommandLine.ParameterException e, PrintWriter err) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        String message = e.getMessage() + ".";
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
            if (word.startsWith("-")) {
                String choices = Suggestions.choose(word, command.optionsMap().keySet());
                message = Suggestions.quote(word) + " is not an option here. " + choices.replaceFirst("\\?.*", "?");
            } else if (!command.subcommands().isEmpty()) {
                message = Suggestions.quote(word) + " is not a command. "
                        + Suggestions.choose(word, command.subcommands().keySet());
            }
        }
        err.println("error: " + message + " See " + command.qualifiedName() + " --help.");
        return ExitCode.BAD_INPUT;
    }

    private static int failed(Throwable failure, PrintWriter err) {
        Throwable cause = failure instanceof UncheckedIOException ? requireNonNull(failure.getCause()) : failure;
        if (System.getenv(DEBUG) != null) {
            failure.printStackTrace(err);
        }
        boolean badInput = cause instanceof BadInputException || cause instanceof BuildFailure;
        err.println("error: " + (badInput || cause instanceof Incomplete ? cause.getMessage() : explain(cause)));
        return badInput || cause instanceof InvalidPathException ? ExitCode.BAD_INPUT : ExitCode.INCOMPLETE;
    }

    private static String explain(Throwable cause) {
        if (cause instanceof InvalidPathException) {
            return cause.getMessage() + ". For a path that is not ASCII, use a UTF-8 locale such as LC_ALL=C.UTF-8.";
        }
        if (cause instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more, as in java -Xmx4g -jar itinerary-bench.jar.";
        }
        if (cause instanceof IOException failure) {
            return causeOf(failure)
                    + ". What was saved is intact, and the same command with the same --out goes on from there.";
        }
        return "this is a bug in itinerary-bench: " + Failures.describe(cause) + ". Set " + DEBUG
                + "=1 to see the stack trace, and please report it.";
    }

    /** The commonest failures of a file name only the file, and leave the reason to their class. */
    private static String causeOf(IOException failure) {
        Map<Class<?>, String> reasons = Map.of(
                AccessDeniedException.class, ": permission denied",
                NoSuchFileException.class, " does not exist",
                FileAlreadyExistsException.class, " is in the way");
        String message = requireNonNullElse(failure.getMessage(), failure.toString());
        return message.replaceFirst("\\.$", "") + reasons.getOrDefault(failure.getClass(), "");
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), Terminal.charset()), true);
    }

    @Override
    public String[] getVersion() {
        String commit = Host.commit().isEmpty() ? "" : " (" + Host.commit() + ")";
        return new String[] {"itinerary-bench " + Host.version() + commit};
    }
}
