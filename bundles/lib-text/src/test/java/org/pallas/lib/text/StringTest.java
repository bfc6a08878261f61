package org.pallas.lib.text;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.testkit.TestWorkspace;

/** Strings, with results worked from the definitions. */
class StringTest {
    private final TestWorkspace gauss = new TestWorkspace();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        upper("aZ1") $+ lower("aZ1")                                 => "AZ1az1"
        strtrim(" a b  ")                                            => "a b"
        strsect("abcdef", -3, 2) $+ strsect("abc", 5, 1)             => "de"
        strtruncpad("abc"$|"a", 2)                                   => "ab"$|"a "
        strput("XY", "abc", 3)                                       => "abXY"
        strreplace("a.b.c", ".", "--")                               => "a--b--c"
        strindx("abab", "b", 3)~strrindx("abab", "a")~strindx("a", "z") => 4~3~0
        startsWith("ab"$|"ba", "a")~endsWith("ab"$|"ba", "a")        => eye(2)
        strlen("ab"|"cde")                                           => 2|3
        strsplit("a 'b c',(d e)")                                    => "a"$~"b c"$~"(d e)"
        strsplit("a--b"$|"c", "-")                                   => ("a"$~""$~"b")$|("c"$~""$~"")
        strjoin("a"$~"b", ",", "'") $+ strcombine("a"$~"b", "/", 0)  => "'a','b'a/b/"
        cvtosa(parse("a;b,,c", ";"|","))                             => "a"$|"b"$|"c"
        cvtos(stocv("more than eight"))                              => "more than eight"
        chrs(vals("Hi") + 1)                                         => "Ij"
        stof("1 -2.5d1, .")                                          => 1|-25|miss()
        vals(cvtos(stof(chrs(226|130|172|97))))                      => 226|130|172|65
        strtof("1e3"$|"x"$|"(1, -2i)")                               => complex(1000|miss()|1, 0|0|-2)
        """)
    void gives(String call, String expected) {
        gauss.assertValue(expected, call);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        vals("")          => G0117
        strtrunc("a", -1) => G0094
        strjoin("a", ",", "<"$|"-"$|">") => G0446
        """)
    void refuses(String call, String code) {
        gauss.assertError(code, call);
    }
}
