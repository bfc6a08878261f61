package org.pallas.lib.print;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.pallas.api.Builtin;
import org.pallas.api.Console;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.Value;
import org.pallas.support.SafeFiles;

/** Where printing goes: the screen, its cursor, and the auxiliary output. */
public final class ScreenCommands {
    private ScreenCommands() {}

    /** The state of the auxiliary output. */
    public record OutputStatus(boolean open, String name) {}

    @Builtin(name = "$output", help = "Chooses, opens or closes the auxiliary output file.")
    public static void output(Workspace workspace, String name, String mode) {
        PrintState state = PrintState.of(workspace);
        Console console = workspace.console();
        if (name.isEmpty() && mode.isEmpty()) {
            console.print(state.outputName + (state.isOutputOpen() ? " is open\n" : " is closed\n"));
            return;
        }
        console.setAuxiliary(null);
        if (!name.isEmpty()) {
            state.outputName = name;
        }
        if (mode.equals("on") || mode.equals("reset")) {
            Path file = workspace.resolve(state.outputName);
            try {
                OutputStream stream = mode.equals("on")
                        ? Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)
                        : Files.newOutputStream(file);
                state.output = new OutputFile(stream, state);
            } catch (IOException e) {
                String cause = e instanceof NoSuchFileException ? ": its folder does not exist" : "";
                throw ErrorCode.CANNOT_OPEN_OUTPUT.exception(SafeFiles.quoted(file) + cause);
            }
            console.setAuxiliary(state.output);
        }
    }

    @Builtin(name = "$outwidth", help = "Sets the line width of the auxiliary output; 256 or more breaks no line.")
    public static void outwidth(Workspace workspace, int width) {
        if (width < 2) {
            throw ErrorCode.OUT_OF_RANGE.exception("the output width must be at least 2, not " + width);
        }
        workspace.console().flush();
        PrintState.of(workspace).outputWidth = Math.min(width, PrintState.UNLIMITED_WIDTH);
    }

    @Builtin(name = "$sysstate11", help = "The line width of the auxiliary output. A width other than 0 sets it.")
    public static int outputWidth(Workspace workspace, int width) {
        int old = PrintState.of(workspace).outputWidth;
        if (width != 0) {
            outwidth(workspace, width);
        }
        return old;
    }

    @Builtin(
            name = "$sysstate18",
            help = "Whether the auxiliary output is open, and its name. The argument means nothing.")
    public static OutputStatus outputStatus(Workspace workspace, Value unused) {
        PrintState state = PrintState.of(workspace);
        return new OutputStatus(state.isOutputOpen(), state.outputName);
    }

    @Builtin(name = "$screen", help = "Turns printing to the screen on or off, or tells which it is.")
    public static void screen(Workspace workspace, String mode) {
        Console console = workspace.console();
        if (mode.isEmpty()) {
            printdos(workspace, console.screen() ? "Screen is on\n" : "Screen is off\n");
        } else {
            console.setScreen(mode.equals("on"));
        }
    }

    @Builtin(name = "$printdos", help = "Writes text to standard output alone, even while the screen is off.")
    public static void printdos(Workspace workspace, String text) {
        Console console = workspace.console();
        OutputFile output = PrintState.of(workspace).output;
        boolean screen = console.screen();
        console.flush();
        console.setScreen(true);
        if (output != null) {
            output.setMuted(true);
        }
        console.print(text);
        console.flush();
        if (output != null) {
            output.setMuted(false);
        }
        console.setScreen(screen);
    }

    @Builtin(name = "$locate", help = "Moves the cursor of a terminal.")
    public static void locate(Workspace workspace, int row, int column) {
        PrintState.of(workspace).cursorRow = Math.max(1, row);
        workspace.console().control("\u001b[" + Math.max(1, row) + ";" + Math.max(1, column) + "H");
    }

    @Builtin(help = "Clears the screen of a terminal.")
    public static void cls(Workspace workspace) {
        PrintState.of(workspace).cursorRow = 1;
        workspace.console().control("\u001b[2J\u001b[H");
    }

    @Builtin(help = "The column of the cursor, from 1.")
    public static int csrcol(Workspace workspace) {
        return workspace.console().column() + 1;
    }

    @Builtin(help = "The row that locate or cls last put the cursor on.")
    public static int csrlin(Workspace workspace) {
        return PrintState.of(workspace).cursorRow;
    }

    @Builtin(help = "Prints spaces until the cursor is in the given column.")
    public static void tab(Workspace workspace, int column) {
        Console console = workspace.console();
        console.print(" ".repeat(Math.max(0, Fields.checked(column) - 1 - console.column())));
    }
}
