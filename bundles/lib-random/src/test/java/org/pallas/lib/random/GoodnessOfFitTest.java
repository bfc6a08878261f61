package org.pallas.lib.random;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.testkit.TestWorkspace;

/**
 * Each generator against its distribution function, at every distinct value drawn. The limit is Kolmogorov's 0.1% point,
 * which is cautious for counts.
 */
class GoodnessOfFitTest {
    private static final String DISTANCE = """
        proc distance(x, p);
            local last;
            last = indexcat((trimr(x, 1, 0) ./= trimr(x, 0, 1)) | 1, 1);
            retp(sqrt(rows(x)) * maxc(abs(last / rows(x) - p[last])));
        endp;
        proc first(x, state); retp(x); endp;
        proc vonMises(x, k);
            local j;
            j = seqa(1, 1, 20)';
            retp(0.5 + (x + 2 * sin(x .* j) * (trimr(mbesseli(k, 21, 0)', 1, 0) ./ j') / mbesseli0(k)) / (2 * pi));
        endp;
        proc inverseWisharts(count);
            local x;
            x = zeros(count, 1);
            for i (1, count, 1); x[i] = sumc(sumc(rndWishartInv(r, 6))); endfor;
            retp(x);
        endp;
        n = 20000; seed = 7; r = { 4 1, 1 2 }; rndseed 2024;
        """;

    private final TestWorkspace gauss = new TestWorkspace();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        rndu(n, 1)                        => x
        rndn(n, 1)                        => cdfn(x)
        rndi(n, 1, -2|7)                  => (x + 3) / 10
        rndi(n, 1)                        => x / 2^32
        rndBernoulli(n, 1, 0.3)           => 0.7 + 0.3 * x
        rndBeta(n, 1, 2, 7)               => cdfBeta(x, 2, 7)
        rndBeta(n, 1, 0.3, 4)             => cdfBeta(x, 0.3, 4)
        rndBinomial(n, 1, 20, 0.8)        => cdfBinomial(x, 20, 0.8)
        rndBinomial(n, 1, 200, 0.3)       => cdfBinomial(x, 200, 0.3)
        rndCauchy(n, 1, 1, 2)             => cdfCauchy(x, 1, 2)
        rndChiSquare(n, 1, 1)             => 1 - cdfChic(x, 1)
        rndChiSquare(2000, 1, 3, 2)       => cdfChinc(x, 3, 2)
        rndExp(n, 1, 3)                   => cdfExp(x, 0, 3)
        rndGamma(n, 1, 1.1, 2)            => cdfGam(1.1, x / 2)
        rndGamma(n, 1, 1, 2)              => cdfGam(1, x / 2)
        rndGeo(n, 1, 0.2)                 => 1 - 0.8^(x + 1)
        rndGumbel(n, 1, 1, 2)             => 1 - exp(-exp((x - 1) / 2))
        rndHyperGeo(n, 1, 30, 20, 25)     => cdfHyperGeo(x, 30, 20, 25)
        rndHyperGeo(2000, 1, 9000, 4000, 3000) => cdfHyperGeo(x, 9000, 4000, 3000)
        rndLaplace(n, 1, 1, 2)            => cdfLaplace(x, 1, 2)
        rndLogNorm(n, 1, 1, 2)            => cdfLogNorm(x, 1, 2)
        rndNegBinomial(n, 1, 2.5, 0.3)    => cdfNegBinomial(x, 2.5, 0.3)
        rndNegBinomial(n, 1, 40, 0.1)     => cdfNegBinomial(x, 40, 0.1)
        rndPoisson(n, 1, 4)               => cdfPoisson(x, 4)
        rndPoisson(n, 1, 60)              => cdfPoisson(x, 60)
        rndPoisson(5 * n, 1, 1e15)        => cdfn(x, 1e15, sqrt(1e15))
        rndBinomial(n, 1, 1e12, 1e-10)    => cdfPoisson(x, 100)
        rndHyperGeo(50 * n, 1, 1e12, 3e11, 10) => cdfBinomial(x, 10, 0.3)
        inverseWisharts(2000)             => cdfChic(8 ./ x, 5)
        rndus(n, 1, seed)                 => x
        rndns(n, 1, seed)                 => cdfn(x)
        rndRayleigh(n, 1, 2)              => cdfRayleigh(x, 2)
        rndWeibull(n, 1, 0.7, 2)          => cdfWeibull(x, 0.7, 2)
        rndMVn(n, 1|2, r) * (1|1)         => cdfn(x, 3, sqrt(8))
        rndMVt(n, r, 4) * (1|1)           => cdfTc(-x / sqrt(8), 4)
        reshape(rndWishart(n, r, 5), n, 4) * ones(4, 1)  => 1 - cdfChic(x / 8, 5)
        sampleData(seqa(1, 1, 8), n, 1)   => x / 8
        sampleData(seqa(1, 1, 1e5), n)    => x / 1e5
        _rndu(n, 1)                       => x
        _rndn(10 * n, 1)                  => cdfn(x)
        _rndng10(n, 1)                    => cdfn(x)
        rndgam(n, 1, 1.5)                 => cdfGam(1.5, x)
        rndnb(n, 1, 5, 0.3)               => cdfNegBinomial(x, 5, 0.7)
        rndp(n, 1, 5)                     => cdfPoisson(x, 5)
        rndvm(n, 1, 0, 2)                 => vonMises(x, 2)
        first(rndLCbeta(n, 1, 2, 5, 1))   => cdfBeta(x, 2, 5)
        first(rndLCgam(n, 1, 0.4, 1))     => cdfGam(0.4, x)
        first(rndLCi(n, 1, 1))            => x / 2^32
        first(rndLCn(n, 1, 1))            => cdfn(x)
        first(rndLCnb(n, 1, 5, 0.3, 1))   => cdfNegBinomial(x, 5, 0.7)
        first(rndLCp(n, 1, 90, 1))        => cdfPoisson(x, 90)
        first(rndLCu(n, 1, 1))            => x
        first(rndLCvm(n, 1, 0, 0.3, 1))   => vonMises(x, 0.3)
        first(rndKMbeta(n, 1, 5, 2, 1))   => cdfBeta(x, 5, 2)
        first(rndKMgam(n, 1, 9, 1))       => cdfGam(9, x)
        first(rndKMi(n, 1, 1))            => x / 2^32
        first(rndKMn(n, 1, 1))            => cdfn(x)
        first(rndKMnb(n, 1, 5, 0.3, 1))   => cdfNegBinomial(x, 5, 0.7)
        first(rndKMp(n, 1, 3, 1))         => cdfPoisson(x, 3)
        first(rndKMu(n, 1, 1))            => x
        first(rndKMvm(n, 1, 0, 4, 1))     => vonMises(x, 4)
        first(rndu(n, 1, rndCreateState("mt19937", 7)))     => x
        first(rndu(n, 1, rndCreateState("mrg32k3a", 7)))    => x
        first(rndu(n, 1, rndCreateState("mt2203-9", 7)))    => x
        first(rndu(n, 1, rndCreateState("wh-9", 7)))        => x
        (first(rndu(n, 40, rndCreateState("sobol", 40))) * (zeros(38, 1)|1|1)) % 1            => x
        (first(rndu(n, 20, rndCreateState("niederreiter", 20))) * (zeros(18, 1)|1|1)) % 1     => x
        """)
    void followsItsDistribution(String draws, String cdf) {
        gauss.run(DISTANCE + "x = sortc(" + draws + ", 1);");
        double distance = gauss.number("distance(x, " + cdf + ")");
        assertTrue(distance < 1.95, "Kolmogorov's statistic is " + distance);
    }
}
