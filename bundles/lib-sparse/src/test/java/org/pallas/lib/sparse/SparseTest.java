package org.pallas.lib.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.testkit.TestWorkspace;

/** Sparse operations against the same ones on dense matrices. */
class SparseTest {
    private final TestWorkspace gauss = new TestWorkspace();

    @BeforeEach
    void define() {
        gauss.run("""
            sparse matrix s, t, p, l, u, c;
            i = seqa(1, 1, 30);
            a = sin(i .* i' + i) .* ((7 * i + 3 * i') % 5 .== 0) + 2 * rev(eye(30));
            b = cos(i + i'^2) .* ((i .* i') % 4 .== 1);
            s = denseToSp(a, 0);
            t = denseToSp(b, 0);
            p = s's;
            """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"+", "-", "*", ".*", "~", "|", ".==", "./=", ".<", ".<=", ".>", ".>=", "==", "/=", "<", ">="})
    void operatorsAgreeWithDenseOnes(String operator) {
        for (String operands : List.of("s#t", "s#b", "a#t", "s#s", "s#i", "s#0", "s#-9", "2#t")) {
            if (operator.matches("[~|]") && operands.matches(".*[i0-9].*")) {
                continue;
            }
            String dense = operands.replace('s', 'a').replace('t', 'b');
            gauss.assertValue(
                    dense.replace("#", " " + operator + " "),
                    "spToDense(" + operands.replace("#", " " + operator + " ") + ")");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        c = s ./ i;                           => spToDense(c)                  => a ./ i
        c = s[3 3 1, 2:9];                    => spToDense(c)                  => a[3 3 1, 2:9]
        c = s';                               => c[30, 1]                      => a[1, 30]
        s[2 5 2, .] = b[1:3, .]; a[2 5 2, .] = b[1:3, .]; => spToDense(s)      => a
        s[., 4] = 0; a[., 4] = zeros(30, 1);  => spNumNZE(s)                   => sumc(vecr(a ./= 0))
        c = spCreate(2, 2, 1|2|-3|3, 1|1|2|2, 2|2|1|1); => spToDense(c)|spNumNZE(c)~0 => (0~3)|(0~0)|(1~0)
        c = spTScalar(s, 3, 0, 1|1);          => spDenseSubmat(c, 0, 1|2)      => a[., 1:2] .* (3~1)
        c = spDiagRvMat(spEye(3), 2~1, 0, areshape(5|0, 1|1|2)); => spToDense(c) => (1~0~0)|(5~0~0)|(0~0~1)
        { c, r, k } = spScale(s);             => spToDense(c)|(c < 10) * i'    => (r .* a .* k')|i'
        x = spTrTDense(s, b);                 => x                             => a'b
        x = b/s;                              => x                             => b/a
        c = s|t; x = (i|i)/c;                 => x                             => (i|i)/(a|b)
        { l, u } = spLU(s);                   => spToDense(l*u)                => a
        l = spChol(p);                        => spToDense(l)                  => chol(a'a)'
        c = p - 3.3 * spEye(30); { l, u } = spLDL(c); => spToDense(l*u*l')     => a'a - 3.3 * eye(30)
        x = spConjGradSol(p, i, 1e-14, 0);    => x                             => i/(a'a)
        x = spBiconjGradSol(s, i, 1e-14, 0);  => x                             => i/a
        { e, v } = spEigv(p, 3, "LM", 0, 0, 0); => e                           => rev(trimr(eigh(a'a), 27, 0))
        { e, v } = spEigv(s, 3, "LI", 0, 0, 0); => abs(a*v - v .* (e.'))|(abs(imag(e[1])) ~0~0) => zeros(30, 3)|(maxc(imag(eig(a)))~0~0)
        """)
    void agreesWithTheDenseResult(String statements, String actual, String expected) {
        gauss.run(statements);
        gauss.assertValue(expected, actual, 1e-9);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
        spCreate(2, 2, 1, 3, 1)             => G0058
        s * (1|2)                           => G0036
        s ^ 2                               => G0071
        i / t                               => G0048
        spChol(-p)                          => G0121
        spConjGradSol(p, i, 1e-14, 2)       => G0094
        packedToSp(2, 2, 1~1~1~1)           => G0043
        """)
    void refuses(String call, String error) {
        gauss.assertError(error, call);
    }

    @Test
    void solvesALongTridiagonalSystemWithAFullFirstRowAndColumn() {
        gauss.run("""
            n = 200000; i = seqa(1, 1, n); j = i[2:n]; one = ones(n - 1, 1);
            s = spCreate(n, n, (4 * ones(n, 1))|-one|-one|one/n|one/n, i|j|j-1|one|j, i|j-1|j|j|one);
            """);
        assertEquals(0, gauss.number("maxc(abs((s * sin(i)) / s - sin(i)))"), 1e-10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spConjGradSol", "spBiconjGradSol"})
    void iteratesOnRightSidesOfAnySize(String solver) {
        gauss.run("fn solved(size) = " + solver + "(denseToSp((2~1)|(1~3), 0), size * (4|7), 0, 0) / size;");
        gauss.assertValue("(1|2) ~ (1|2) ~ (1|2)", "solved(1e200) ~ solved(1e-200) ~ solved(1)", 1e-12);
        gauss.assertError("G0525", "solved(1 / 0)");
    }
}
