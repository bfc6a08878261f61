package org.pallas.engine.exec;

import org.pallas.syntax.tree.Position;

/** One step of a procedure or a program. Control flow is flattened to jumps, which makes {@code goto} free. */
public abstract class Instruction {
    /** What an instruction returns when the procedure or program is over. */
    public static final int DONE = -1;

    private final Position at;

    int next;

    /** An instruction for the statement at a place. */
    protected Instruction(Position at) {
        this.at = at;
    }

    /** Does the work, and returns the address of the instruction to do next. */
    public abstract int execute(Frame frame);

    /** {@link #execute}, with errors placed at this statement. */
    public final int step(Frame frame) {
        try {
            return execute(frame);
        } catch (RuntimeException | OutOfMemoryError failure) {
            throw ProgramException.place(failure, at);
        }
    }

    /** The address of the instruction after this one. */
    protected final int next() {
        return next;
    }

    /** Where the statement is. */
    public final Position at() {
        return at;
    }
}
