package org.pallas.lib.foreign;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.NdArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;

/** The commands that link shared libraries and call their functions. */
public final class ForeignBuiltins {
    private static final int MAX_LISTED_ARGUMENTS = 100;

    private static final int FUNCTION_FAILED = 434;

    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[^\\s,]+");

    private ForeignBuiltins() {}

    @Builtin(name = "$dlibrary", help = "Links, unlinks or lists shared libraries.")
    public static void dlibrary(Workspace workspace, String arguments) {
        LinkedLibraries linked = LinkedLibraries.of(workspace);
        if (arguments.isBlank()) {
            linked.files().forEach(file -> workspace.console().print(Text.encode(file + "\n")));
            return;
        }
        List<String> words =
                WORD.matcher(arguments).results().map(MatchResult::group).toList();
        if (!words.contains("-a") || words.contains("-d")) {
            linked.unlinkAll();
        }
        for (String word : words) {
            if (!word.equals("-a") && !word.equals("-d")) {
                linked.link(workspace, word.replace("\"", "").replace("\\\\", "\\"));
            }
        }
    }

    @Builtin(name = "$sysstate24", help = "The default folder of shared libraries; a string sets it.")
    public static String libraryFolder(Workspace workspace, Value y) {
        LinkedLibraries linked = LinkedLibraries.of(workspace);
        String old = linked.folder(workspace);
        if (y instanceof Text folder) {
            linked.setFolder(folder.value());
        }
        return old;
    }

    @Builtin(
            name = "$dllcall",
            help = "Calls a C function with pointers to the arguments, and returns them afterwards.")
    public static Value[] dllcall(Workspace workspace, String flags, String name, Value... arguments) {
        if (!flags.matches("[rvo ]*")) {
            throw ErrorCode.INVALID_ARGUMENT.exception("the flags of dllcall are -r, -v and -o");
        }
        if (!flags.contains("v") && arguments.length > MAX_LISTED_ARGUMENTS) {
            throw ErrorCode.WRONG_ARGUMENT_COUNT.exception("more than " + MAX_LISTED_ARGUMENTS + " need dllcall -v");
        }
        Memory[] blocks =
                Arrays.stream(arguments).map(ForeignBuiltins::toMemory).toArray(Memory[]::new);
        try {
            // JNA ends an array of pointers with a null one, as the vector form needs.
            Object[] passed =
                    flags.contains("v") ? new Object[] {Arrays.copyOf(blocks, blocks.length, Pointer[].class)} : blocks;
            int status = LinkedLibraries.of(workspace)
                    .function(name)
                    .invokeInt(Arrays.copyOf(passed, passed.length, Object[].class));
            if (flags.contains("r") && status != 0) {
                throw new GaussException(FUNCTION_FAILED, "The C function '" + name + "' returned " + status);
            }
            Value[] after = arguments.clone();
            for (int i = 0; i < after.length && !flags.contains("o"); i++) {
                after[i] = fromMemory(blocks[i], arguments[i]);
            }
            return after;
        } finally {
            Arrays.stream(blocks).forEach(Memory::close);
        }
    }

    /** A string ends in a zero byte. The imaginary parts of a matrix follow its real parts. */
    private static Memory toMemory(Value value) {
        if (value instanceof Text text) {
            byte[] bytes = Text.toBytes(text.value() + '\0');
            Memory block = new Memory(bytes.length);
            block.write(0, bytes, 0, bytes.length);
            return block;
        }
        if (value.rows() == 0) {
            return new Memory(Double.BYTES);
        }
        NdArray array = Arguments.complexArray(value, "an argument of dllcall");
        double[] im = array.im();
        long bytes = (long) array.re().length * Double.BYTES;
        Memory block = new Memory(im == null ? bytes : 2 * bytes);
        block.write(0, array.re(), 0, array.re().length);
        if (im != null) {
            block.write(bytes, im, 0, im.length);
        }
        return block;
    }

    private static Value fromMemory(Memory block, Value before) {
        if (before instanceof Text text) {
            return Text.of(new String(block.getByteArray(0, text.value().length()), StandardCharsets.ISO_8859_1));
        }
        if (before.rows() == 0) {
            return before;
        }
        NdArray array = Arguments.complexArray(before, "an argument of dllcall");
        int size = array.re().length;
        double[] re = block.getDoubleArray(0, size);
        double[] im = array.im() == null ? null : block.getDoubleArray((long) size * Double.BYTES, size);
        return before instanceof Matrix matrix
                ? Matrix.of(matrix.rows(), matrix.cols(), re, im).withColumns(matrix.columns())
                : NdArray.of(array.orders(), re, im);
    }
}
