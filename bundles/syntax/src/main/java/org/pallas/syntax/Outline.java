package org.pallas.syntax;

import java.util.ArrayList;
import java.util.List;
import org.pallas.syntax.tree.Source;

/** Lists what a file defines without parsing it, so that a fault in one procedure hides none of the others. */
public final class Outline {
    /**
     * One definition.
     *
     * @param kind as in a library file: proc, fn, keyword, matrix, string or definition (of a structure)
     */
    public record Entry(String name, String kind, int line) {}

    private Outline() {}

    /** The procedures, declared globals and structure definitions of a file, in order. */
    public static List<Entry> of(Source source) {
        List<Entry> entries = new ArrayList<>();
        Lexer lexer = new Lexer(source);
        List<Token> statement = new ArrayList<>();
        for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
            if (token.kind() == Token.Kind.DIRECTIVE) {
                lexer.raw(true);
            } else if (token.is(";")) {
                add(statement, entries);
                statement.clear();
            } else {
                statement.add(token);
            }
        }
        return entries;
    }

    private static void add(List<Token> statement, List<Entry> entries) {
        if (statement.size() < 2) {
            return;
        }
        Token word = statement.get(0);
        if (word.is("proc") || word.is("fn") || word.is("keyword")) {
            int at = 1;
            if (!statement.get(1).isName()) {
                while (at < statement.size()
                        && !statement.get(at - 1).is("=")
                        && !statement.get(at - 1).is(")")) {
                    at++;
                }
            }
            statement.subList(at, statement.size()).stream()
                    .filter(Token::isName)
                    .findFirst()
                    .ifPresent(name -> entries.add(entry(name, word.key())));
        } else if (word.is("struct") && statement.size() > 2 && statement.get(2).is("{")) {
            entries.add(entry(statement.get(1), "definition"));
        } else if (word.is("declare")) {
            addDeclared(statement, entries);
        }
    }

    /** A declared name is the last of the words after {@code declare}, or the one after a comma outside brackets. */
    private static void addDeclared(List<Token> statement, List<Entry> entries) {
        String kind = statement.get(1).is("string") ? "string" : "matrix";
        boolean expected = true;
        int depth = 0;
        for (int i = 1; i < statement.size(); i++) {
            Token token = statement.get(i);
            depth += token.is("{") || token.is("[") ? 1 : token.is("}") || token.is("]") ? -1 : 0;
            if (token.is(",") && depth == 0) {
                expected = true;
            } else if (expected
                    && !(i + 1 < statement.size() && statement.get(i + 1).isName())) {
                if (token.isName()) {
                    entries.add(entry(token, kind));
                }
                expected = false;
            }
        }
    }

    private static Entry entry(Token name, String kind) {
        return new Entry(name.text(), kind, name.at().line());
    }
}
