package org.pallas.lib.dataloop;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;

/** The steps of a data loop. A workspace runs one at a time. */
public final class DataLoopBuiltins {
    private static final int VARIABLE_EXISTS = 377;
    private static final int INVALID_OUTTYP = 410;
    private static final int INVALID_LISTWISE = 414;

    /** The loop that is running, or that an error has stopped. */
    private static final class Current implements AutoCloseable {
        @Nullable
        DataLoop loop;

        /** The workspace closes its handles itself. */
        @Override
        public void close() {
            if (loop != null) {
                loop.deleteOutput();
            }
        }
    }

    private DataLoopBuiltins() {}

    @Builtin(name = "$dataloopopen", help = "Starts a data loop from one dataset to another.")
    public static void open(Workspace workspace, String input, String output) {
        Current current = workspace.state(Current.class, Current::new);
        if (current.loop != null) {
            current.loop.abandon();
        }
        current.loop = new DataLoop(workspace, input, output);
    }

    @Builtin(name = "$dataloopprecision", help = "Sets the bytes of each element of the output.")
    public static void precision(Workspace workspace, int bytes) {
        if (bytes != 2 && bytes != 4 && bytes != 8) {
            throw new GaussException(INVALID_OUTTYP, "outtyp must equal 2, 4, or 8");
        }
        loop(workspace).setPrecision(bytes);
    }

    @Builtin(name = "$datalooplistwise", help = "Drops the rows with missing values on reading or on writing.")
    public static void listwise(Workspace workspace, String stage) {
        if (!stage.equalsIgnoreCase("read") && !stage.equalsIgnoreCase("write")) {
            throw new GaussException(INVALID_LISTWISE, "Invalid listwise statement: it takes read or write");
        }
        loop(workspace).dropMissing(stage.equalsIgnoreCase("read"));
    }

    @Builtin(name = "$datalooplag", help = "Adds a lag or a lead of an input variable.")
    public static void lag(Workspace workspace, String name, String source, int periods) {
        loop(workspace).addLag(name, source, periods);
    }

    @Builtin(name = "$dataloopread", help = "Reads the next block of rows, and returns whether there was one.")
    public static boolean read(Workspace workspace) {
        return loop(workspace).read();
    }

    @Builtin(name = "$dataloopcolumn", help = "A variable of the block, the whole block for x_x, or a constant.")
    public static Value column(Workspace workspace, String name) {
        Block block = loop(workspace).block();
        if (!block.has(name) && name.equalsIgnoreCase("x_x")) {
            return block.matrix(block.names());
        }
        return !block.has(name) && name.equalsIgnoreCase("pi") ? Matrix.scalar(Math.PI) : block.column(name);
    }

    @Builtin(name = "$dataloopset", help = "Makes, replaces or assigns a variable; its type is $, # or empty.")
    public static void set(Workspace workspace, String name, String action, String type, Value values) {
        Block block = loop(workspace).block();
        if (action.equals("make") && block.has(name)) {
            throw new GaussException(VARIABLE_EXISTS, "Cannot make Existing Variable: '" + name + "'");
        }
        boolean text = type.isEmpty() ? block.isText(name) || values instanceof Text : type.equals("$");
        block.set(name, cells(values), text);
    }

    @Builtin(name = "$dataloopcode", help = "For each row, the value whose condition holds, or the default.")
    public static Matrix code(Workspace workspace, Value otherwise, Value... valuesAndConditions) {
        Block block = loop(workspace).block();
        double[] result = block.spread(cells(otherwise));
        for (int k = valuesAndConditions.length - 2; k >= 0; k -= 2) {
            double[] values = block.spread(cells(valuesAndConditions[k]));
            double[] holds = block.spread(cells(valuesAndConditions[k + 1]));
            for (int i = 0; i < result.length; i++) {
                result[i] = holds[i] != 0 ? values[i] : result[i];
            }
        }
        return Matrix.column(result);
    }

    @Builtin(name = "$dataloopselect", help = "Keeps the rows where a condition holds.")
    public static void select(Workspace workspace, Matrix condition) {
        Block block = loop(workspace).block();
        double[] holds = block.spread(condition);
        block.select(i -> holds[i] != 0);
    }

    @Builtin(name = "$dataloopkeep", help = "Marks a variable as one of the only ones to write.")
    public static void keep(Workspace workspace, String name) {
        loop(workspace).block().keep(name);
    }

    @Builtin(name = "$dataloopdrop", help = "Leaves a variable out of the output.")
    public static void drop(Workspace workspace, String name) {
        loop(workspace).block().drop(name);
    }

    @Builtin(name = "$dataloopwrite", help = "Writes the block.")
    public static void write(Workspace workspace) {
        loop(workspace).write();
    }

    @Builtin(name = "$dataloopclose", help = "Ends the data loop.")
    public static void close(Workspace workspace) {
        loop(workspace).finish();
        workspace.state(Current.class, Current::new).loop = null;
    }

    private static Matrix cells(Value values) {
        if (values instanceof Text || values instanceof StringArray) {
            return Matrix.column(Arrays.stream(Arguments.texts(values, "the value"))
                    .mapToDouble(Cells::pack)
                    .toArray());
        }
        return Arguments.matrix(values, "a value in a data loop");
    }

    private static DataLoop loop(Workspace workspace) {
        DataLoop loop = workspace.state(Current.class, Current::new).loop;
        if (loop == null) {
            throw ErrorCode.SYNTAX.exception("no data loop is running; they cannot be nested or jumped into");
        }
        return loop;
    }
}
