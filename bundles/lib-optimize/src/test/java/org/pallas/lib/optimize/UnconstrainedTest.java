package org.pallas.lib.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.testkit.TestWorkspace;

class UnconstrainedTest {
    private final TestWorkspace gauss = new TestWorkspace();

    /** Residuals, starts and minima from Moré, Garbow and Hillstrom (1981); i counts the residuals. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        Rosenbrock => 1 => 10*(x[2]-x[1]^2) | 1-x[1] => -1.2|1 => 0
        Freudenstein-Roth => 1 => -13+x[1]+((5-x[2])*x[2]-2)*x[2] | -29+x[1]+((x[2]+1)*x[2]-14)*x[2] => 0.5|-2 => 48.9842
        Powell badly scaled => 1 => 1e4*x[1]*x[2]-1 | exp(-x[1])+exp(-x[2])-1.0001 => 0|1 => 0
        Brown badly scaled => 1 => x[1]-1e6 | x[2]-2e-6 | x[1]*x[2]-2 => 1|1 => 0
        Beale => 3 => (1.5|2.25|2.625) - x[1]*(1-x[2]^i) => 1|1 => 0
        Jennrich-Sampson => 10 => 2+2*i-exp(i*x[1])-exp(i*x[2]) => 0.3|0.4 => 124.362
        Helical valley => 1 => 10*(x[3]-10*(atan(x[2]/x[1])/2/pi+0.5*(x[1]<0))) | 10*(sqrt(x[1]^2+x[2]^2)-1) | x[3] => -1|0|0 => 0
        Gulf => 99 => exp(-abs(25+(-50*ln(i/100))^(2/3)-x[2])^x[3]/x[1]) - i/100 => 5|2.5|0.15 => 0
        Box => 10 => exp(-i/10*x[1])-exp(-i/10*x[2])-x[3]*(exp(-i/10)-exp(-i)) => 0|10|20 => 0
        Powell singular => 1 => x[1]+10*x[2] | sqrt(5)*(x[3]-x[4]) | (x[2]-2*x[3])^2 | sqrt(10)*(x[1]-x[4])^2 => 3|-1|0|1 => 0
        Wood => 1 => 10*(x[2]-x[1]^2) | 1-x[1] | sqrt(90)*(x[4]-x[3]^2) | 1-x[3] | sqrt(10)*(x[2]+x[4]-2) | (x[2]-x[4])/sqrt(10) => -3|-1|-3|-1 => 0
        Brown-Dennis => 20 => (x[1]+i/5*x[2]-exp(i/5))^2+(x[3]+x[4]*sin(i/5)-cos(i/5))^2 => 25|5|-5|-1 => 85822.2
        Penalty I => 10 => sqrt(1e-5)*(x-1) | x'x-0.25 => i => 7.08765e-5
        Variably dimensioned => 10 => x-1 | i'(x-1) | (i'(x-1))^2 => 1-i/10 => 0
        Brown almost linear => 10 => x[1:9]+sumc(x)-11 | prodc(x)-1 => 0.5*ones(10,1) => 0
        Broyden tridiagonal => 30 => (3-2*x).*x-(0|x[1:29])-2*(x[2:30]|0)+1 => -ones(30,1) => 0
        Extended Rosenbrock => 25 => 10*(x[2*i]-x[2*i-1]^2) | 1-x[2*i-1] => vecr(ones(25,1).*(-1.2~1)) => 0
        """)
    void findsTheMinimum(String name, int count, String residuals, String start, double minimum) {
        gauss.run("i = seqa(1, 1, %d); fn squares(x) = sumc((%s)^2); { x, f, g, code } = QNewton(&squares, %s);"
                .formatted(count, residuals, start));
        assertEquals(minimum, gauss.number("f"), 1e-5 * minimum + 1e-10);
        gauss.assertValue("0", "code");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        miss(0, 0)                     => 1e5 => 6
        100*(x[2]-x[1]^2)^2+(1-x[1])^2 => 3   => 2
        """)
    void reportsFailure(String function, String limit, String code) {
        gauss.run(
                "fn f(x) = %s; _qn_MaxIters = %s; { x, v, g, code } = QNewton(&f, -1.2|1);".formatted(function, limit));
        gauss.assertValue(code, "code");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x[1] + x[2]^2", "-x'x", "ln(x[1]) + x[2]^2", "sqrt(x[1]) + x[2]^2"})
    void neverCallsAnEndlessDescentASuccess(String function) {
        gauss.run("fn f(x) = " + function + "; _qn_MaxIters = 2000; { x, v, g, code } = QNewton(&f, 1|1);");
        assertNotEquals(0, gauss.number("code"));
    }

    @Test
    void backsAwayFromPointsWhereTheFunctionFails() {
        gauss.run("fn f(x, a) = a*x - 2*ln(chol(x)); { x, v, g, code } = QNewton(&f, 50, 100);");
        gauss.assertValue("0.01|0", "x|code", 1e-8);
    }

    @Test
    void usesAGradientAndLeavesGlobalsAtTheSolution() {
        gauss.run("""
            proc f(x, a); last = x; retp((x - a)'(x - a)); endp;
            proc slope(x); calls = calls + 1; retp(2*(x - (3|4))); endp;
            last = 0; calls = 0; _qn_GradProc = &slope;
            { x, v, g, code } = QNewton(&f, 0|0, 3|4);
            """);
        gauss.assertValue("3|4|3|4|1", "x|last|(calls > 0)", 1e-8);
    }

    @Test
    void minimizeKeepsWithinBounds() {
        gauss.run("""
            fn f(x, a) = sumc((x - a)^2) + (x[1] - x[200])^2;
            struct minimizeControl c; c = minimizeControlCreate(); c.bounds = 0~1;
            struct minimizeOut out; out = minimize(&f, zeros(200, 1), -1|0.5*ones(198, 1)|3, c);
            fn banana(x) = 100*(x[2]-x[1]^2)^2 + (1-x[1])^2;
            struct minimizeOut free; free = minimize(&banana, -1.2|1);
            """);
        gauss.assertValue("0|0.5|1|0", "out.x[1 2 200]|out.retcode", 1e-5);
        gauss.assertValue("1|1|0", "free.x|free.retcode", 1e-5);
    }

    @Test
    void givesTheCovarianceOfAMean() {
        gauss.run("""
            proc loss(struct PV p, y); retp((y - pvUnpack(p, "m"))^2 / 2); endp;
            struct QNewtonmtControl c; c = QNewtonmtControlCreate(); c.covType = 2;
            struct QNewtonmtOut out; out = QNewtonmt(&loss, pvPack(pvCreate(), 0, "m"), 1|2|6, c);
            """);
        gauss.assertValue("3|3|14/9", "pvGetParVector(out.par)|out.hessian|out.moment", 1e-7);
    }

    @Test
    void doesNotTakeAFarStartOnASlopeForAMinimum() {
        gauss.run("fn slope(x) = -x; struct minimizeOut far; far = minimize(&slope, 1e17);");
        assertNotEquals(0, gauss.number("far.retcode"));
    }
}
