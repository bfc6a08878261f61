package org.pallas.engine.node;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Struct;
import org.pallas.api.value.StructArray;
import org.pallas.api.value.Value;
import org.pallas.engine.exec.Frame;
import org.pallas.engine.exec.Place;
import org.pallas.engine.exec.Scalar;
import org.pallas.engine.exec.Scalars;
import org.pallas.engine.exec.Variable;
import org.pallas.engine.ops.IndexedAssignment;
import org.pallas.engine.ops.Indexing;
import org.pallas.engine.ops.Ownership;
import org.pallas.engine.ops.Selection;

/** Part of a variable, as the target of an assignment. */
public final class IndexPlace extends Place {
    private final Place whole;
    private final @Nullable Subscripts subscripts;
    private final Selection @Nullable [] fixed;
    private final Scalar.@Nullable Element element;

    /** {@code whole[subscripts]}. */
    public IndexPlace(Place whole, Subscripts subscripts) {
        this.whole = whole;
        this.subscripts = subscripts;
        this.fixed = null;
        this.element = subscripts.element(whole);
    }

    private IndexPlace(Place whole, Selection[] fixed) {
        this.whole = whole;
        this.subscripts = null;
        this.fixed = fixed;
        this.element = null;
    }

    /** The scalar form of the place, if it may be one element of a variable. */
    public Scalar.@Nullable Element variableElement() {
        return whole instanceof Variable ? element : null;
    }

    private Selection[] select(Frame frame, Value value) {
        return fixed != null ? fixed : Objects.requireNonNull(subscripts).select(frame, value);
    }

    @Override
    public Value find(Frame frame) {
        Value value = whole.get(frame);
        return Indexing.read(frame.context, value, select(frame, value));
    }

    @Override
    public @Nullable Value peek(Frame frame) {
        if (element == null || element.col() != null || !(whole.peek(frame) instanceof StructArray array)) {
            return null;
        }
        int at = (int) element.row().eval(frame) - 1;
        boolean vector = array.rows() == 1 || array.cols() == 1;
        return vector && at >= 0 && at < array.items().length ? array.items()[at] : null;
    }

    @Override
    public void set(Frame frame, Value value) {
        // The elements are copied, so the source need not become shared, unless it is the target itself.
        put(
                frame,
                value.ownership() != Ownership.SHARED && value.equals(whole.peek(frame))
                        ? Ownership.share(value)
                        : value);
    }

    @Override
    public void setNumber(Frame frame, double number) {
        Scalar.Element target = element;
        Value matrix = whole.peekOwned(frame);
        if (target != null && matrix != null) {
            Scalar col = target.col();
            double row = target.row().eval(frame);
            if (col == null
                    ? Scalars.store(number, matrix, row)
                    : Scalars.store(number, matrix, row, col.eval(frame))) {
                return;
            }
        }
        put(frame, Matrix.scalar(number));
    }

    @Override
    public void put(Frame frame, Value value) {
        Place container = whole.frozen(frame);
        Value before = container.get(frame);
        Selection[] index = select(frame, before);
        Value target = container.exclusive(frame);
        if (target.rows() != before.rows() || target.cols() != before.cols()) {
            throw ErrorCode.INDEX_OUT_OF_RANGE.exception(
                    "'" + name() + "' changed its shape while its index was computed");
        }
        Value result = IndexedAssignment.write(frame.context, target, index, value);
        result.ownership(Ownership.EXCLUSIVE);
        // An unboxed scalar was only copied, and a changed type needs a new holder.
        if (!result.equals(target) || result.rows() * result.cols() == 1) {
            container.put(frame, result);
        }
    }

    @Override
    public Value exclusive(Frame frame) {
        Value container = whole.exclusive(frame);
        Selection[] index = select(frame, container);
        if (!(container instanceof Struct || container instanceof StructArray)) {
            throw Arguments.mismatch(container, "'" + whole.name() + "'", "a structure");
        }
        if (!(container instanceof StructArray array)) {
            return container;
        }
        int at = IndexedAssignment.element(array, index);
        array.items()[at] = (Struct) Ownership.exclusive(array.items()[at]);
        return array.items()[at];
    }

    @Override
    public Place frozen(Frame frame) {
        Place container = whole.frozen(frame);
        return new IndexPlace(container, select(frame, container.get(frame)));
    }

    @Override
    public String name() {
        return whole.name();
    }
}
