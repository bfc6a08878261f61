package org.pallas.lib.optimize;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.api.value.Matrix;
import org.pallas.testkit.TestWorkspace;

/** NIST's nonlinear regressions, each from its two starts, against the certified values. */
class NistTest {
    private static final String RISE = "b[1]*(1 - exp(-b[2]*x))";
    private static final String CHWIRUT = "exp(-b[1]*x) ./ (b[2] + b[3]*x)";
    private static final String GAUSS =
            "b[1]*exp(-b[2]*x) + b[3]*exp(-((x-b[4])/b[5])^2) + b[6]*exp(-((x-b[7])/b[8])^2)";
    private static final String LANCZOS = "b[1]*exp(-b[2]*x) + b[3]*exp(-b[4]*x) + b[5]*exp(-b[6]*x)";
    private static final String CUBICS = "(b[1] + b[2]*x + b[3]*x^2 + b[4]*x^3) ./ (1 + b[5]*x + b[6]*x^2 + b[7]*x^3)";
    private static final Map<String, String> MODELS = new TreeMap<>(Map.ofEntries(
            Map.entry("Bennett5", "b[1] * (b[2] + x)^(-1/b[3])"),
            Map.entry("BoxBOD", RISE),
            Map.entry("Chwirut1", CHWIRUT),
            Map.entry("Chwirut2", CHWIRUT),
            Map.entry("DanWood", "b[1] * x^b[2]"),
            Map.entry(
                    "ENSO",
                    "b[1] + (cos(2*pi*x ./ (12~b[4]~b[7])) * b[2 5 8]) + (sin(2*pi*x ./ (12~b[4]~b[7])) * b[3 6 9])"),
            Map.entry("Eckerle4", "b[1]/b[2] * exp(-0.5*((x - b[3])/b[2])^2)"),
            Map.entry("Gauss1", GAUSS),
            Map.entry("Gauss2", GAUSS),
            Map.entry("Gauss3", GAUSS),
            Map.entry("Hahn1", CUBICS),
            Map.entry("Kirby2", "(b[1] + b[2]*x + b[3]*x^2) ./ (1 + b[4]*x + b[5]*x^2)"),
            Map.entry("Lanczos1", LANCZOS),
            Map.entry("Lanczos2", LANCZOS),
            Map.entry("Lanczos3", LANCZOS),
            Map.entry("MGH09", "b[1]*(x^2 + x*b[2]) ./ (x^2 + x*b[3] + b[4])"),
            Map.entry("MGH10", "b[1] * exp(b[2] ./ (x + b[3]))"),
            Map.entry("MGH17", "b[1] + b[2]*exp(-x*b[4]) + b[3]*exp(-x*b[5])"),
            Map.entry("Misra1a", RISE),
            Map.entry("Misra1b", "b[1] * (1 - (1 + b[2]*x/2)^(-2))"),
            Map.entry("Misra1c", "b[1] * (1 - (1 + 2*b[2]*x)^(-0.5))"),
            Map.entry("Misra1d", "b[1]*b[2]*x ./ (1 + b[2]*x)"),
            Map.entry("Nelson", "b[1] - b[2]*x[.,1] .* exp(-b[3]*x[.,2])"),
            Map.entry("Rat42", "b[1] ./ (1 + exp(b[2] - b[3]*x))"),
            Map.entry("Rat43", "b[1] ./ (1 + exp(b[2] - b[3]*x))^(1/b[4])"),
            Map.entry("Roszman1", "b[1] - b[2]*x - atan(b[3] ./ (x - b[4]))/pi"),
            Map.entry("Thurber", CUBICS)));

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        { b, code } = eqSolve(&residuals, start);           => 54
        { b, f, g, code } = QNewton(&squares, start);       => 48
        """)
    void reachesSixDigits(String call, int least) throws IOException {
        Path folder = TestWorkspace.shared()
                .map(shared -> shared.resolve("data/nist/nonlinear"))
                .orElse(Path.of("absent"));
        Assumptions.assumeTrue(Files.isDirectory(folder));
        List<String> misses = new ArrayList<>();
        for (String name : MODELS.keySet()) {
            TestWorkspace gauss = load(name, Files.readAllLines(folder.resolve(name + ".dat")));
            for (int start = 1; start <= 2; start++) {
                gauss.run("start = table[., " + start + "];" + call);
                double error = gauss.number("maxc(abs(b ./ table[., 3] - 1))");
                if (!(error <= 1e-6)) {
                    misses.add(name + " " + start + ": error " + (float) error + ", code " + gauss.number("code"));
                }
            }
        }
        assertTrue(2 * MODELS.size() - misses.size() >= least, misses::toString);
    }

    private static TestWorkspace load(String name, List<String> lines) {
        TestWorkspace gauss = new TestWorkspace();
        gauss.workspace()
                .setGlobal(
                        "table",
                        numbers(lines.stream()
                                .filter(line -> line.matches("\\s*b\\d+ *=.*"))
                                .map(line -> line.split("=")[1])));
        gauss.workspace().setGlobal("data", numbers(lines.stream().skip(60).filter(line -> !line.isBlank())));
        gauss.run("""
            y = %s(data[., 1]);
            x = data[., 2:cols(data)];
            fn residuals(b) = y - (%s);
            fn squares(b) = sumc(residuals(b)^2);
            __output = 0;
            __tol = 0;
            _eqs_MaxIters = 5000;
            _qn_RelGradTol = 1e-9;
            """.formatted(name.equals("Nelson") ? "ln" : "", MODELS.get(name)));
        return gauss;
    }

    private static Matrix numbers(Stream<String> lines) {
        double[][] rows = lines.map(line -> Arrays.stream(line.trim().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
        return UserMatrices.matrix(rows, rows[0].length);
    }
}
