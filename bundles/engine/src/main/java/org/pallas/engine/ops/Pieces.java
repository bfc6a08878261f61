package org.pallas.engine.ops;

import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.support.Concatenation;

/**
 * A concatenation of plain matrices that has not been done yet. It lets {@code x = x|row} take constant time, where
 * copying x each time would cost the square of its rows. Immutable.
 */
public final class Pieces {
    /** A shorter matrix is copied in less time than it takes to keep its pieces. */
    private static final int MIN_SIZE = 256;

    private final @Nullable Pieces earlier;
    private final Matrix last;
    private final boolean vertical;
    private final int count;
    private final long size;

    private Pieces(@Nullable Pieces earlier, Matrix last, boolean vertical) {
        this.earlier = earlier;
        this.last = last;
        this.vertical = vertical;
        this.count = earlier == null ? 1 : earlier.count + 1;
        this.size = (earlier == null ? 0 : earlier.size) + last.size();
        Ownership.share(last);
    }

    /** The value as a first piece, or null if it is short or no plain matrix. */
    public static @Nullable Pieces of(@Nullable Value first, boolean vertical) {
        return first instanceof Matrix matrix && matrix.size() >= MIN_SIZE && !matrix.isDataframe()
                ? new Pieces(null, matrix, vertical)
                : null;
    }

    /** These pieces and one more, or null if the operator has to deal with it. */
    public @Nullable Pieces with(Value next, boolean below) {
        if (below != vertical || !(next instanceof Matrix matrix) || matrix.isDataframe()) {
            return null;
        }
        boolean fits = vertical ? matrix.cols() == last.cols() : matrix.rows() == last.rows();
        return fits && size + matrix.size() <= Matrix.MAX_SIZE ? new Pieces(this, matrix, vertical) : null;
    }

    /** The matrix. */
    public Value assemble() {
        if (earlier == null) {
            return last;
        }
        Value[] parts = new Value[count];
        for (Pieces rest = this; rest != null; rest = rest.earlier) {
            parts[rest.count - 1] = rest.last;
        }
        return vertical ? Concatenation.vertical(parts) : Concatenation.horizontal(parts);
    }
}
