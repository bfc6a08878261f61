package org.pallas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pallas.tests.Distribution.SHARED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.tests.Distribution.Result;

/** The command line, the debugger and the script engine, used in ways that the docs do not show. */
class RoughUseTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--deep -e 1", "--profile", "--debug-on-error", "--profile debug a.e", "config threads"})
    void aFlagOrOperandThatWouldDoNothingIsRefused(String arguments) {
        Result result = SHARED.run(folder, arguments.split(" "));
        assertEquals(new Result(2, "", result.err()), result);
    }

    @Test
    void deletingABreakpointSparesOthersThatEndAlike() throws IOException {
        Files.writeString(folder.resolve("p.e"), "fn f(x) = x;\nfn half(x) = x / 2;\ny = 1;\n");
        String out = SHARED.run(folder, Map.of(), "b f\nb half\nd F\nlb\nb f\nd f\nlb\n", "debug", "p.e")
                .words();
        assertTrue(out.endsWith("y = 1; half half"), out);
    }

    @Test
    void bindingsOfTheCallerKeepWhatJavaCannotHold() throws IOException {
        assertEquals("2.0 age 7.0", SHARED.embed(folder, """
            ScriptEngine gauss = new ScriptEngineManager().getEngineByName("pallas");
            Bindings own = gauss.createBindings();
            gauss.eval("z = complex(1, 2); d = asdf(1|2, \\"age\\"); x = 1|2;", own);
            ((double[][]) own.get("x"))[0][0] = 5;
            System.out.print(gauss.eval("imag(z)", own) + " " + gauss.eval("convertsatostr(getColNames(d))", own)
                    + " " + gauss.eval("sumc(x)", own));
            """));
    }
}
