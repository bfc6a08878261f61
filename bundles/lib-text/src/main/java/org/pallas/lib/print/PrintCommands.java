package org.pallas.lib.print;

import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;

/** The {@code print} and {@code format} commands, and their settings. */
public final class PrintCommands {
    private PrintCommands() {}

    @Builtin(name = "$printFlags", help = "Applies the flags of one print statement.")
    public static void printFlags(Workspace workspace, String flags) {
        PrintState state = PrintState.of(workspace);
        state.statementStyles = state.styles.with(flags, null, null);
        state.flushStatement = flags.contains("flush");
    }

    @Builtin(name = "$printItem", help = "Prints one item; a matrix as characters if it had a dollar sign.")
    public static void printItem(Workspace workspace, Value value, boolean characters) {
        new ValuePrinter(workspace).print(value, characters);
    }

    @Builtin(name = "$printEnd", help = "Ends a print statement.")
    public static void printEnd(Workspace workspace, boolean newline) {
        PrintState state = PrintState.of(workspace);
        if (newline) {
            workspace.console().print("\n");
        }
        if (state.flushStatement) {
            workspace.console().flush();
        }
        state.statementStyles = null;
        state.flushStatement = false;
    }

    @Builtin(name = "$format", help = "Sets how later print statements show their items.")
    public static void format(Workspace workspace, String flags, @Nullable Integer width, @Nullable Integer precision) {
        PrintState state = PrintState.of(workspace);
        state.styles = state.styles.with(flags, width, precision);
        state.statementStyles = null;
    }

    @Builtin(
            name = "$sysstate19",
            help = "The format of matrices as 11 numbers. Such a vector sets it; a scalar does not.")
    public static Matrix formatVector(Workspace workspace, double[] parameters) {
        PrintState state = PrintState.of(workspace);
        Styles old = state.styles;
        if (parameters.length != 1) {
            state.styles = new Styles(Style.of(parameters), old.stringArray(), old.string());
        }
        return Matrix.column(old.matrix().parameters());
    }

    @Builtin(name = "$msym", help = "Sets the text that is printed for a missing value.")
    public static void msym(Workspace workspace, String symbol) {
        PrintState.of(workspace).missingSymbol = symbol.substring(0, Math.min(Long.BYTES, symbol.length()));
    }

    @Builtin(name = "$missingSymbol", help = "The text that msym last set.")
    public static String missingSymbol(Workspace workspace) {
        return PrintState.of(workspace).missingSymbol;
    }

    @Builtin(name = "$sysstate9", help = "The letter after an imaginary part. A string or a code other than 0 sets it.")
    public static String imaginarySymbol(Workspace workspace, Value letter) {
        PrintState state = PrintState.of(workspace);
        String old = state.imaginarySymbol;
        String text = letter instanceof Matrix code && code.isScalar() && code.re()[0] >= 1 && code.re()[0] < 256
                ? String.valueOf((char) code.re()[0])
                : Arguments.text(letter, "the letter of sysstate 9");
        if (!text.isEmpty()) {
            state.imaginarySymbol = text.substring(0, 1);
        }
        return old;
    }
}
