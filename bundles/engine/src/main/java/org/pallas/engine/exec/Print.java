package org.pallas.engine.exec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.GaussException;
import org.pallas.api.Procedure;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Returns;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Struct;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Shapes;
import org.pallas.syntax.tree.Stmt;

/** A print statement. Each item is printed as soon as it is known, as the next may print too. */
public final class Print extends Instruction {
    private final String flags;
    private final List<Node> items;
    private final List<Stmt.PrintItem> written;
    private final boolean newline;
    private final boolean implicit;
    private @Nullable Procedure printItem;

    /** The statement, with its items resolved. */
    public Print(Stmt.Print statement, List<Node> items) {
        super(statement.at());
        this.flags = statement.flags();
        this.items = items;
        this.written = statement.items();
        this.newline = statement.newline();
        this.implicit = statement.implicit();
    }

    @Override
    public int execute(Frame frame) {
        Context context = frame.context;
        if (flags.isEmpty()) {
            printItems(frame);
            return next;
        }
        context.function("$printflags").invoke(context, new Value[] {Text.of(flags)});
        try {
            printItems(frame);
        } catch (GaussException failure) {
            // The flags must not outlive their statement.
            context.function("$printend").invoke(context, new Value[] {Matrix.truth(false)});
            throw failure;
        }
        return next;
    }

    private void printItems(Frame frame) {
        Context context = frame.context;
        boolean printed = !implicit;
        for (int i = 0; i < items.size(); i++) {
            for (Value value : Returns.unpack(items.get(i).evalAll(frame))) {
                // Programs call estimators on their own for the report, and do not expect the results too.
                if (implicit && value instanceof Struct && items.get(i).place() == null) {
                    continue;
                }
                if (printItem == null) {
                    printItem = context.function("$printitem");
                }
                Value shown = preview(frame, value);
                printItem.invoke(
                        context, new Value[] {shown, Matrix.truth(written.get(i).characters())});
                if (!shown.equals(value)) {
                    context.console()
                            .print("\n(the first " + shown.rows() + "x" + shown.cols() + " of a " + value.describe()
                                    + "; print shows it all)");
                }
                printed = true;
            }
        }
        // A call on its own that returns nothing is no print statement.
        if (printed) {
            context.function("$printend").invoke(context, new Value[] {Matrix.truth(newline)});
        }
    }

    private Value preview(Frame frame, Value value) {
        int[] room = frame.context.preview;
        boolean typed = implicit && frame.procedure == null && at().source().path() == null;
        boolean table = value instanceof Matrix || value instanceof StringArray;
        if (room == null || !typed || !table || (value.rows() <= room[0] && value.cols() <= room[1])) {
            return value;
        }
        return Shapes.select(
                value,
                Shapes.range(0, Math.min(room[0], value.rows())),
                Shapes.range(0, Math.min(room[1], value.cols())));
    }
}
