package org.pallas.lib.distributions;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.testkit.TestWorkspace;

class DistributionsTest {
    private final TestWorkspace gauss = new TestWorkspace();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        cdfn(40) < 1                                => 1
        cdfn(-40|3, 3, 0.5)                         => 0|0.5
        cdfni(0|0.5|1) .== (-1/0|0|1/0)             => 1|1|1
        cdfChic(-1|0, 3)                            => -1|1
        cdfChic(2*ln(2), 2~2)                       => 0.5~0.5
        cdfBeta(2, 1, 1) ~ cdfBvn(0, 0, 2)          => -1~-1
        cdfTc(1/0|-1/0, 5)                          => 0|1
        ismiss(cdfTc(miss(), 5))                    => 1
        scalerr(cdfBinomial(1|2, 5, 0.5|7))         => 3
        scalerr(cdfChincInv(2, 1, 1))               => 1
        cdfPoissonInv(cdfPoisson(3|9, 4), 4)        => 3|9
        cdfBvn(0, 0, -1|0|1)                        => 0|0.25|0.5
        cdfBetaInv(0|1, 2, 3)                       => 0|1
        besselj(-1, 2) + besselj(1, 2)              => 0
        zeta(-2|0)                                  => 0|-0.5
        lnpdfmvn(1~2, (1~0)|(0~4))                  => -ln(4*pi) - 1
        lnpdfmvt(3, 1, 1)                           => -ln(10*pi)
        pdfWishartInv(2, 3, 4)                      => 1.5^2 / 8 * exp(-0.75)
        """)
    void keepsTheEdgesAndConventions(String call, String expected) {
        gauss.assertValue(expected, call);
    }

    /** With all correlations 1/2, the orthant of k variables has the probability 1 / (k + 1), for the t as well. */
    @ParameterizedTest
    @CsvSource({"2, 1e-13", "3, 1e-10", "4, 1e-10", "7, 5e-5"})
    void findsOrthantProbabilities(int k, double tolerance) {
        gauss.run("k = " + k + "; r = (eye(k) + 1) / 2; struct cdfmControl c; c = cdfmControlCreate();"
                + "{ p, e, code } = cdfMvnce(c, zeros(1, k), r, zeros(k, 1));");
        gauss.assertValue("1 / (k + 1) | 1 / (k + 1) | 0", "cdfMvn(zeros(k, 1), r) | p | code", tolerance);
        gauss.run("c.absErrorTolerance = 1e-3; { p, e, code } = cdfMvte(c, zeros(1, k), r, 0, 5);");
        gauss.assertValue("1 / (k + 1)", "p", k < 4 ? 1e-9 : 1e-3);
    }

    @Test
    void reducesToTheMarginalAndReportsBadCorrelations() {
        gauss.run("struct cdfmControl c; c = cdfmControlCreate(); r = { 1 0.3, 0.3 1 };"
                + "{ p, e, code } = cdfMvt2e(c, -1e300~-1e300, 1.5~1e300, r, 0.4|0, 3);"
                + "{ q, e, bad } = cdfMvne(c, 0~0, { 1 2, 2 1 }, 0|0);");
        gauss.assertValue("cdfTnc(1.5, 3, 0.4) | 3", "p | bad", 1e-9);
        gauss.assertValue(
                "1/8 + (arcsin(0.2) + arcsin(-0.4) + arcsin(0.7)) / (4*pi)", "cdfTvn(0, 0, 0, 0.2, -0.4, 0.7)", 1e-10);
    }

    @Test
    void countsTheEmpiricalDistribution() {
        gauss.run("{ f, at } = cdfEmpirical(4|1|2|2); { g, even } = cdfEmpirical(4|1|2|2, 4);");
        gauss.assertValue("0|0.25|0.75|1", "f");
        gauss.assertValue("(0.25|0.75|0.75|1) ~ (1|2|3|4)", "g ~ even");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cdfni(1.5)",
                "cdfNegBinomialInv(0.5, 10, 1e-20)",
                "pdfn(0, 0, -1)",
                "cdfWeibull(1, 0, 1)",
                "cdfTruncNorm(0, 1, -1, 0, 1)",
                "polygamma(1, -1)"
            })
    void rejectsArgumentsOutsideTheDomain(String call) {
        gauss.assertError("G0094", call);
    }
}
