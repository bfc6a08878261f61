package org.pallas.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pallas.api.GaussException;
import org.pallas.api.value.Matrix;
import org.pallas.engine.ErrorReport;
import org.pallas.testkit.TestWorkspace;

/** Random programs, whose variables change type and meet missing values and errors, under both engines. */
class EnginesAgreeTest {
    private static final List<String> OPERATORS =
            List.of("+", "-", "*", "/", "^", "%", ".*", "./", "<", ".>=", "==", "./=", ".and", ".or", ".xor");
    private static final List<String> FUNCTIONS =
            List.of("abs", "sqrt", "exp", "floor", "sumc", "rows", "mix", "-", ".not");
    private static final List<String> LEAVES = List.of("a", "b", "c", "a", "b", "i", "2", "0.5", "-3", "0", "s.n");

    @Property(tries = 300, seed = "20261221")
    void printTheSame(@ForAll long seed) {
        Random random = new Random(seed);
        String program = """
                struct box { matrix n; }; struct box s;
                proc mix(x); local t; t = x * 3; if t > 5; retp(t - 7); endif; b = b + 1; retp(t); endp;
                a = 1; b = 2; c = 3; s.n = 4; v = seqa(1, 1, 5); m = ones(3, 3); w = v;
                format /re 25,17;
                for i (1, 6, 1); %s print a b c s.n v' w' m; endfor;
                """.formatted(statements(random, 3));
        assertEquals(outcome(program, "interpret"), outcome(program, "compile"), program);
    }

    @Property(tries = 100, seed = "7")
    void noAssignmentChangesAnotherVariable(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> copies = List.of("%s", "%s''", "same(%s)", "reshape(%s, 3, 1)", "vec(%s)", "%s[.]", "real(%s)");
        double[][] model = {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}};
        StringBuilder program = new StringBuilder("fn same(x) = x; v0 = 1|2|3; v1 = 4|5|6; v2 = 7|8|9;");
        for (int step = 0; step < 30; step++) {
            int target = random.nextInt(3);
            int other = random.nextInt(3);
            if (random.nextBoolean()) {
                model[target] = model[other].clone();
                program.append("v" + target + " = " + pick(random, copies).formatted("v" + other) + ";");
            } else {
                model[target][other] = step;
                program.append("v" + target + "[" + (other + 1) + "] = " + step + ";");
            }
        }
        TestWorkspace gauss = new TestWorkspace();
        gauss.run(program.toString());
        for (int k = 0; k < model.length; k++) {
            assertArrayEquals(model[k], ((Matrix) gauss.eval("v" + k)).re(), program.toString());
        }
    }

    /** Procedures that only compute are compiled apart from the frame, and must give way when they meet anything else. */
    @Property(tries = 200, seed = "20261224")
    void proceduresOfNumbersPrintTheSame(@ForAll long seed) {
        Random random = new Random(seed);
        String program = """
    proc inner(a, i); local b, c; b = a; c = 1; %s retp(%s); endp;
    proc outer(a, b, i); local c; c = inner(b, i); %s
        if i > 0; retp(c + outer(%s, a, i - 1)); endif; retp(b); endp;
    v = seqa(1, 1, 5); format /re 25,17;
    for k (1, 12, 1); print outer(k / 4, 2, k %% 4); endfor;
    print outer(1|2, 2, 1);
    """.formatted(arithmetic(random), number(random, 2), arithmetic(random), number(random, 1));
        assertEquals(outcome(program, "interpret"), outcome(program, "compile"), program);
    }

    private static String arithmetic(Random random) {
        String change = pick(random, List.of("a", "b", "c")) + " = " + number(random, 2) + ";\n";
        return switch (random.nextInt(5)) {
            case 0 -> "for j (i, 0, -1);" + change + "b = b + j; endfor;\n";
            case 1 -> "if " + number(random, 1) + " > 1;" + change + "elseif a > 2.6; print a; endif;\n";
            case 2 -> "c = 0; do while c < i; c = c + 1; if a > c; continue; endif; a = a * 2; endo;\n";
            default -> change + arithmetic(random);
        };
    }

    private static String number(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 1 : 4)) {
            case 0 -> pick(random, List.of("a", "b", "c", "i", "2", "0.5", "v[i + 1]", "rows(v)"));
            case 1 -> pick(random, List.of("abs", "sqrt", "exp", "lnfact")) + "(" + number(random, depth - 1) + ")";
            default ->
                "(" + number(random, depth - 1) + " " + pick(random, OPERATORS) + " " + number(random, depth - 1) + ")";
        };
    }

    private static String outcome(String program, String engine) {
        TestWorkspace gauss = new TestWorkspace(Path.of("target"), Map.of("engine", engine));
        try {
            return gauss.run(program);
        } catch (GaussException error) {
            assertNotEquals("G0100", error.code(), program + error.getMessage());
            return gauss.printed() + ErrorReport.of(error);
        }
    }

    private static String statements(Random random, int depth) {
        StringBuilder code = new StringBuilder();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            String value = expression(random, 2);
            String label = "l" + random.nextInt(Integer.MAX_VALUE);
            code.append(
                    switch (random.nextInt(depth == 0 ? 5 : 9)) {
                        case 0, 1, 2 -> pick(random, List.of("a", "b", "c", "s.n")) + " = " + value + ";\n";
                        case 3 -> element(random) + " = " + value + ";\n";
                        case 4 -> pick(random, List.of("w = v;", "c = error(0);", "c = 1;", "a = mix(i);", "c = 1|2;"));
                        case 5 -> "if " + value + " > 1;" + statements(random, depth - 1) + "else; a = i; endif;\n";
                        case 6 ->
                            "for j (3, 1, -1);" + statements(random, depth - 1) + "if a > j; break; endif; endfor;\n";
                        case 7 ->
                            label + " = 0; do until " + label + " == 3;" + label + " = " + label + " + 1;"
                                    + statements(random, depth - 1) + "endo;\n";
                        default ->
                            "if a < b; goto " + label + "; endif;" + statements(random, depth - 1) + label + ":\n";
                    });
        }
        return code.toString();
    }

    private static String expression(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 6)) {
            case 0 -> pick(random, LEAVES);
            case 1 -> random.nextInt(3) == 0 ? element(random) : pick(random, LEAVES);
            case 2 -> "(" + pick(random, FUNCTIONS) + "(" + expression(random, depth - 1) + "))";
            default ->
                "(" + expression(random, depth - 1) + " " + pick(random, OPERATORS) + " "
                        + expression(random, depth - 1) + ")";
        };
    }

    private static String element(Random random) {
        return pick(random, List.of("v[1 + i % 5]", "v[2]", "w[i % 3 + 1]", "m[1 + i % 3, 2]", "v[i]"));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
