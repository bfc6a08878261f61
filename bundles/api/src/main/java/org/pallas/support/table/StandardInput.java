package org.pallas.support.table;

import org.jspecify.annotations.Nullable;
import org.pallas.api.Console;
import org.pallas.api.Workspace;

/** Standard input as the file {@code __STDIN}. It reads a line ahead to tell when it has ended, so all readers share it. */
public final class StandardInput {
    private final Console console;
    private String pending = "";

    private StandardInput(Console console) {
        this.console = console;
    }

    /** The standard input of a workspace. */
    public static StandardInput of(Workspace workspace) {
        return workspace.state(StandardInput.class, () -> new StandardInput(workspace.console()));
    }

    /** Whether nothing is left. It waits for the next line. */
    public synchronized boolean atEnd() {
        if (pending.isEmpty()) {
            String line = console.readLine();
            pending = line == null ? "" : line + "\n";
        }
        return pending.isEmpty();
    }

    /** Up to so many bytes of the line that {@link #atEnd} has found. */
    public synchronized String readLine(int most) {
        String line = pending.substring(0, Math.min(most, pending.length()));
        pending = pending.substring(line.length());
        return line;
    }

    /** The rest of the line without its end, or null if nothing is left. */
    public synchronized @Nullable String readLine() {
        return atEnd() ? null : readLine(Integer.MAX_VALUE).replace("\n", "");
    }
}
