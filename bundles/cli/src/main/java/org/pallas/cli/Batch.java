package org.pallas.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.pallas.api.Console;
import org.pallas.api.GaussException;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.cli.debug.Debugger;
import org.pallas.cli.debug.Profile;
import org.pallas.cli.debug.ProfileReport;
import org.pallas.cli.debug.Profiler;
import org.pallas.cli.prompt.LineSource;
import org.pallas.cli.prompt.Prompt;
import org.pallas.engine.ErrorReport;
import org.pallas.engine.Outcome;
import org.pallas.engine.Session;
import org.pallas.support.SafeFiles;
import org.pallas.syntax.tree.Source;

/** Runs the programs on a command line, one after another in one workspace, until one fails; or else the prompt. */
final class Batch {
    /** The flag that {@code pallas tcollect} stands for. */
    static final String COLLECT = "tcollect";

    private static final int COMPILE_ERROR = 7;
    private static final int RUN_ERROR = 15;

    private final Installation installation;
    private final Options options;
    private final Console console;

    Batch(Installation installation, Options options) {
        this.installation = installation;
        this.options = options;
        this.console = installation.console();
    }

    int run() {
        boolean profiled = options.has("--profile") || options.has(COLLECT);
        boolean debugged = options.has("--debug") || options.has("--debug-on-error");
        if (profiled && debugged) {
            throw new Options.UsageException("a program can be profiled or debugged, but not both at once");
        }
        if ((profiled || debugged) && options.jobs.isEmpty()) {
            throw new Options.UsageException("the profiler and the debugger need a file, or -e CODE");
        }
        // On Ctrl-C, what has been printed still reaches the screen and the output file.
        Runtime.getRuntime().addShutdownHook(new Thread() {
            @Override
            public void run() {
                console.flush();
            }
        });
        try (Session session = installation.newSession()) {
            if (!installation.settings().getOrDefault("backend", "").isEmpty()) {
                // A backend that cannot work is better reported now than after an hour.
                session.workspace().backend().lu(Matrix.identity(2));
            }
            if (options.jobs.isEmpty()) {
                return new Prompt(
                                session,
                                installation.catalog(),
                                installation.promptCommands(),
                                installation.gaussHome())
                        .run();
            }
            if (profiled) {
                return profile(session);
            }
            if (debugged) {
                session.watch(new Debugger(session.workspace(), LineSource.plain(console), options.has("--debug")));
            }
            return runJobs(session);
        }
    }

    private int profile(Session session) {
        Profiler profiler = new Profiler();
        session.watch(profiler);
        int status = runJobs(session);
        Profile profile = profiler.finish();
        console.printError(
                options.has(COLLECT)
                        ? "pallas: the profile is in " + profile.writeIn(Path.of("")) + "\n"
                        : new ProfileReport(List.of()).render(profile));
        return status;
    }

    private int runJobs(Session session) {
        for (Options.Job job : options.jobs) {
            String text = Text.encode(job.text());
            Outcome outcome = job.isCode() ? session.run(Source.of("<command line>", text)) : session.runFile(text);
            log(job, outcome);
            if (outcome.error() != null) {
                return report(outcome, outcome.error());
            }
            if (outcome.quit()) {
                return outcome.status();
            }
        }
        return 0;
    }

    private int report(Outcome outcome, GaussException error) {
        console.printError(ErrorReport.of(error));
        if (System.getenv("PALLAS_JAVA_TRACE") != null) {
            error.printStackTrace(System.err);
        }
        if (!options.has("-x")) {
            return 1;
        }
        return outcome.stage() == Outcome.Stage.COMPILE ? COMPILE_ERROR : RUN_ERROR;
    }

    /** The log that {@code -l} asks for says how each file ended. */
    private void log(Options.Job job, Outcome outcome) {
        if (options.logFile == null || job.isCode()) {
            return;
        }
        String entry = Text.encode(job.text()) + ": "
                + (outcome.error() == null ? "finished\n" : ErrorReport.of(outcome.error()));
        Path file = Path.of(options.logFile);
        try {
            Files.write(file, Text.toBytes(entry), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException failure) {
            throw SafeFiles.writeFailure(file, failure);
        }
    }
}
