package org.pallas.lib.addons;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.testkit.TestWorkspace;

/** Each family of optimisers on the same models. Expected values are from statsmodels and SciPy on the same data. */
class AddonsTest {
    private static final String PROBIT = "(0.4501775273|1.3067878984|-1.2668220329)";
    private static final String ERRORS = "(0.1178692861|0.1916515432|0.1907572831)";
    private static final String SANDWICH = "(0.1163214848|0.1781896175|0.1830274974)";
    private static final String PRODUCTS = "(0.1196828884|0.2063264259|0.1993784285)";
    private static final String WEIGHTED =
            "(0.4194684604|1.3900637792|-1.2601816599)~(0.0834399984|0.1391091245|0.1367451701)";
    private static final String OPPOSED =
            "(0.4501485355|1.2867117687|-1.2867117687)~(0.1178586393|0.1641631195|0.1641631195)";
    private static final Map<String, String> MODELS = Map.of(
            "probit", "0|0|0 => " + PROBIT + "~" + ERRORS,
            "tobit",
                    "0|0|0|2 => (0.4133708963|1.074195987|-1.0988919035|0.9386915359)~(0.0826738114|0.1131828431|0.1130963882|0.0629896642)",
            "garch", "0.3|0.1|0.5 => (0.0878396743|0.2036962826|0.7275195949)~(0.037381265|0.0682225983|0.066134824)");

    private final TestWorkspace gauss = new TestWorkspace();

    /** Defines the data, and one model in the form that each library takes. */
    private void prepare(String library, String model) {
        gauss.run("library " + library + ";" + """
            i = seqa(1, 1, 200);
            x = ones(200, 1)~sin(i)~cos(2.3 * i);
            e = cdfni(((37 * i^2 + 11 * i) % 211 + 0.5) / 211);
            data = (x * (0.3|1|-0.7) + e)~x~(e .* (1 + 0.7 * sin(i / 9)));
            __output = 0;
            fn probit(b, d) = lncdfn((2 * (d[., 1] .> 0) - 1) .* (d[., 2:4] * b));
            proc tobit(b, d);
                local m;
                m = d[., 2:4] * b[1:3];
                retp((d[., 1] .> 0) .* (ln(pdfn((d[., 1] - m) / b[4])) - ln(b[4])) + (d[., 1] .<= 0) .* lncdfn(-m / b[4]));
            endp;
            proc garch(b, d);
                local h;
                h = recserar(0|b[1] + b[2] * d[1:199, 5]^2, sumc(d[., 5]^2) / 200, b[3]);
                retp(-(ln(2 * pi * h) + d[., 5]^2 ./ h) / 2);
            endp;
            fn terms(b, d) = MODEL(b, d);
            fn loss(b) = -sumc(terms(b, data));
            proc likelihood(b, d, ind); struct modelResults mm; mm.function = terms(b, d); retp(mm); endp;
            proc objective(b, ind); struct modelResults mm; mm.function = loss(b); retp(mm); endp;
            fn opposed(b) = b[2] + b[3];
            fn errors(v) = sqrt(diag(v));
            """.replace("MODEL", model));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        optmum   => optset; __output = 0; { b, f, g, code } = optmum(&loss, start); v = invpd(_opfhess);
        co       => { b, f, g, code } = co(&loss, start); v = invpd(hessp(&loss, b));
        maxlik   => { b, f, g, v, code } = maxlik(data, 0, &terms, start);
        cml      => { b, f, g, v, code } = cml(data, 0, &terms, start);
        optmt    => struct optmtResults o; o = optmt(&objective, start); b = pvGetParVector(o.par); v = invpd(o.hessian); code = o.retcode;
        comt     => struct comtResults o; o = comt(&objective, start); b = pvGetParVector(o.par); v = invpd(o.hessian); code = o.retcode;
        maxlikmt => struct maxlikmtResults o; o = maxlikmt(&likelihood, start, data); b = pvGetParVector(o.par); v = o.covPar; code = o.retcode;
        cmlmt    => struct cmlmtResults o; o = cmlmt(&likelihood, start, data); b = pvGetParVector(o.par); v = o.covPar; code = o.retcode;
        """)
    void agreesOnEstimatesAndStandardErrors(String library, String estimation) {
        MODELS.forEach((model, facts) -> {
            prepare(library, model);
            gauss.run("start = " + facts.split("=>")[0] + ";" + estimation);
            gauss.assertValue(facts.split("=>")[1], "b~errors(v)", 5e-6);
            gauss.assertValue("0", "code");
        });
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(
            delimiterString = "=>",
            value = {
                "maxlik => _max_CovPar = 2; => " + PROBIT + "~" + PRODUCTS,
                "maxlik => _max_Options = { bfgs hetcon }; => " + PROBIT + "~" + SANDWICH,
                "maxlik => __weight = 1 + i % 3; => " + WEIGHTED,
                "cml => _cml_CovPar = 3; => " + PROBIT + "~" + SANDWICH,
                "cml => _cml_A = 0~1~1; _cml_B = 0; => " + OPPOSED,
                "cml => _cml_C = 0~-1~-1; _cml_D = 0; => " + OPPOSED,
                "cml => _cml_EqProc = &opposed; => " + OPPOSED
            })
    void obeysTheGlobals(String library, String settings, String expected) {
        prepare(library, "probit");
        gauss.run(settings + "{ b, f, g, v, code } = " + library + "(data, 0, &terms, 0|0|0);");
        gauss.assertValue(expected, "b~errors(v)", 5e-6);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiterString = "=>",
            value = {
                "c.covParType = 2; => " + PROBIT + "~" + SANDWICH,
                "c.weights = 1 + i % 3; => " + WEIGHTED,
                "c.A = 0~1~1; c.B = 0; => " + OPPOSED,
                "c.eqProc = &opposed; => " + OPPOSED
            })
    void obeysTheControlStructure(String settings, String expected) {
        prepare("cmlmt", "probit");
        gauss.run("struct cmlmtControl c; c = cmlmtControlCreate();" + settings
                + "struct cmlmtResults o; o = cmlmt(&likelihood, 0|0|0, data, c);");
        gauss.assertValue(expected, "pvGetParVector(o.par)~errors(o.covPar)", 5e-6);
    }

    @Test
    void holdsInactiveParametersAndReportsTheMeanLikelihood() {
        prepare("maxlik", "probit");
        String report = gauss.run("""
            _max_Active = 1|0|1; _max_ParNames = { const, sine, cosine };
            { b, f, g, v, code } = maxprt(maxlik(data, 0, &terms, 0|1.3067878984|0));
            """);
        gauss.assertValue(PROBIT + "|-81.10667275388053/200|0", "b|f|v[2, 2]", 1e-6);
        assertTrue(report.matches("(?si).*Mean log-likelihood +-0.405533.*cosine +-1.2668 .*"), report);
    }

    @Test
    void usesAndChecksAnalyticGradients() {
        prepare("maxlikmt", "probit");
        gauss.run("""
            proc analytic(struct PV p, d, factor, ind);
                local b, q;
                struct modelResults mm;
                b = pvUnpack(p, "b");
                q = 2 * (d[., 1] .> 0) - 1;
                mm.function = probit(b, d);
                if ind[2];
                    mm.gradient = factor * q .* pdfn(d[., 2:4] * b) ./ exp(mm.function) .* d[., 2:4];
                endif;
                retp(mm);
            endp;
            struct maxlikmtControl c; c = maxlikmtControlCreate(); c.gradCheck = 1;
            struct maxlikmtResults right, wrong;
            right = maxlikmt(&analytic, pvPack(pvCreate(), 0|0|0, "b"), data, 1, c);
            wrong = maxlikmt(&analytic, pvPack(pvCreate(), 0|0|0, "b"), data, 2, c);
            """);
        gauss.assertValue(PROBIT + "|0|8", "pvUnpack(right.par, \"b\")|right.retcode|wrong.retcode", 1e-6);
        assertTrue(gauss.run("call maxlikmtPrt(right);")
                .matches("(?s).*b\\[2,1] +1.3068 +0.1917 +6.819 .*Wald Confidence Limits.*"));
    }

    @Test
    void findsProfileLikelihoodLimits() {
        prepare("cmlmt", "probit");
        gauss.run("struct cmlmtResults o; o = cmlmtProfileLimits(&likelihood, cmlmt(&likelihood, 0|0|0, data), data);");
        gauss.assertValue("0.947517014~1.700738407", "o.profileLimits[2, .]", 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Boot", "Bayes"})
    void resamplesToAboutTheWaldLimits(String method) {
        prepare("maxlikmt", "probit");
        gauss.run("struct maxlikmtControl c; c = maxlikmtControlCreate(); c.state = 5; c.bayesAlpha = 1;"
                + "struct maxlikmtResults o; o = maxlikmt" + method + "(&likelihood, 0|0|0, data, c);");
        gauss.assertValue(PROBIT + " + " + SANDWICH + " .* (-1.96~1.96)", "o." + method + "Limits", 0.15);
    }

    @Test
    void reportsAHessianThatCannotBeInverted() {
        prepare("maxlik", "probit");
        gauss.run("fn spare(b, d) = probit(b[1:3], d); { b, f, g, v, code } = maxlik(data, 0, &spare, 0|0|0|1);");
        gauss.assertValue("20|1", "code|scalmiss(v)");
    }

    @Test
    void differentiates() {
        gauss.run("fn f(x, a) = a * exp(x);");
        gauss.assertValue("2 * exp(1|2) .* eye(2)", "gradfd(&f, 1|2, 2)", 1e-7);
        gauss.assertValue("2 * exp(1|2) .* eye(2)", "gradcd(&f, 1|2, 2)", 1e-9);
        gauss.assertValue("2 * exp(1|2) .* eye(2)", "gradre(&f, 1|2, 2)", 1e-11);
    }

    /** For a mean with unit variance, the limits lie 1.96 / sqrt(n) to either side. */
    @Test
    void holdsAndProfilesALoneParameter() {
        prepare("cmlmt", "probit");
        gauss.run("""
            proc centred(b, y, ind); struct modelResults mm; mm.function = -(y - b)^2 / 2; retp(mm); endp;
            y = 1|2|3|6;
            struct cmlmtResults o, held; o = cmlmtProfileLimits(&centred, cmlmt(&centred, 0, y), y);
            struct cmlmtControl c; c = cmlmtControlCreate(); c.active = 0;
            held = cmlmt(&centred, 7, y, c);
            """);
        gauss.assertValue("3 + (-1~1) * 1.959963985 / 2", "o.profileLimits", 1e-6);
        gauss.assertValue("7", "pvGetParVector(held.par)");
    }

    @Test
    void givesNoProfileLimitsFromSearchesThatWereCutShort() {
        prepare("cmlmt", "probit");
        gauss.run("struct cmlmtControl c; c = cmlmtControlCreate(); c.maxIters = 0; struct cmlmtResults o;"
                + "o = cmlmtProfileLimits(&likelihood, cmlmt(&likelihood, 0|0|0, data), data, c);");
        gauss.assertValue("1", "ismiss(o.profileLimits)");
    }

    /** The estimates are a mean, and the least squares slope on the value before. */
    @ParameterizedTest
    @CsvSource({"maxlik, _max_Lag", "cml, _cml_Lag"})
    void passesOneObservationAtATimeWithItsLags(String library, String lag) {
        prepare(library, "probit");
        gauss.run("""
            fn level(b, d) = -(d[1] - b)^2 / 2;
            fn follows(b, d) = -(d[2] - b * d[1])^2 / 2;
            __row = 1; { centre, f, g, v, code } = FIT(1|2|3|6, 0, &level, 0);
            __row = 0; LAG = 1; { slope, f, g, v, code } = FIT(1|2|3|6, 0, &follows, 0);
            """.replace("FIT", library).replace("LAG", lag));
        gauss.assertValue("3 | 26 / 14 | 1 / 14", "centre | slope | v", 1e-6);
    }

    @Test
    void checksTheHessianAndTakesAToleranceForTheGradient() {
        prepare("co", "probit");
        String printed = gauss.run("""
            fn bowl(b) = b^2; fn nearly(b) = 2.02 * b; fn curved(b) = 5;
            _co_GradProc = &nearly; _co_HessProc = &curved;
            _co_GradCheckTol = 0.001; { b, f, g, strict } = co(&bowl, 1);
            _co_GradCheckTol = 0.1; { b, f, g, lenient } = co(&bowl, 1);
            """);
        gauss.assertValue("8|0", "strict|lenient");
        assertTrue(printed.contains("Hessian of parameters 1 and 1: analytic 5.0"), printed);
    }
}
