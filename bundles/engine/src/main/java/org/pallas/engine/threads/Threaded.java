package org.pallas.engine.threads;

import java.util.List;
import org.pallas.api.ErrorCode;
import org.pallas.api.LoopRunner;
import org.pallas.api.value.Matrix;
import org.pallas.engine.exec.Code;
import org.pallas.engine.exec.Context;
import org.pallas.engine.exec.Frame;
import org.pallas.engine.exec.Instruction;
import org.pallas.syntax.tree.Position;

/** A {@code threadfor} loop, or the blocks before a {@code threadJoin}. The loop runner service runs the parts. */
public final class Threaded extends Instruction {
    private final List<Code> bodies;
    private final int counter;

    private Threaded(Position at, List<Code> bodies, int counter) {
        super(at);
        this.bodies = bodies;
        this.counter = counter;
    }

    /** A loop whose counter, stop and step are already in three slots. Each iteration has its own copy of the frame. */
    public static Threaded loop(Position at, Code body, int counter) {
        return new Threaded(at, List.of(body), counter);
    }

    /** Blocks that share the frame. */
    public static Threaded blocks(Position at, List<Code> blocks) {
        return new Threaded(at, blocks, -1);
    }

    @Override
    public int execute(Frame frame) {
        boolean loop = counter >= 0;
        double[] slots = frame.numbers;
        int count = loop
                ? Matrix.checkedSize((long) ((slots[counter + 1] - slots[counter]) / slots[counter + 2] + 1e-10) + 1, 1)
                : bodies.size();
        Context parent = frame.context;
        String key = parent.setting("loop_runner").orElse("threads");
        LoopRunner runner = parent.services()
                .find(LoopRunner.class, key)
                .orElseThrow(() -> ErrorCode.NOT_IMPLEMENTED.exception("no loop runner '" + key
                        + "' is installed; add its bundle, or change the loop_runner setting"));
        ThreadGroupState group = new ThreadGroupState(parent);
        // Threads must not each make the frame's boxed slots.
        frame.fork(new ThreadContext(group, 0), false);
        runner.run(count, index -> {
            ThreadContext context = new ThreadContext(group, index);
            Frame own = frame.fork(context, loop);
            try {
                if (loop) {
                    own.setNumber(counter, slots[counter] + index * slots[counter + 2]);
                }
                bodies.get(loop ? 0 : index).run(own);
            } finally {
                group.finish(index, context.printed());
            }
        });
        return next();
    }
}
