package org.pallas.engine.exec;

/**
 * The compiled form of a procedure that computes one number from numbers. Its locals are the JVM's and its calls are
 * direct. It has no side effects, so wherever it gives up, the call can start again in the general way.
 */
public abstract class ScalarFunction {
    /** A failed try may have wasted a whole call's work, so tries go on only while few fail. */
    private static final int COST_OF_FAILURE = 16;

    private static final int MAX_CREDIT = 4 * COST_OF_FAILURE;

    private int credit = MAX_CREDIT;

    /** For compiled code. */
    protected ScalarFunction() {}

    /** The result for the arguments in a frame at a depth of calls, or NaN. */
    public abstract double call(Frame frame, int depth);

    /** Leaves the result in the frame, and returns whether there was one. */
    final boolean tryCall(Frame frame) {
        frame.resultNumber = call(frame, frame.depth);
        if (Double.isNaN(frame.resultNumber)) {
            credit -= COST_OF_FAILURE;
            return false;
        }
        if (credit < MAX_CREDIT) {
            credit++;
        }
        return true;
    }

    final boolean failsTooOften() {
        return credit <= 0;
    }
}
