package org.pallas.lib.print;

import org.jspecify.annotations.Nullable;
import org.pallas.api.Workspace;

/** The lasting settings of printing in one workspace. */
final class PrintState {
    /** The output width at which lines are never broken. */
    static final int UNLIMITED_WIDTH = 256;

    Styles styles = Styles.DEFAULT;
    /** The styles of the print statement that is running, if it has flags. */
    @Nullable
    Styles statementStyles;

    boolean flushStatement;
    String missingSymbol = ".";
    String imaginarySymbol = "i";
    String outputName = "output.out";

    @Nullable
    OutputFile output;

    int outputWidth = UNLIMITED_WIDTH;
    int cursorRow = 1;

    static PrintState of(Workspace workspace) {
        return workspace.state(PrintState.class, PrintState::new);
    }

    Styles current() {
        Styles own = statementStyles;
        return own == null ? styles : own;
    }

    boolean isOutputOpen() {
        return output != null && output.isOpen();
    }
}
