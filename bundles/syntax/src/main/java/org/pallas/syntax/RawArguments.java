package org.pallas.syntax;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Text;
import org.pallas.syntax.tree.Expr;
import org.pallas.syntax.tree.SourceException;

/**
 * Reads the arguments of a command that takes file names as they are written, such as {@code load x = data/a.txt}.
 * Parts that are expressions are parsed apart, and report the command's line.
 */
final class RawArguments {
    private final String text;
    private final Token command;
    private final Tokens tokens;
    private int at;

    RawArguments(Tokens tokens, Token command) {
        this.text = tokens.rawAfter(command);
        this.command = command;
        this.tokens = tokens;
    }

    /** The text without its quotes, if it has them. A doubled backslash in quotes is one. */
    static String unquote(String text) {
        boolean quoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).replace("\\\\", "\\") : text;
    }

    boolean atEnd() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at == text.length();
    }

    void expectEnd() {
        if (!atEnd()) {
            throw error("did not expect '" + text.substring(at) + "'");
        }
    }

    boolean accept(char symbol) {
        boolean found = !atEnd() && text.charAt(at) == symbol;
        at += found ? 1 : 0;
        return found;
    }

    void expect(char symbol) {
        if (!accept(symbol)) {
            throw error("needs '" + symbol + "'");
        }
    }

    /** Takes the word if it comes next, in any case. */
    boolean acceptWord(String word) {
        int from = at;
        if (!atEnd() && word().equalsIgnoreCase(word)) {
            return true;
        }
        at = from;
        return false;
    }

    /** Takes {@code word =} if it comes next. */
    boolean acceptSetting(String word) {
        int from = at;
        if (acceptWord(word) && accept('=')) {
            return true;
        }
        at = from;
        return false;
    }

    /** The words that start with a dash, without it, in lower case. */
    String flags() {
        StringJoiner flags = new StringJoiner(" ");
        while (accept('-')) {
            flags.add(word().toLowerCase(Locale.ROOT));
        }
        return flags.toString();
    }

    /** The text up to a blank or a separator, or in quotes. */
    String word() {
        atEnd();
        int from = at;
        if (accept('"')) {
            int close = text.indexOf('"', at);
            at = close < 0 ? text.length() : close + 1;
        } else {
            while (at < text.length() && text.charAt(at) > ' ' && ",=[".indexOf(text.charAt(at)) < 0) {
                at++;
            }
        }
        return unquote(text.substring(from, at));
    }

    /** A name as it is written, or the variable that follows a caret. */
    Expr literal() {
        if (accept('^')) {
            return variable();
        }
        String word = word();
        if (word.isEmpty()) {
            throw error("needs a name");
        }
        return string(word);
    }

    /** All the text that is left, or the variable that follows a caret. */
    Expr rest() {
        return rest(all -> all.lastIndexOf('"', all.length() - 2) == 0 ? unquote(all) : all);
    }

    /** The same, for a command that splits the text itself. */
    Expr restWithQuotes() {
        return rest(all -> all);
    }

    private Expr rest(UnaryOperator<String> change) {
        if (accept('^')) {
            Expr variable = variable();
            expectEnd();
            return variable;
        }
        String rest = text.substring(at);
        at = text.length();
        return string(change.apply(rest));
    }

    /** A variable, or a member of a structure. */
    Expr variable() {
        return variable(word());
    }

    Expr variable(String written) {
        List<Expr> parsed = parse(written);
        Expr variable = parsed.get(0);
        if (variable instanceof Expr.Name name) {
            tokens.noteVariable(name.id());
        } else if (!(variable instanceof Expr.Member)) {
            throw error("needs a variable, not '" + written + "'");
        }
        return variable;
    }

    /** The expressions before the closing bracket, which is taken too. */
    List<Expr> bracketed() {
        int from = at;
        for (int depth = 1; depth > 0; at++) {
            if (at == text.length()) {
                throw error("needs ']'");
            }
            depth += text.charAt(at) == '[' ? 1 : text.charAt(at) == ']' ? -1 : 0;
        }
        String inside = text.substring(from, at - 1);
        return inside.isBlank() ? List.of() : parse(inside);
    }

    /** The expressions in all the text that is left. A caret before one changes nothing. */
    List<Expr> expressions() {
        String rest = text.substring(at).replaceAll("(^|,)\\s*\\^", "$1");
        at = text.length();
        return rest.isBlank() ? List.of() : parse(rest);
    }

    Expr string(String value) {
        return new Expr.Constant(command.at(), Text.of(value));
    }

    SourceException error(String problem) {
        return Tokens.error(ErrorCode.SYNTAX.exception(command.describe() + " " + problem), command);
    }

    private List<Expr> parse(String part) {
        Tokens inner = tokens.fragment(part, command);
        List<Expr> list = new ExpressionParser(inner, new ConstantParser(inner)).list();
        inner.endStatement();
        return list;
    }
}
