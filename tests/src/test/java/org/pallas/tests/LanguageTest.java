package org.pallas.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.api.GaussException;
import org.pallas.api.value.Matrix;
import org.pallas.engine.ErrorReport;
import org.pallas.testkit.TestWorkspace;

/** What the language does in corners that real programs reach. Expected values are worked out by hand. */
class LanguageTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        x = 1|2; y = x; y[1] = 5; r = x|y;                                               => 1|2|5|2
        x = 1|2; x[1] = 3; y = x; x[2] = 4; r = x|y;                                     => 3|4|3|2
        x = 1|2; x[1] = 3; y = x'; x[2] = 4; r = y;                                      => 3~2
        x = 1|2; x[1] = 3; y = reshape(x, 1, 2); x[2] = 4; r = y;                        => 3~2
        x = 1|2|3; x[1] = 1; x[3|2|1] = x; r = x;                                        => 3|2|1
        proc f(a); x[1] = 9; retp(a); endp; x = 1|2; x[2] = 3; r = f(x)|x;               => 1|3|9|3
        proc f(a); a[1] = 9; retp(a); endp; x = 1|2; x[2] = 3; r = f(x)|x;               => 9|3|1|3
        proc f(a); g = a; retp(0); endp; x = 1|2; x[2] = 3; call f(x); x[1] = 7; r = g;  => 1|3
        proc f(a); s = 100; retp(a); endp; s = 1; r = s + f(2) + s;                      => 103
        struct t { matrix m; }; struct t a; a.m = 1|2; a.m[1] = 3; b = a; a.m[2] = 4; r = b.m; => 3|2
        struct t { matrix m; }; struct t a; a = a|a|a; a[1].m = 1; b = a[1:2]; a[1].m = 2; r = b[1].m; => 1
        struct t { matrix m; }; struct t a; a = a|a; i = 1; p = &a[i]; i = 2; p->m = 5; r = a[1].m; => 5
        k = 1|0; z = 0|0; r = k.==1.or z;                                                => 1|0
        x = 2|4; r = 1./x;                                                               => 0.5|0.25
        n = 4; r = n^-1 + 3!/2;                                                          => 3.25
        s = seqa(1, 1, 20); r = s[0.95*20 + 0.5];                                        => 19
        gamma = 3; r = gamma + gamma(3);                                                 => 5
        proc lagn(x); retp(7); endp; r = lagn(1);                                        => 7
        r = 1; goto over; proc f; retp(2); endp; r = 5; over: r = r + f;                 => 3
        proc f(...); retp(sysstate(GET_ONE_DYNARG, 2) + COUNT_DYNARGS); endp; r = f(5, 6); => 8
        proc (2) = g(...); retp(...); endp; { a, b } = g(1, 2); r = a~b;                 => 1~2
        r = { -45.6 - 29.4i };                                                           => complex(-45.6, -29.4)
        x = {}; for i (1, 999, 1); x = x|(i~-i); endfor; r = x;                          => seqa(1, 1, 999) .* (1~-1)
        x = {}; for i (1, 999, 1); x = x~i~0; endfor; x = x|x; r = sumr(x);              => 499500|499500
        x = ones(300, 1); v = 1|2; v[1] = 3; x = x|v; v[1] = 4; r = x[301];              => 3
        x = ones(300, 1); x = x|2; y = x; x = x|3; x[1] = 0; r = sumc(x)|sumc(y);        => 304|302
        proc f; x = 0; retp(5); endp; x = ones(300, 1); x = x|2; x = x|f; r = sumc(x);   => 307
        x = ones(300, 1); x = x|2; x = 7; x = x|{}|8; r = x;                             => 7|8
        proc f(x); x = x|2; x = x|"a"; retp(x[301]|rows(x)); endp; r = f(ones(300, 1));  => 2|302
        proc f(x); local y; y = 0|0; x = x|2; threadfor i (1, 2, 1); y[i] = rows(x); threadendfor; retp(y); endp; r = f(ones(300, 1)); => 301|301
        r = (-8)^0.5;                                                                    => complex(0, sqrt(8))
        r = sumc(sqrt(-ones(5000, 1)) + 1);                                              => complex(5000, 5000)
        x = seqa(1, 1, 100000); r = sumc(2 * x - 1);                                     => 1e10
        x = seqa(1, 1, 300); r = maxc(-(x - x')^2 + x');                                 => seqa(1, 1, 300)
        x = seqa(1, 1, 600000) .* (1~2); r = (x ./ x[., 1])'x / (600000 * 600001 / 2);   => (1~2)|(2~4)
        u = 1|2; r = eye(2) * u'u;                                                       => (5~0)|(0~5)
        x = (1~0)|(1~1)|(1~2); y = 1|3|5; r = inv(x'x) * x'y ~ 2 * x'y;                  => (1~18)|(2~26)
        x = ones(600000, 2); r = sqrt(-x)'x;                                             => complex(0, -600000) * ones(2, 2)
        r = (49|98|(1e15+1)|(2^50-1)|48.5) % 49;                                         => 0|0|7|10|48.5
        r = (seqa(0, 1, 6) - 2) % 2;                                                     => 0|-1|0|1|0|1
        r = not (0|3|0);                                                                 => 1|0|1
        r = ("ab" $< "b") ~ (error(3) == miss(0, 0)) ~ ({} == {});                       => 1~1~1
        r = zeros(4, 1); t = 9; threadfor i (1, 4, 1); t = i^2; r[i] = t; threadendfor; r = r|t; => 1|4|9|16|9
        threadStat a = 1; threadBegin; b = 2; threadEnd; threadJoin; r = a + b;          => 3
        proc d(n); if n == 0; retp(0); endif; retp(1 + d(n - 1)); endp; r = d(20000);    => 20000
        b = vput(vput(0, 1~2, "p"), "text", "q"); { x, b } = vget(b, "P"); r = x~vtypecv(b); => 1~2~13
        """)
    void gives(String program, String expected) {
        for (String engine : List.of("interpret", "compile")) {
            TestWorkspace gauss = new TestWorkspace(folder, Map.of("engine", engine));
            Deep.run(() -> gauss.run(program));
            gauss.assertValue(expected, "r");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        x = ones(2, 3) + ones(3, 2);                        => G0036 => 2x3 matrix and 3x2 matrix
        total = 1; print totl;                              => G0025 => did you mean 'total'
        x = ones(2, 2); print x[1];                         => G0003 => needs a row and a column
        proc f(a, b = 1); retp(a); endp; x = f(1, c = 2);   => G0739 => which takes b
        proc f(a); retp(a); endp; x = f(1, 2);              => G0159 => requires 1 arguments, got 2
        proc f(n); retp(f(n + 1)); endp; x = f(1);          => G0070 => 50000 levels
        { a, b } = svdusv(eye(2));                          => G0528 => 3 for 2
        struct p { scalar a; }; struct q { scalar a; }; struct p s; struct q t; s = t; => G0506 => 'q'
        for i (1, 2, 0); endfor;                            => G0538 => Zero
        x = zeros(1e6, 1e6);                                => G0037 => limit
        library nowhere;                                    => G0290 => nowhere.lcg
        call sysstate(77, 0);                               => G0116 => 77
        """)
    void refuses(String program, String code, String cause) {
        TestWorkspace gauss = new TestWorkspace(folder);
        GaussException error = assertThrows(GaussException.class, () -> Deep.run(() -> gauss.run(program)));
        assertEquals(code, error.code());
        assertTrue(error.getMessage().contains(cause), error.getMessage());
    }

    @Test
    void reportsThePlaceAndTheCalls() throws IOException {
        Files.writeString(
                folder.resolve("p.e"),
                "proc inner(x);\n  retp(x[3]);\nendp;\nfn outer(x) = inner(x);\ny = outer(1|2);\n");
        GaussException error = assertThrows(GaussException.class, () -> new TestWorkspace(folder).runFile("p.e"));
        assertEquals("""
                error G0058 : Index out of range: index 3 in a 2x1 matrix
                \tp.e, line 2
                \tretp(x[3]);
                \t      ^
                Currently active call:
                \tp.e, Line 2 in inner
                Traceback:
                \tp.e, Line 4 in outer
                \tp.e, Line 5 in  <main>
                """, ErrorReport.of(error).replace(folder + "/", ""));
    }

    @Test
    void placesAnErrorOfACompiledLoopOnItsOwnLine() {
        TestWorkspace gauss = new TestWorkspace(folder, Map.of("engine", "compile"));
        GaussException error = assertThrows(
                GaussException.class, () -> gauss.run("for i (9, -3, -1);\na = i;\nb = cdfni(a / 10);\nendfor;"));
        assertTrue(ErrorReport.of(error).contains("line 3"), ErrorReport.of(error));
    }

    @Test
    void aCompiledProcedureCallsTheNewDefinitionOfAnother() {
        TestWorkspace gauss = new TestWorkspace(folder, Map.of("engine", "compile"));
        gauss.run("fn inner(x) = x; fn outer(x) = 1 + inner(x); for i (1, 5, 1); r = outer(i); endfor;");
        gauss.run("fn inner(x) = -x;");
        gauss.assertValue("-2", "outer(3)");
    }

    @Test
    void readsSixDigitsAsMonthsOnlyInAColumnNamedDate() throws IOException {
        Files.writeString(folder.resolve("m.csv"), "Date,id\n197001,197001\n197002,197002\n");
        new TestWorkspace(folder).assertValue("(0~197001)|(2678400~197002)", "asmatrix(loadd(\"m.csv\"))");
    }

    @Test
    void threadsDrawAndPrintInOrder() {
        String program = "rndseed 7; format /rdn 1,0; x = zeros(50, 1);"
                + "threadfor i (1, 50, 1); x[i] = rndu(1, 1); print (i % 10);; threadendfor;";
        TestWorkspace first = new TestWorkspace(folder);
        TestWorkspace second = new TestWorkspace(folder);
        assertEquals("1234567890".repeat(5), first.run(program));
        second.run(program);
        assertArrayEquals(((Matrix) first.eval("x")).re(), ((Matrix) second.eval("x")).re());
        first.assertValue("50", "rows(unique(x, 1))");
    }

    @Test
    void runsAProgramOfAHundredThousandLines() {
        TestWorkspace gauss = new TestWorkspace(folder);
        gauss.run("x = 0;\n" + "x = x + 1;\n".repeat(100_000));
        gauss.assertValue("100000", "x");
    }

    @Test
    void aFaultyProcedureHarmsOnlyItsCallers() throws IOException {
        Path sources = Files.createDirectories(folder.resolve("home/pkgs/Tools/src"));
        Files.writeString(
                sources.resolveSibling("package.json"), "{\"name\": \"Tools\", \"src\": [\"a.src\", \"a.dec\"]}");
        Files.writeString(
                sources.resolve("a.src"), "proc good(x); retp(x + _step); endp;\nproc bad(x); retp(absent(x)); endp;");
        Files.writeString(sources.resolve("a.dec"), "declare matrix _step = 2;");
        TestWorkspace gauss = new TestWorkspace(folder);
        GaussException hint = assertThrows(GaussException.class, () -> gauss.run("print good(1);"));
        assertTrue(hint.getMessage().contains("library Tools;"), hint.getMessage());
        gauss.run("library tools; a = good(1); _step = 5; b = good(1);");
        gauss.assertValue("3|6", "a|b");
        gauss.assertError("G0025", "print bad(1);");
    }

    @Test
    void libBuildsALibraryFile() throws IOException {
        Files.writeString(
                folder.resolve("m.src"), "proc (1) = half(x); retp(x / 2); endp;\nkeyword say(s); print s; endp;");
        TestWorkspace gauss = new TestWorkspace(folder);
        gauss.run("lib mine m.src -nopath;");
        assertEquals("m.src\n", gauss.run("lib mine -list;"));
        assertEquals("a, b\n", gauss.run("library mine; say a, b; x = half(3);"));
        gauss.assertValue("1.5", "x");
    }

    @Test
    void dataLoopsLagAcrossTheFileAndPointAtTheirLines() {
        TestWorkspace gauss = new TestWorkspace(folder);
        gauss.run("call saved(1|2|3|4, \"in\", \"x\");\n"
                + "dataloop in out; lag p = x:1 n = x:-1; listwise write; make d = n * p; keep d; endata;");
        gauss.assertValue("3|8", "loadd(\"out\")");
        GaussException error =
                assertThrows(GaussException.class, () -> gauss.run("dataloop in out;\n\nmake y = z;\nendata;"));
        assertTrue(ErrorReport.of(error).contains("test.e, line 3"));
    }

    @Test
    void opensStoredCodeOfVersion1AndRefusesOthers() throws IOException {
        Files.copy(Path.of("src/test/resources/workspace-v1.gcg"), folder.resolve("old.gcg"));
        TestWorkspace gauss = new TestWorkspace(folder);
        gauss.run("use old;");
        gauss.assertValue("30|60", "scaled(vread(buffer, \"v\"))");
        Files.write(folder.resolve("theirs.gcg"), new byte[64]);
        gauss.assertError("G0066", "run theirs;");
        byte[] whole = Files.readAllBytes(folder.resolve("old.gcg"));
        Files.write(folder.resolve("cut.gcg"), Arrays.copyOf(whole, whole.length - 5));
        gauss.assertError("G0302", "use cut;");
    }
}
