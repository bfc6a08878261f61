package org.pallas.syntax;

import java.util.List;
import org.pallas.syntax.tree.Source;

/** Tells a prompt whether to run what was typed, or to wait for more lines. */
public final class TypedInput {
    private static final List<String> OPENERS = List.of("if", "do", "for", "proc", "keyword", "threadfor", "dataloop");
    private static final List<String> CLOSERS =
            List.of("endif", "endo", "endfor", "endp", "threadendfor", "endata", "#endif");
    /** After one of these, an expression must go on. */
    private static final List<String> CONTINUED = List.of("+", "-", "~", "|", ",", "=", "$+", "$|", "$~");

    private TypedInput() {}

    /** Whether code that was typed so far leaves no block, bracket, string or comment open. */
    public static boolean isComplete(String code) {
        Lexer lexer = new Lexer(Source.of("", code));
        int open = 0;
        boolean awaitsJoin = false;
        Token last = null;
        int inStatement = 0;
        for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
            if (token.kind() == Token.Kind.ERROR) {
                return false;
            }
            boolean opensBlock = (inStatement == 0 && OPENERS.contains(token.key()))
                    || token.key().startsWith("#if");
            if (token.is("(") || token.is("[") || token.is("{") || opensBlock) {
                open++;
            } else if (token.is(")") || token.is("]") || token.is("}") || CLOSERS.contains(token.key())) {
                open--;
            }
            awaitsJoin = token.is("threadbegin") || token.is("threadstat") || (awaitsJoin && !token.is("threadjoin"));
            // A colon ends a label, but not the name in "local f:proc".
            boolean ended = token.is(";") || token.is("else") || (token.is(":") && inStatement == 1);
            if (token.kind() == Token.Kind.DIRECTIVE) {
                lexer.raw(true);
            } else {
                inStatement = ended ? 0 : inStatement + 1;
            }
            last = token;
        }
        return open <= 0 && !awaitsJoin && (last == null || !CONTINUED.contains(last.key()));
    }
}
