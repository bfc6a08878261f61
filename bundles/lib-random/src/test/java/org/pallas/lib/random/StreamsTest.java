package org.pallas.lib.random;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.testkit.TestWorkspace;

/** The expected numbers are those that GAUSS prints for these seeds, or come from the generators' authors. */
class StreamsTest {
    private final TestWorkspace gauss = new TestWorkspace();

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiterString = "=>", textBlock = """
        54321 => rndu(1, 3)                        => 0.89660425~0.65692719~0.021991147
        2345  => rndn(3, 1)                        => -1.8735651|-0.13259605|0.36674467
        12345 => rndi(1, 5, 1|100)                 => 91~45~77~13~51
        12345 => rndi(1, 3)                        => 1738768505~4060466208~1127737496
        12345 => rndExp(1, 2, 2)                   => 0.19999741~1.6175607
        12345 => rndCauchy(1, 2, 0, 1)             => 3.2446955~-0.17323020
        12345 => rndWeibull(1, 2, 2, 1)            => 0.31622572~0.89932217
        12345 => rndLogNorm(1, 2, 0, 1)            => 3.7047831~0.87171778
        12345 => rndGumbel(1, 2, 0, 1)             => -2.3025980~-0.21222789
        12345 => rndLaplace(1, 2, 0, 1)            => 0.099998705~0.27105855
        4323  => rndRayleigh(1, 2, 2)              => 0.28950290~1.9994478
        12345 => meanc(rndBernoulli(10000, 1, 0.7))      => 0.6975
        12345 => rndGeo(1, 6, 0.4)                 => 0~1~0~4~1~5
        12345 => meanc(rndPoisson(100, 1, 17))     => 16.32
        12345 => meanc(rndNegBinomial(100, 1, 30, 0.7))  => 12.18
        7345  => rndBinomial(1, 3, 1024, 0.4)      => 413~390~427
        12345 => rndGamma(1, 3, 3, 2)              => 4.0057858~5.4494189~2.4490466
        12345 => meanc(rndChiSquare(100, 1, 5))    => 4.8899054
        12345 => submat(meanc(rndBeta(100, 5, 3, 2)), 1|2, 1)        => 0.60359473|0.58823075
        12345 => meanc(rndMVn(100, 0|0, (1~0.3)|(0.3~1)))            => -0.024045422|-0.0015723702
        12345 => vech(rndWishart(1, (1~0.5)|(0.5~1), 7))             => 4.8754749|2.4840462|5.3526816
        12345 => vech(rndWishartInv((1~0.5)|(0.5~1), 10))            => 0.12810680|0.058073486|0.11794912
        23324 => sampleData(seqa(1, 1, 6), 6)      => 5|1|4|6|2|3
        12345 => rndp(1, 6, 5)                     => 1~1~5~6~8~2
        12345 => rndnb(1, 6, 5, 0.3)               => 0~0~2~2~5~0
        12345 => rndgam(1, 3, 5)                   => 4.3270396~9.4093462~3.9689646
        12345 => rndvm(1, 3, 3.14, 2)              => 3.1175039~-2.1479505~2.4731394
        13    => _rndu(1, 2) * 2^32                => 1035543048~1965874631
        777   => _rndng10(1, 3)                    => 0.80449208~0.83614293~-0.32917873
        """)
    void repeatsTheStreamsOfGauss(int seed, String call, String expected) {
        gauss.run("proc meanc(x); retp(sumc(x) / rows(x)); endp; rndseed " + seed + ";");
        gauss.assertValue(expected, call, 6e-8);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        rndn(1, 3, rndCreateState("mrg32k3a", 123456))   => 0.51489262~0.14053340~1.2128406
        rndu(1, 2, rndCreateState("mt19937", 1))         => 0.13436424~0.56920387
        rndu(4, 2, rndCreateState("sobol", 2))           => reshape(4|4|6|2|2|6|3|3, 4, 2) / 8
        rndLCbeta(1, 3, 2, 5, 12345)                     => 0.81528086~0.26432401~0.086956961
        rndLCi(1, 2, 1|5|3)                              => 8~43
        """)
    void drawsFromAState(String call, String expected) {
        gauss.run("{ x, s } = " + call + ";");
        gauss.assertValue(expected, "x", 6e-8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sfmt19937", "mt19937", "mrg32k3a", "mt2203-7", "wh-118", "sobol", "niederreiter"})
    void continuesAndSkipsFromASavedState(String name) {
        gauss.run(
                "s = rndCreateState(\"" + name + "\", 3); { whole, t } = rndu(1500, 1, s);"
                        + "{ a, t } = rndu(701, 1, s); { b, t } = rndu(799, 1, t); { c, t } = rndu(799, 1, rndStateSkip(701, s));");
        gauss.assertValue("whole ~ whole", "(a | b) ~ (a | c)", 0);
    }

    /** A state that a program saved: its layout must keep its meaning. */
    @Test
    void readsAStateOfTheFirstRelease() {
        gauss.run("{ x, s } = rndn(1, 1, { 301, 0, 123456, 1, 1, 1, 1, 1 });");
        gauss.assertValue("0.51489262", "x", 1e-8);
    }

    @Test
    void givesTheSameNormalsInBulkAndOneByOne() {
        gauss.run("rndseed 5; a = rndn(40000, 1); rndseed 5; b = {}; for i (1, 80, 1); b = b | rndn(500, 1); endfor;");
        gauss.assertValue("a", "b", 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rndu", "rndLCu", "rndLCn", "rndKMn"})
    void givesTheSameNumbersInOneCallAndInMany(String function) {
        gauss.run(
                "{ a, s } = F(2100, 1, 3); b = {}; t = 3; for i (1, 300, 1); { x, t } = F(7, 1, t); b = b | x; endfor;"
                        .replace("F", function));
        gauss.assertValue("a | s", "b | t", 0);
    }

    @Test
    void updatesTheSeedOfRndusAndObeysTheConstants() {
        gauss.run("seed = 13; u = rndus(2, 1, seed); rndmult 5; rndcon 3; rndseed 1;");
        gauss.assertValue("1965874631 | 8", "seed | _rndu(1, 1) * 2^32");
    }

    @Test
    void givesEachThreadforIterationARepeatableStream() {
        String loop = "rndseed 9; x = zeros(50, 1); threadfor i (1, 50, 1); x[i] = rndu(1, 1); threadendfor;";
        gauss.run(loop + "y = x;" + loop);
        gauss.assertValue("y", "x", 0);
        gauss.assertValue("50", "rows(unique(x))");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        rndGamma(2, 2, 0, 1)                       => G0094
        rndExp(2, 2, 1|2|3)                        => G0036
        rndi(1, 1, 5|1)                            => G0094
        { x, s } = rndu(1, 1, 1|2|3);              => G0117
        rndStateSkip(2^40, rndCreateState("sobol", 2)) => G0094
        { x, s } = rndu(3, 2, 501|1e19|2);         => G0094
        rndCreateState("dice", 1)                  => G0117
        sampleData(1|2, 3)                         => G0094
        { x, s } = rndLCgam(1, 1, 5, 0|0|0);       => G0117
        """)
    void rejectsBadInput(String call, String code) {
        gauss.assertError(code, call);
    }
}
