package org.pallas.lib.optimize;

import java.util.Locale;
import org.pallas.api.Workspace;
import org.pallas.lib.optimize.solver.Progress;

/** Prints every so many iterations of a search, and keeps it to a number of minutes. */
final class IterationLog implements Progress {
    private static final double NANOSECONDS_PER_MINUTE = 6e10;

    private final Workspace workspace;
    private final int every;
    private final double allowedMinutes;
    private final long started = System.nanoTime();

    /** Starts the clock. Nothing is printed if every is 0. */
    IterationLog(Workspace workspace, int every, double allowedMinutes) {
        this.workspace = workspace;
        this.every = every;
        this.allowedMinutes = allowedMinutes;
    }

    double elapsedMinutes() {
        return (System.nanoTime() - started) / NANOSECONDS_PER_MINUTE;
    }

    @Override
    public boolean iterated(int iteration, double[] x, double value) {
        if (every > 0 && iteration % every == 0) {
            workspace
                    .console()
                    .print(String.format(Locale.ROOT, "iteration %5d    function %18.10g", iteration, value) + "\n");
        }
        return !(elapsedMinutes() > allowedMinutes);
    }
}
