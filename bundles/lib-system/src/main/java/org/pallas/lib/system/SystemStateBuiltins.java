package org.pallas.lib.system;

import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.NumericOptions;

/** The cases of {@code sysstate} that belong to no other bundle, and what old programs ask about the machine. */
public final class SystemStateBuiltins {
    private static final int LANGUAGE_VERSION = 26;

    /** What the program has set. */
    private static final class Settings {
        String temporaryFolder = Text.encode(System.getProperty("java.io.tmpdir"));
        int cursor = 1;
    }

    private SystemStateBuiltins() {}

    @Builtin(name = "$sysstate1", help = "The language's version, the machine and the system. y must be a scalar.")
    public static Matrix version(double y) {
        String system = System.getProperty("os.name", "");
        // The numbers by which GAUSS tells the systems apart; the last is Linux.
        double code = system.startsWith("Windows") ? 9 : system.startsWith("Mac") ? 12 : 10;
        return Matrix.column(LANGUAGE_VERSION, 1, 2, 1, code, 0, 0, 0);
    }

    @Builtin(name = "$sysstate2", help = "The home folder, which cannot be set.")
    public static Value home(Workspace workspace, Value y) {
        if (y instanceof Text) {
            throw ErrorCode.INVALID_SYSSTATE.exception("case 2 cannot be set; use the GAUSSHOME environment variable");
        }
        return workspace.function("getGAUSSHome").call(workspace);
    }

    @Builtin(
            name = "$sysstate8",
            help = "Whether roots and logarithms of negative numbers are complex; 0 or 1 sets it.")
    public static boolean complexResults(Workspace workspace, int y) {
        NumericOptions options = NumericOptions.of(workspace);
        boolean old = options.complexResults();
        options.setComplexResults(y < 0 ? old : y != 0);
        return old;
    }

    @Builtin(name = "$sysstate15", help = "Whether the screen is on; 0 or 1 sets it.")
    public static boolean screen(Workspace workspace, int y) {
        boolean old = workspace.console().screen();
        workspace.console().setScreen(y < 0 ? old : y != 0);
        return old;
    }

    @Builtin(name = "$sysstate25", help = "The folder for temporary files; a string sets it.")
    public static String temporaryFolder(Workspace workspace, Value y) {
        Settings settings = workspace.state(Settings.class, Settings::new);
        String old = settings.temporaryFolder;
        settings.temporaryFolder = y instanceof Text folder ? folder.value() : old;
        return old;
    }

    @Builtin(name = "$sysstate26", help = "The interface mode: 0, for a terminal. y must be a scalar.")
    public static int interfaceMode(double y) {
        return 0;
    }

    @Builtin(help = "The bytes of memory that are still free.")
    public static long coreleft() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }

    @Builtin(help = "Hides the terminal's cursor if mode is 0, and otherwise shows it. Returns the old mode.")
    public static int csrtype(Workspace workspace, int mode) {
        Settings settings = workspace.state(Settings.class, Settings::new);
        int old = settings.cursor;
        settings.cursor = mode;
        workspace.console().control(mode == 0 ? "\u001B[?25l" : "\u001B[?25h");
        return old;
    }

    @Builtin(help = "Clears the flags of the numeric coprocessor. Java sets none, so there is nothing to do.")
    public static void ndpclex() {}
}
