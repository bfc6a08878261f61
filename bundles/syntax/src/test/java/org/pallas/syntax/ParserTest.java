package org.pallas.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.support.NumberText;
import org.pallas.syntax.tree.Expr;
import org.pallas.syntax.tree.Source;
import org.pallas.syntax.tree.SourceException;
import org.pallas.syntax.tree.Stmt;

class ParserTest {
    private static final String SAMPLE = """
            #define N 3
            struct p { scalar a; string array b; };
            proc (2) = f(x, &g, ...); local g:proc, y; /* a /* nested */ comment */
                y = g(x[1 2:N, .])'x .*. { 1 -2, . 4i }; @ old @
                if y > 0 and not x; goto done; elseif 1; retp(y, "a\\tb"); endif;
                done: retp(-y^2, y!);
            endp;
            let m[2,2] = 1 2 age 4; declare string s ?= "x";
            load d[N,2] = data/a.txt; open h = ^s for read; output file = o.txt reset;
            for i (1, N, 1); print /rd $m[i] -i "z";; endfor;
            dataloop a b; make z = x * 2; code c with 1 for z > 1; endata;
            """;

    /** The precedences are those of the User Guide's section 11.7. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        -a^b*c          => ((-(a^b))*c)
        a^-b            => (a^(-b))
        a+b%c*d         => (a+(b%(c*d)))
        a~b+c|d         => ((a~(b+c))|d)
        a.<b==c         => ((a.<b)==c)
        not a eq b or c => ((not(a==b))orc)
        a'b*c'd'        => (((('a)*b)*('c))*('d))
        (a-b)'(a-b)     => (('(a-b))*(a-b))
        x./2./x         => ((x./2)/x)
        k.==1.or z      => ((k.==1).orz)
        """)
    void groups(String source, String expected) {
        assertEquals(
                expected, render(((Stmt.Assign) parse("y = " + source + ";").get(0)).value()));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        print a -b;        => 2
        print a - b;       => 1
        print a' b;        => 2
        print a'b;         => 1
        print "n" (a) $c;  => 3
        print f (a, b);    => 1
        ? "x"y;            => 2
        """)
    void splitsPrintItemsAtSpaces(String source, int items) {
        assertEquals(items, ((Stmt.Print) parse(source).get(0)).items().size());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        x = 1;\\n/* open             => G0092 => 2
        \\n\\nx = "open;              => G0097 => 3
        proc f;\\nretp(1);           => G0278 => 1
        proc f;\\nproc g; endp;      => G0155 => 2
        x = 1\\ny = 2;               => G0063 => 2
        x = { 1 2,\\n3 };            => G0046 => 2
        let x[2,2] = 1 2 3;         => G0109 => 1
        proc f(a = 1, ...); endp;   => G0742 => 1
        """)
    void placesErrors(String source, String code, int line) {
        SourceException error = assertThrows(SourceException.class, () -> parse(source.replace("\\n", "\r\n")));
        assertEquals(code + " " + line, error.code() + " " + error.at().line());
    }

    @Test
    void aControlZEndsTheFile() {
        assertEquals(1, parse("x = 1;\u001A garbage (").size());
    }

    @Test
    void refusesEndlessNesting() {
        assertEquals(
                "G0107",
                assertThrows(SourceException.class, () -> parse("x = " + "(".repeat(100_000)))
                        .code());
    }

    @Test
    void outlinesDefinitions() {
        assertEquals(
                List.of("p", "f", "s"),
                Outline.of(Source.of("", SAMPLE)).stream()
                        .map(Outline.Entry::name)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if x; y = 1;…endif",
                "for i (1, 2, 1); x = { 1…2 }; endfor;",
                "x = 1 +…2",
                "proc f(&g); local g:proc; retp(g(1));…endp;",
                "again: do while x;…endo;",
                "if a; else if b; endif;…endif;",
                "threadbegin; x = 1; threadend;…threadjoin;",
                "threadstat x = 1;…threadjoin;",
                "#ifdef A\nx = 1;…#endif",
                "#define A 1\nif A;…endif;"
            })
    void typedInputIsCompleteOnlyWithItsSecondPart(String parts) {
        assertFalse(TypedInput.isComplete(parts.substring(0, parts.indexOf('…'))));
        assertTrue(TypedInput.isComplete(parts.replace('…', '\n')));
    }

    @ParameterizedTest
    @ValueSource(strings = {"clear …*", "…threadstat "})
    void endlessNestingIsAnError(String pattern) {
        String[] parts = pattern.split("…");
        SourceException error = assertThrows(SourceException.class, () -> parse(parts[0] + parts[1].repeat(100_000)));
        assertTrue(error.getMessage().contains("levels"), error.getMessage());
    }

    @Test
    void wordsInALetKeepTheirOtherBytes() {
        Stmt.Assign let =
                (Stmt.Assign) parse("let x = " + Text.encode("€a") + ";").get(0);
        Matrix cell = (Matrix) ((Expr.Constant) let.value()).value();
        assertEquals(Text.encode("€A"), Cells.unpack(cell.re()[0]));
    }

    /** {@code -Dmutations=N} makes a longer run. */
    @Test
    void mutatedSourceParsesOrGivesAPlacedError() {
        assertEquals(9, parse(SAMPLE).size());
        Random random = new Random(1);
        for (int run = Integer.getInteger("mutations", 5000); run > 0; run--) {
            StringBuilder text = new StringBuilder(SAMPLE);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                int from = random.nextInt(SAMPLE.length() - 8);
                text.replace(at, at + random.nextInt(3), SAMPLE.substring(from, from + random.nextInt(8)));
            }
            try {
                parse(text.toString());
            } catch (SourceException error) {
                assertTrue(error.at().line() >= 1 && error.at().lineText().indexOf('\n') < 0, text.toString());
            }
        }
    }

    private static List<Stmt> parse(String source) {
        return Parser.parse(Source.of("t.e", source), new ParseContext() {});
    }

    private static String render(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return "(" + render(binary.left()) + binary.op().symbol() + render(binary.right()) + ")";
        }
        if (expr instanceof Expr.Unary unary) {
            return "(" + unary.op().symbol() + render(unary.operand()) + ")";
        }
        return expr instanceof Expr.Name name
                ? name.id()
                : NumberText.shortest(((Matrix) ((Expr.Constant) expr).value()).re()[0]);
    }
}
