package org.pallas.lib.linalg;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.testkit.TestWorkspace;

/** Values worked by hand, and what happens to singular and ill-formed input. */
class LinalgTest {
    private final TestWorkspace gauss = new TestWorkspace();

    @BeforeEach
    void define() {
        gauss.run(
                "singular = { 1 2 3, 4 5 6, 7 8 9 }; twice = { 1 2, 2 4, 3 6 }; flat = twice'twice; gap = { 1 ., 2 3 };");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        det(singular)                              => 0
        det((0~1)|(1~0))                           => -1
        det(eye(4) .* (1e200|1e200|1e-200|1e-200)) => 1
        det(complex((2~-1)|(1~4), (1~0)|(-2~0)))   => complex(9, 2)
        inv((1e-20~0)|(0~1e20)) .* (1e-20|1e20)    => eye(2)
        invpd((1e-20~0)|(0~1e20)) .* (1e-20|1e20)  => eye(2)
        inv(gap)                                   => miss(zeros(2, 2), 0)
        chol((4~2)|(miss(0, 0)~10))                => (2~1)|(0~3)
        olsqr(2|4|6, twice)                        => 0|1
        pinv((1~2)|(3~4))                          => (-2~1)|(1.5~-0.5)
        pinv(flat)                                 => flat / 4900
        pinv(eye(2) .* (1e-8|1e-15))               => (1e8~0)|(0~0)
        invswp(flat)                               => (1/14~0)|(0~0)
        invswp((0~2)|(4~0))                        => (0~0.25)|(0.5~0)
        rref(singular)                             => (1~0~-1)|(0~1~2)|(0~0~0)
        rank(singular)                             => 2
        cond(eye(2) .* (1|5))                      => 5
        cond(zeros(2, 2))                          => 1e300
        norm(3e200|4e200)                          => 5e200
        norm(1|-2|2, 3)                            => 17^(1/3)
        norm(singular, 1)~norm(twice, "nuc")       => 18~sqrt(70)
        crossprd(1|0|0, (0|1|0)~(0|0|1))           => (0|0|1)~(0|-1|0)
        powerM(2 * eye(2), -2)                     => eye(2) / 4
        eig((0~-1)|(1~0))                          => complex(0|0, 1|-1)
        lapeighb(eye(2), 5, 6, 0)                  => miss(0, 0)
        bandltsol(2|7, (0~2)|(1~3))                => 1|2
        scalerr(null(eye(2)))                      => 1
        """)
    void givesTheExactValue(String call, String expected) {
        gauss.assertValue(expected, call);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        inv(singular)             => G0048 => 50
        (1|2|3)/singular          => G0048 => 41
        (1|2|3)/twice             => G0121 => 40
        chol(flat)                => G0121 => 10
        invpd(-eye(2))            => G0121 => 20
        solpd(1|2, flat)          => G0121 => 30
        choldn(eye(2), 2~0)       => G0121 => 60
        bandchol((0~1)|(2~1))     => G0121 => 10
        sylvester(1, -1, 1)       => G0048 => 50
        eigh(gap)                 => G0525 => -1
        """)
    void failsOrReturnsAnErrorCode(String call, String error, String code) {
        gauss.assertError(error, call);
        gauss.run("trap 1;");
        gauss.assertValue(code, "scalerr(" + call + ")");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        inv(twice)                     => G0150
        det({})                        => G0436
        solpd(1|2|3, eye(2))           => G0036
        svds(gap)                      => G0040
        qr(gap)                        => G0525
        crout((0~1)|(1~0))             => G0048
        ldlsol(1|2, eye(2)|(7~2))      => G0117
        lapeighi(eye(2), 1, 3, 0)      => G0058
        norm(singular, 3)              => G0117
        schur(singular, "real", "odd") => G0117
        """)
    void refuses(String call, String error) {
        gauss.assertError(error, call);
    }

    @Test
    void refinesAnIllConditionedRegressionToItsExactCoefficients() {
        // The residuals are an eleventh difference, which is orthogonal to every polynomial of degree eight.
        gauss.run(
                "x = seqa(0, 1, 12)^seqa(0, 1, 9)'; y = sumr(x) + 1000 * (1|-11|55|-165|330|-462|462|-330|165|-55|11|-1);");
        gauss.assertValue("ones(9, 2)", "(y/x)~olsqr(y, x)", 1e-12);
    }

    @Test
    void keepsTwelveDigitsOnNearlyCollinearColumns() {
        // The residuals are a third difference, which is orthogonal to every quadratic.
        gauss.run("x = seqa(40, 1, 12)^(0~1~2); y = x * (1000|10|1) + vec(ones(1, 3) .* (1|-3|3|-1));");
        gauss.assertValue("ones(3, 1)", "(y/x) ./ (1000|10|1)", 1e-12);
    }

    @Test
    void deletesMissingValuesPairwiseUnderTrapTwo() {
        gauss.run("x = { 1 0, 0 1, . 1 }; trap 2;");
        gauss.assertValue("1|3", "(1|2|4)/x");
    }

    @Test
    void obeysTheSingularityTolerance() {
        gauss.run("near = (1~1)|(1~1 + 1e-8); old = sysstate(13, 1e-6);");
        gauss.assertValue("1e-14|0", "old|det(near)");
    }

    @Test
    void givesSmallEigenvectorsLapacksSigns() {
        gauss.run("{ e, v } = eighv((2~1)|(1~2)); { er, ei, vr, vi } = eigrg2((0~-1)|(1~0));");
        gauss.assertValue("((-1~1)|(1~1)) / sqrt(2)", "v");
        gauss.assertValue("(0~1)|(0~-1)", "er~ei");
    }

    @Test
    void worksOnEachPlaneOfAnArray() {
        gauss.run("a = areshape(2|0|0|2|4|0|0|4, 2|2|2); { u, s, v } = svdusv(a);");
        gauss.assertValue("areshape(4|16, 2)", "det(a)");
        gauss.assertValue("areshape(0.5|0|0|0.5|0.25|0|0|0.25, 2|2|2)", "inv(a)");
        gauss.assertValue("a", "s");
    }
}
