package org.pallas.lib.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.SafeFiles;
import org.pallas.support.table.StandardInput;
import org.pallas.support.table.StandardStreams;

/** Built-ins for the files of {@code fopen}. */
public final class StreamBuiltins {

    /** Work on a stream that may fail. */
    private interface Action {
        void run(OpenStream stream) throws IOException;
    }

    private StreamBuiltins() {}

    @Builtin(
            help =
                    "Opens a file to read (\"r\"), write (\"w\") or append (\"a\"); \"+\" allows both, and \"b\" means binary. Returns its handle, or 0.")
    public static int fopen(Workspace workspace, String filename, String omode) {
        String mode = omode.strip().toLowerCase(Locale.ROOT);
        if (mode.isEmpty()
                || "rwa".indexOf(mode.charAt(0)) < 0
                || !mode.substring(1)
                        .replace("+", "")
                        .replace("b", "")
                        .replace("t", "")
                        .isEmpty()) {
            throw ErrorCode.INVALID_ARGUMENT.exception(
                    "the mode '" + omode + "' of fopen is not r, w or a, with + or b");
        }
        Handles handles = Handles.of(workspace);
        try {
            return handles.add(new OpenStream(workspace.resolve(filename), mode));
        } catch (IOException failure) {
            handles.failed(failure);
            return 0;
        }
    }

    @Builtin(help = "The next line of a file with its line feed, or its first maxsize - 1 bytes.")
    public static String fgets(Workspace workspace, double fh, int maxsize) {
        if (maxsize < 1) {
            throw ErrorCode.NOT_POSITIVE.exception("'maxsize' of fgets");
        }
        return lines(workspace, fh, 1, maxsize - 1).get(0);
    }

    @Builtin(help = "Like fgets, without the line feed.")
    public static String fgetst(Workspace workspace, double fh, int maxsize) {
        return trimmed(fgets(workspace, fh, maxsize));
    }

    @Builtin(help = "Up to numl more lines of a file, with their line feeds.")
    public static Value fgetsa(Workspace workspace, double fh, int numl) {
        List<String> lines = lines(workspace, fh, numl, Integer.MAX_VALUE);
        return numl == 1 ? Text.of(lines.get(0)) : StringArray.column(lines);
    }

    @Builtin(help = "Like fgetsa, without the line feeds.")
    public static Value fgetsat(Workspace workspace, double fh, int numl) {
        List<String> lines = lines(workspace, fh, numl, Integer.MAX_VALUE);
        lines.replaceAll(StreamBuiltins::trimmed);
        return numl == 1 ? Text.of(lines.get(0)) : StringArray.column(lines);
    }

    @Builtin(help = "Writes each string of sa to a file, and returns how many were written.")
    public static int fputs(Workspace workspace, double fh, String[] sa) {
        return put(workspace, fh, sa, "");
    }

    @Builtin(help = "Like fputs, with a line feed after each string.")
    public static int fputst(Workspace workspace, double fh, String[] sa) {
        return put(workspace, fh, sa, "\n");
    }

    @Builtin(
            help =
                    "Moves offs bytes from the start of a file (base 0), the present position (1) or the end (2). Returns 0, or 1 if it cannot.")
    public static int fseek(Workspace workspace, double fh, long offs, int base) {
        return attempt(workspace, fh, stream -> stream.seek(offs, base)) ? 0 : 1;
    }

    @Builtin(help = "The position in a file, in bytes from its start.")
    public static double ftell(Workspace workspace, double fh) {
        return (double) Handles.of(workspace).stream(fh).position();
    }

    @Builtin(help = "Writes out what is buffered for a file. Returns 0, or -1 if it cannot.")
    public static int fflush(Workspace workspace, double fh) {
        if (fh == StandardStreams.OUT || fh == StandardStreams.ERR) {
            workspace.console().flush();
            return 0;
        }
        return attempt(workspace, fh, OpenStream::flush) ? 0 : -1;
    }

    @Builtin(help = "Whether reading or writing a file has failed.")
    public static boolean fcheckerr(Workspace workspace, double fh) {
        return Handles.of(workspace).stream(fh).hasFailed();
    }

    @Builtin(help = "Whether reading or writing a file has failed, which it then forgets.")
    public static boolean fclearerr(Workspace workspace, double fh) {
        boolean failed = fcheckerr(workspace, fh);
        Handles.of(workspace).stream(fh).setFailed(false);
        return failed;
    }

    @Builtin(
            help =
                    "The cause of the last failure of a file from fopen, which it then forgets; empty if there was none.")
    public static String fstrerror(Workspace workspace) {
        return Handles.of(workspace).takeLastError();
    }

    private static int put(Workspace workspace, double handle, String[] texts, String end) {
        int count = 0;
        for (String text : texts) {
            if (handle == StandardStreams.OUT) {
                workspace.console().print(text + end);
            } else if (handle == StandardStreams.ERR) {
                workspace.console().printError(text + end);
            } else if (!attempt(workspace, handle, stream -> stream.write(text + end))) {
                break;
            }
            count++;
        }
        return count;
    }

    private static boolean attempt(Workspace workspace, double handle, Action action) {
        OpenStream stream = Handles.of(workspace).stream(handle);
        try {
            action.run(stream);
            return true;
        } catch (IOException failure) {
            stream.setFailed(true);
            Handles.of(workspace).failed(failure);
            return false;
        }
    }

    /** At least one line. */
    private static List<String> lines(Workspace workspace, double handle, int count, int mostBytes) {
        if (count < 1) {
            throw ErrorCode.NOT_POSITIVE.exception("the number of lines to read");
        }
        List<String> lines = new ArrayList<>();
        if (handle == StandardStreams.IN) {
            StandardInput input = StandardInput.of(workspace);
            while (lines.size() < count && !input.atEnd()) {
                lines.add(input.readLine(mostBytes));
            }
            return atLeastOne(lines, "standard input");
        }
        OpenStream stream = Handles.of(workspace).stream(handle);
        if (!stream.isReadable()) {
            throw stream.notReadable();
        }
        try {
            while (lines.size() < count && !stream.atEnd()) {
                lines.add(stream.readLine(mostBytes));
            }
        } catch (IOException failure) {
            throw SafeFiles.readFailure(stream.path(), failure);
        }
        // Quoting the path for each line would slow a loop of fgets.
        return lines.isEmpty() ? atLeastOne(lines, SafeFiles.quoted(stream.path())) : lines;
    }

    private static List<String> atLeastOne(List<String> lines, String source) {
        if (lines.isEmpty()) {
            throw ErrorCode.READ_PAST_END.exception(source);
        }
        return lines;
    }

    private static String trimmed(String line) {
        return line.endsWith("\n") ? line.substring(0, line.length() - 1) : line;
    }
}
