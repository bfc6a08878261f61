package org.pallas.lib.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.testkit.TestWorkspace;

class ConstrainedTest {
    private final TestWorkspace gauss = new TestWorkspace();

    /** From Hock and Schittkowski (1981): objective, equalities, inequalities, bounds, start and minimum. */
    @ParameterizedTest(name = "HS{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        1 => 100*(x[2]-x[1]^2)^2+(1-x[1])^2 => => => (-1e256|-1.5)~(1e256|1e256) => -2|1 => 0
        5 => sin(x[1]+x[2])+(x[1]-x[2])^2-1.5*x[1]+2.5*x[2]+1 => => => (-1.5|-3)~(4|3) => 0|0 => -1.913222955
        6 => (1-x[1])^2 => 10*(x[2]-x[1]^2) => => => -1.2|1 => 0
        7 => ln(1+x[1]^2)-x[2] => (1+x[1]^2)^2+x[2]^2-4 => => => 2|2 => -1.732050808
        8 => -1 => x'x-25 | x[1]*x[2]-9 => => => 2|1 => -1
        10 => x[1]-x[2] => => -3*x[1]^2+2*x[1]*x[2]-x[2]^2+1 => => -10|10 => -1
        14 => (x[1]-2)^2+(x[2]-1)^2 => x[1]-2*x[2]+1 => 1-x[1]^2/4-x[2]^2 => => 2|2 => 1.393464981
        18 => 0.01*x[1]^2+x[2]^2 => => x[1]*x[2]-25 | x'x-25 => (2|0)~(50|50) => 2|2 => 5
        19 => (x[1]-10)^3+(x[2]-20)^3 => => (x[1]-5)^2+(x[2]-5)^2-100 | 82.81-(x[2]-5)^2-(x[1]-6)^2 => (13|0)~(100|100) => 20.1|5.84 => -6961.81388
        23 => x'x => => x[1]+x[2]-1 | x'x-1 | 9*x[1]^2+x[2]^2-9 | x[1]^2-x[2] | x[2]^2-x[1] => -50~50 => 3|1 => 2
        26 => (x[1]-x[2])^2+(x[2]-x[3])^4 => (1+x[2]^2)*x[1]+x[3]^4-3 => => => -2.6|2|2 => 0
        27 => 0.01*(x[1]-1)^2+(x[2]-x[1]^2)^2 => x[1]+x[3]^2+1 => => => 2|2|2 => 0.04
        34 => -x[1] => => x[2]-exp(x[1]) | x[3]-exp(x[2]) => (0|0|0)~(100|100|10) => 0|1.05|2.9 => -0.834032445
        37 => -prodc(x) => => 72-(1~2~2)*x | (1~2~2)*x => 0~42 => 10|10|10 => -3456
        39 => -x[1] => x[2]-x[1]^3-x[3]^2 | x[1]^2-x[2]-x[4]^2 => => => 2|2|2|2 => -1
        40 => -prodc(x) => x[1]^3+x[2]^2-1 | x[1]^2*x[4]-x[3] | x[4]^2-x[2] => => => 0.8*ones(4,1) => -0.25
        43 => (1~1~2~1)*x^2+(-5~-5~-21~7)*x => => 8-x'x+(-1~1~-1~1)*x | 10-(1~2~1~2)*x^2+x[1]+x[4] | 5-(2~1~1~0)*x^2+(-2~1~0~1)*x => => zeros(4,1) => -44
        61 => (4~2~2)*x^2+(-33~16~-24)*x => 3*x[1]-2*x[2]^2-7 | 4*x[1]-x[3]^2-11 => => => 0|0|0 => -143.6461422
        63 => 1000-(1~2~1)*x^2-x[1]*(x[2]+x[3]) => (8~14~7)*x-56 | x'x-25 => => 0~1e256 => 2|2|2 => 961.7151721
        64 => (5~20~10)*x+(5e4~7.2e4~1.44e5)*(1./x) => => 1-(4~32~120)*(1./x) => 1e-5~1e256 => 1|1|1 => 6299.842428
        65 => (x[1]-x[2])^2+(x[1]+x[2]-10)^2/9+(x[3]-5)^2 => => 48-x'x => (-4.5|-4.5|-5)~(4.5|4.5|5) => -5|5|0 => 0.9535288567
        71 => x[1]*x[4]*sumc(x[1:3])+x[3] => x'x-40 => prodc(x)-25 => 1~5 => 1|5|5|1 => 17.0140173
        77 => (x[1]-1)^2+(x[1]-x[2])^2+(x[3]-1)^2+(x[4]-1)^4+(x[5]-1)^6 => x[1]^2*x[4]+sin(x[4]-x[5])-2*sqrt(2) | x[2]+x[3]^4*x[4]^2-8-sqrt(2) => => => 2*ones(5,1) => 0.24150513
        78 => prodc(x) => x'x-10 | x[2]*x[3]-5*x[4]*x[5] | x[1]^3+x[2]^3+1 => => => -2|1.5|2|-1|-1 => -2.91970041
        100 => (x[1]-10)^2+5*(x[2]-12)^2+x[3]^4+3*(x[4]-11)^2+10*x[5]^6+7*x[6]^2+x[7]^4-4*x[6]*x[7]-10*x[6]-8*x[7] => => 127-2*x[1]^2-3*x[2]^4-x[3]-4*x[4]^2-5*x[5] | 282-7*x[1]-3*x[2]-10*x[3]^2-x[4]+x[5] | 196-23*x[1]-x[2]^2-6*x[6]^2+8*x[7] | -4*x[1]^2-x[2]^2+3*x[1]*x[2]-2*x[3]^2-5*x[6]+11*x[7] => => 1|2|0|4|0|1|1 => 680.6300573
        106 => sumc(x[1:3]) => => 1-0.0025*(x[4]+x[6]) | 1-0.0025*(x[5]+x[7]-x[4]) | 1-0.01*(x[8]-x[5]) | x[1]*x[6]-833.33252*x[4]-100*x[1]+83333.333 | x[2]*x[7]-1250*x[5]-x[2]*x[4]+1250*x[4] | x[3]*x[8]-1250000-x[3]*x[5]+2500*x[5] => (100|1000|1000|10*ones(5,1))~(1e4*ones(3,1)|1000*ones(5,1)) => 5000|5000|5000|200|350|150|225|425 => 7049.248
        110 => sumc(ln(x-2)^2+ln(10-x)^2)-prodc(x)^0.2 => => => 2.001~9.999 => 9*ones(10,1) => -45.77846971
        """)
    void findsTheMinimum(
            int number,
            String objective,
            @Nullable String equal,
            @Nullable String unequal,
            @Nullable String bounds,
            String start,
            double minimum) {
        gauss.run("__output = 0; fn f(x) = " + objective + ";"
                + (equal == null ? "" : "fn equal(x) = " + equal + "; _sqp_EqProc = &equal;")
                + (unequal == null ? "" : "fn unequal(x) = " + unequal + "; _sqp_IneqProc = &unequal;")
                + (bounds == null ? "" : "_sqp_Bounds = " + bounds + ";")
                + "{ x, value, lagr, code } = sqpSolve(&f, " + start + ");");
        assertEquals(minimum, gauss.number("value"), 1e-7 * Math.abs(minimum) + 1e-9);
        gauss.assertValue("0", "code");
    }

    @Test
    void reportsConstraintsThatCannotBeMet() {
        gauss.run(
                "__output = 0; fn f(x) = x'x; fn c(x) = -1 - x'x; _sqp_IneqProc = &c; { x, v, lagr, code } = sqpSolve(&f, 1|2);");
        gauss.assertValue("7", "code");
    }

    @Test
    void givesMultipliersForLinearConstraintsAndBounds() {
        // At (1, 2, 0) the gradient (2, 4, 2) is 2 (1, 1, 0) + 2 (0, 1, 0) + 2 (0, 0, 1).
        gauss.run("""
            proc f(struct PV p, shift); retp((pvUnpack(p, "x") + shift)^2); endp;
            struct sqpSolveMTControl c; c = sqpSolveMTControlCreate();
            c.A = 1~1~0; c.B = 3; c.C = 0~1~0; c.D = 2; c.bounds = 0~10;
            struct sqpSolveMTOut out; out = sqpSolveMT(&f, pvPack(pvCreate(), 5|5|5, "x"), 0|0|1, c);
            """);
        gauss.assertValue("1|2|0|6|0", "pvGetParVector(out.par)|out.fct|out.retcode", 1e-7);
        gauss.assertValue("2|2|0|0|2", "out.lagr.lineq|out.lagr.linineq|out.lagr.bounds[., 1]", 1e-6);
    }

    /** The first is Hock and Schittkowski's problem 35; the second is a linear programme. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        (4~2~2)|(2~4~0)|(2~0~2), 8|6|4, 0, 0, -1~-1~-2, -3, 0~1e200 => 4/3|7/9|4/9|2/9|0
        zeros(2, 2), 3|2, 0, 0, -1~-1, -4, 0~3                      => 3|1|2|0
        eye(2), 0|0, (1~1)|(2~2), 2|4, 0, 0, 0                      => 1|1|0|0
        """)
    void solvesQuadraticProgrammes(String problem, String expected) {
        gauss.run("{ x, u1, u2, u3, u4, code } = QProg(0, " + problem + ");");
        gauss.assertValue(expected, "x|u2|code", 1e-8);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        eye(2), 0|0, 0, 0, (1~0)|(-1~0), 1|0, 0 => -1
        eye(2), 0|0|0, 0, 0, 0, 0, 0            => 3
        """)
    void reportsImpossibleProgrammes(String problem, String code) {
        gauss.run("{ x, u1, u2, u3, u4, code } = QProg(0, " + problem + ");");
        gauss.assertValue(code, "code");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        x'x - 2 | exp(x[1] - 1) + x[2]^3 - 2    => 2|0.5 => 1|1|1
        10*(x[2] - x[1]^2) | 1 - x[1]           => -1.2|1 => 1|1|1
        x[1]*x[2] - 1 | x[1] + x[2] - 2.5       => 2.5|0 => 2|0.5|1
        x - (1|2|6)                             => 0 => 3|6
        """)
    void solvesEquations(String equations, String start, String expected) {
        gauss.run("__output = 0; __tol = 1e-10; fn f(x) = %s; { x, code } = eqSolve(&f, %s);"
                .formatted(equations, start));
        gauss.assertValue(expected, "x|code", 1e-7);
    }

    @Test
    void neverCallsAMinimumARoot() {
        String report = gauss.run("fn f(x) = x^2 + 1; { x, code } = eqSolve(&f, 3);");
        assertTrue(gauss.number("code") > 2);
        assertTrue(report.contains("Termination Code"));
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void endsOnAQuadraticProgrammeThatOverflows() {
        gauss.run("{ x, u1, u2, u3, u4, code } = QProg(0|0, -1.7e308 * ones(2, 2), 1|0, 0, 0, 0, 0, 0);");
        gauss.assertValue("2", "code");
    }
}
