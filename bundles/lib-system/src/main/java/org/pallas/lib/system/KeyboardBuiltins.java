package org.pallas.lib.system;

import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Console;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.support.table.StandardInput;

/** Built-ins that read the keyboard. Those that only pause never block, or take input, without a terminal. */
public final class KeyboardBuiltins {
    private static final int ENTER = 13;

    private KeyboardBuiltins() {}

    @Builtin(help = "The code of the key that has been pressed, or 0 at once if none has.")
    public static int key(Workspace workspace) {
        return keyav(workspace) ? keyw(workspace) : 0;
    }

    @Builtin(help = "1 if a key has been pressed and not yet read, and otherwise 0.")
    public static boolean keyav(Workspace workspace) {
        return workspace.console().isTerminal() && workspace.console().hasInput();
    }

    @Builtin(help = "Waits for a key and returns its code; 13, as for Enter, when the input is at its end.")
    public static int keyw(Workspace workspace) {
        int code = workspace.console().read();
        return code < 0 || code == '\n' ? ENTER : code;
    }

    @Builtin(
            name = {"wait", "waitc"},
            help = "Waits for Enter, if there is a terminal.")
    public static void waitForKey(Workspace workspace) {
        if (workspace.console().isTerminal()) {
            workspace.console().readLine();
        }
    }

    @Builtin(help = "A line of input, without its end.")
    public static String cons(Workspace workspace) {
        return line(workspace, "cons");
    }

    @Builtin(
            help =
                    "Reads an r by c matrix, row after row. An entry is a number, a dot for missing, e, p for pi, or text "
                            + "after a single quote; x leaves the rest zero.")
    public static Matrix con(Workspace workspace, int r, int c) {
        Matrix x = Matrix.zeros(r, c);
        Console console = workspace.console();
        int filled = 0;
        while (filled < x.size()) {
            if (console.isTerminal()) {
                console.print(x.isScalar() ? "? " : "- [" + (filled / c + 1) + "," + (filled % c + 1) + "] ");
            }
            for (String entry : line(workspace, "con").strip().split("[\\s,]+")) {
                if (entry.equals("x")) {
                    return x;
                }
                Double value = entry.isEmpty() ? null : entry(entry, console);
                if (value != null && filled < x.size()) {
                    x.re()[filled++] = value;
                }
            }
        }
        return x;
    }

    /** A person is asked again after a mistake; piped input is an error. */
    private static @Nullable Double entry(String text, Console console) {
        if (text.startsWith("'")) {
            return Cells.pack(text.substring(1));
        }
        if (text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?")) {
            return Double.valueOf(text.replaceAll("[dD]", "e"));
        }
        if (text.matches("[.ep]")) {
            return text.equals(".") ? Cells.MISSING : text.equals("e") ? Math.E : Math.PI;
        }
        if (!console.isTerminal()) {
            throw ErrorCode.INVALID_ARGUMENT.exception("con read '" + text + "', which is not a number");
        }
        console.printError("Type a number, . for missing, 'text, or x to leave the rest zero.\n");
        return null;
    }

    private static String line(Workspace workspace, String function) {
        String line = StandardInput.of(workspace).readLine();
        if (line == null) {
            throw ErrorCode.END_OF_FILE.exception(function + " needs keyboard input; type it, or pipe it in");
        }
        return line;
    }
}
