package org.pallas.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The flags and operands of a command line, other than the settings, which the kernel has taken. */
final class Options {
    /** A mistake on the command line. */
    static final class UsageException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        UsageException(String message) {
            super(message);
        }
    }

    /** Something to run: a file, or the code after {@code -e}. */
    record Job(String text, boolean isCode) {}

    private static final Set<String> SWITCHES = Set.of(
            "--check",
            "--list-functions",
            "--services",
            "--version",
            "--help",
            "--deep",
            "--profile",
            "--debug",
            "--debug-on-error",
            "-x");

    /** Flags of tgauss for batch mode, a banner, a journal and a translator, none of which Pallas has to switch. */
    private static final Set<String> WITHOUT_EFFECT = Set.of("-b", "-o", "-nb", "-nj", "-T", "-t");

    final List<Job> jobs = new ArrayList<>();
    final Set<String> flags = new HashSet<>();

    @Nullable
    String logFile;

    Options(List<String> arguments) {
        boolean onlyFiles = false;
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (onlyFiles || !argument.startsWith("-")) {
                jobs.add(new Job(argument, false));
                // What follows this subcommand is its own flags.
                onlyFiles |= jobs.size() == 1 && argument.equals("gaussprof");
            } else if (argument.equals("--")) {
                onlyFiles = true;
            } else if (argument.equals("-e")) {
                jobs.add(new Job(value(argument, rest), true));
            } else if (argument.equals("-l")) {
                logFile = value(argument, rest);
            } else if (SWITCHES.contains(argument)) {
                flags.add(argument);
            } else if (argument.equals("-h")) {
                flags.add("--help");
            } else if (!WITHOUT_EFFECT.contains(argument)) {
                throw new UsageException("unknown flag " + argument);
            }
        }
    }

    private static String value(String flag, Iterator<String> rest) {
        if (!rest.hasNext()) {
            throw new UsageException(flag + " needs a value");
        }
        return rest.next();
    }

    boolean has(String flag) {
        return flags.contains(flag);
    }

    List<String> operands() {
        return jobs.stream().map(Job::text).toList();
    }
}
