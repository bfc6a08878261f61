package org.pallas.lib.structs;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.testkit.TestWorkspace;

/** The parameter vector, with results worked from the definitions. */
class PvTest {
    private final TestWorkspace gauss = new TestWorkspace();

    @BeforeEach
    void makeData() {
        gauss.run("""
            struct PV p;
            p = pvPacksi(pvPack(pvCreate(), 1|2, "b"), (3~4)|(4~5), "S", 7);
            """);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        pvGetParVector(p)                                            => 1|2|3|4|5
        pvGetParNames(p)                                             => "b[1,1]"$|"b[2,1]"$|"S[1,1]"$|"S[2,1]"$|"S[2,2]"
        pvUnpack(pvPutParVector(p, seqa(10, 10, 5)), 7)              => (30~40)|(40~50)
        pvUnpack(pvPutParVector(pvPackm(pvCreate(), 1~2, "m", 0~1), 9), "m") => 1~9
        pvGetIndex(p, "S")                                           => 3|4|5
        pvList(pvPack(p, 0, "b"))                                    => "b"$|"S"
        pvLength(p)~pvTest(p)~pvTest(pvCreate())                     => 5~0~1
        isStructType(p, "pv")~isStructType(1, "pv")                  => 1~0
        """)
    void gives(String call, String expected) {
        gauss.assertValue(expected, call);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        pvUnpack(p, "c")       => G0472
        pvPutParVector(p, 1|2) => G0036
        pvLength(dsCreate())   => G0508
        """)
    void refuses(String call, String code) {
        gauss.assertError(code, call);
    }

    @Test
    void refusesASymmetricMatrixThatWasReshapedInPlace() {
        gauss.run("struct PV bent; bent = pvPacks(pvCreate(), eye(2), \"a\"); bent.obj[1].m = ones(1, 5);");
        gauss.assertError("G0117", "bent = pvPutParVector(bent, 1|2|3);");
    }
}
