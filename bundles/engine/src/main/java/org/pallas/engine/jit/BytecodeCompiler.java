package org.pallas.engine.jit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.engine.exec.Assignments;
import org.pallas.engine.exec.Code;
import org.pallas.engine.exec.Instruction;
import org.pallas.engine.exec.Jumps;
import org.pallas.engine.exec.ScalarFunction;
import org.pallas.engine.exec.UserProcedure;

/** Decides what is worth compiling. ASM loads only when something is. */
public final class BytecodeCompiler implements Code.Compiler {
    /** Compiling a range takes a few milliseconds, which is what this many rounds of a short loop take to interpret. */
    private static final int HOT = 2000;

    /** In a second round, the first has already shown which expressions are scalars. */
    private static final int EAGER = 2;

    private final boolean eager;

    /** A compiler that waits for code to get hot, or one that compiles all that runs twice. */
    public BytecodeCompiler(boolean eager) {
        this.eager = eager;
    }

    @Override
    public int threshold() {
        return eager ? EAGER : HOT;
    }

    @Override
    public @Nullable Instruction compile(List<Instruction> code, int first, int last) {
        for (int address = first; address <= last; address++) {
            if (eager || isScalar(code.get(address))) {
                return new RangeCompiler(code, first, last).compile();
            }
        }
        return null;
    }

    @Override
    public @Nullable ScalarFunction function(UserProcedure.Body body) {
        List<ScalarPaths> procedures = ScalarPaths.withCallees(body);
        return procedures.isEmpty() ? null : FunctionCompiler.compile(procedures);
    }

    private static boolean isScalar(Instruction instruction) {
        return (instruction instanceof Assignments.Assign assign && assign.guess.promising() != null)
                || (instruction instanceof Jumps.Branch branch && branch.guess.promising() != null)
                || (instruction instanceof Jumps.Leave leave && leave.guess.promising() != null);
    }
}
