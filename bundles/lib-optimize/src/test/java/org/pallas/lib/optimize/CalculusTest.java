package org.pallas.lib.optimize;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.testkit.TestWorkspace;

/** Derivatives and integrals against their closed forms. */
class CalculusTest {
    private final TestWorkspace gauss = new TestWorkspace();

    @BeforeEach
    void define() {
        gauss.run("""
            fn cubic(x) = x[1]^3 * x[2];
            fn pair(x, a) = a * x^2;
            fn scaled(x) = 1e4 + (x[1] / 1e-6)^2 + (x[2] / 1e5)^2;
            fn square(x) = x^2;
            fn bell(x) = exp(-x^2 / 2);
            fn pole(x) = 1 ./ sqrt(x);
            fn reciprocal(x) = 1 ./ x;
            fn plane(x, y) = x .* y;
            fn solid(x, y, z) = x .* y .* z;
            fn one(x, y, z) = 1;
            fn same(x) = x;
            fn zero(x) = 0;
            fn second(x, y) = y;
            fn floor2(x, y) = 0;
            proc decay(struct PV p, t); local b; b = pvUnpack(p, "b"); retp(b[1]^2 * b[2] * t); endp;
            proc slopes(struct PV p, t); local b; b = pvUnpack(p, "b"); retp(t .* (2*b[1]*b[2] ~ b[1]^2)); endp;
            proc fading(struct DS *d, x); retp(exp(-d->dataMatrix * abs(x))); endp;
            proc sinc(struct DS *d, x); retp(sin(x) / x); endp;
            struct PV p; p = pvPack(pvCreate(), 2|3, "b");
            struct DS d; d.dataMatrix = 2;
            """);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        gradp(&cubic, 2|3)                              => 36~8              => 1e-7
        gradp(&pair, 1|-2, 3)                           => (6~0)|(0~-12)     => 1e-7
        gradcplx(&square, complex(1, 2))                => complex(2, 4)     => 1e-7
        hessp(&cubic, 2|3)                              => (36~12)|(12~0)    => 1e-6
        diag(hessp(&scaled, 1e-6|1e5)) .* (1e-12|1e10)  => 2|2               => 1e-5
        hesscplx(&cubic, complex(1|1, 1|0))             => complex((6~0)|(0~0), (6~6)|(6~0)) => 1e-5
        gradMT(&decay, p, 1|2)                          => (12~4)|(24~8)     => 1e-7
        gradMTm(&decay, p, 1|2, 0|1)                    => (0~4)|(0~8)       => 1e-7
        hessMT(&decay, p, 1|2)                          => (18~12)|(12~0)    => 1e-6
        hessMTmw(&decay, p, 1|2, (0~0)|(1~1), 0|1)      => (0~8)|(8~0)       => 1e-6
        hessMTgw(&slopes, p, 1|2, 0|1)                  => (12~8)|(8~0)      => 1e-8
        intquad1(&square, (3~1)|(0~-1))                 => 9|2/3             => 1e-14
        intquad1(&pair, 1|0, 3|6)                       => 1|2               => 1e-14
        intquad2(&plane, 2|0, (1~2)|(0~0))              => 1|4               => 1e-14
        intquad3(&solid, 1|0, 2|0, 3|0)                 => 4.5               => 1e-14
        intgrat2(&plane, 1|0, &same|&zero)              => 1/8               => 1e-14
        intgrat3(&one, 1|0, &same|&zero, &second|&floor2) => 1/6             => 1e-14
        intsimp(&bell, 9|-9, 1e-10)                     => sqrt(2*pi)        => 1e-10
        integrate1d(&bell, -exp(1000), exp(1000))       => sqrt(2*pi)        => 1e-12
        integrate1d(&bell, 0, -exp(1000))               => -sqrt(pi/2)       => 1e-12
        integrate1d(&pole, 0, 4)                        => 4                 => 1e-11
        inthp1(&fading, &d, inthpControlCreate())       => 1                 => 1e-6
        inthp2(&fading, &d, inthpControlCreate(), 0~1)  => 0.5|exp(-2)/2     => 1e-6
        inthp3(&sinc, &d, inthpControlCreate(), 0)      => pi/2              => 1e-6
        inthp4(&fading, &d, inthpControlCreate(), 1|0)  => (1 - exp(-2))/2   => 1e-6
        """)
    void matchesTheClosedForm(String call, String expected, double tolerance) {
        gauss.assertValue(expected, call, tolerance);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        integrate1d(&reciprocal, 0, 1)   => G0094
        intquad1(&square, 1|2|3)         => G0446
        hessMTw(&decay, p, 1|2, 1|1|1)   => G0036
        gradp(&cubic, {})                => G0436
        """)
    void refuses(String call, String code) {
        gauss.assertError(code, call);
    }

    @Test
    void givesNoIntegralForAMissingLimit() {
        gauss.run("fn bell(x) = exp(-x^2); none = miss(0, 0);");
        gauss.assertValue("1|1", "ismiss(integrate1d(&bell, none, 0)) | ismiss(integrate1d(&bell, 0, none))");
    }
}
