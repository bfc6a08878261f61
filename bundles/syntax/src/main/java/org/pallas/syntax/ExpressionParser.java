package org.pallas.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Text;
import org.pallas.syntax.Token.Kind;
import org.pallas.syntax.tree.Expr;
import org.pallas.syntax.tree.Operator;
import org.pallas.syntax.tree.Position;
import org.pallas.syntax.tree.SourceException;

/** Parses expressions, by precedence climbing. */
final class ExpressionParser {
    /** What a space means where an expression is written. */
    enum Spacing {
        /** Nothing. */
        FREE,
        /** It separates indices. */
        INDEX,
        /** It separates items, and {@code a -b} is two of them. */
        PRINT
    }

    private final Tokens tokens;
    private final ConstantParser constants;

    ExpressionParser(Tokens tokens, ConstantParser constants) {
        this.tokens = tokens;
        this.constants = constants;
    }

    Expr expression() {
        return expression(Spacing.FREE);
    }

    Expr expression(Spacing spacing) {
        Expr start = binary(0, spacing);
        if (!tokens.at(":")) {
            return start;
        }
        Position at = tokens.next().at();
        Expr second = binary(0, spacing);
        return tokens.accept(":")
                ? new Expr.Range(at, start, second, binary(0, spacing))
                : new Expr.Range(at, start, null, second);
    }

    /** Expressions between commas. */
    List<Expr> list() {
        List<Expr> items = new ArrayList<>();
        do {
            items.add(tokens.at("...") ? new Expr.Dots(tokens.next().at()) : expression());
        } while (tokens.accept(","));
        return items;
    }

    /** A list in parentheses, which may be empty or absent. */
    List<Expr> optionalArguments() {
        if (!tokens.accept("(")) {
            return List.of();
        }
        List<Expr> items = tokens.at(")") ? List.of() : list();
        tokens.expect(")");
        return items;
    }

    /** What can be assigned to: a name with any indices and members. */
    Expr target() {
        if (tokens.at("*")) {
            tokens.enter();
            Expr pointer = new Expr.Dereference(tokens.next().at(), target());
            tokens.leave();
            return pointer;
        }
        Token name = tokens.expectName();
        tokens.noteVariable(name.text());
        return selections(new Expr.Name(name.at(), name.text()));
    }

    private Expr binary(int minPrecedence, Spacing spacing) {
        tokens.enter();
        Expr left = prefix(spacing);
        while (true) {
            Token token = tokens.peek();
            boolean implicit = tokens.followsTranspose() && startsFactor(token, spacing);
            boolean sparse = token.key().startsWith(".sp");
            Operator op =
                    implicit ? Operator.MULTIPLY : Operator.binary(token.key().replace(".sp", "."));
            if (op == null || op.precedence() < minPrecedence || startsSignedItem(op, spacing)) {
                tokens.leave();
                return left;
            }
            if (!implicit) {
                tokens.next();
            }
            Expr right = binary(op.precedence() + 1, spacing);
            left = sparse
                    ? Expr.Call.of(
                            token.at(),
                            "$sparseoperator",
                            new Expr.Constant(token.at(), Text.of(token.key())),
                            left,
                            right)
                    : new Expr.Binary(token.at(), op, left, right);
        }
    }

    private static boolean startsFactor(Token token, Spacing spacing) {
        if (spacing != Spacing.FREE && token.spaceBefore()) {
            return false;
        }
        return token.kind() == Kind.NUMBER || token.is("(") || (token.isName() && Operator.binary(token.key()) == null);
    }

    private boolean startsSignedItem(Operator op, Spacing spacing) {
        return spacing == Spacing.PRINT
                && (op == Operator.ADD || op == Operator.SUBTRACT)
                && tokens.peek().spaceBefore()
                && !tokens.peek(1).spaceBefore();
    }

    private Expr prefix(Spacing spacing) {
        Token token = tokens.peek();
        Operator op =
                switch (token.key()) {
                    case "-", "+" -> Operator.NEGATE;
                    case "not" -> Operator.NOT;
                    case ".not" -> Operator.DOT_NOT;
                    default -> null;
                };
        if (op != null) {
            tokens.next();
            Expr operand = binary(op.precedence(), spacing);
            return token.is("+") ? operand : new Expr.Unary(token.at(), op, operand);
        }
        if (token.is("&") || token.is("*")) {
            tokens.next();
            if (!tokens.peek().isName()) {
                throw missingOperand(token);
            }
            Token name = tokens.next();
            Expr target = selections(new Expr.Name(name.at(), name.text()));
            return token.is("&") ? new Expr.AddressOf(token.at(), target) : new Expr.Dereference(token.at(), target);
        }
        return postfix(primary(spacing));
    }

    private Expr postfix(Expr operand) {
        Expr result = selections(operand);
        while (true) {
            Operator op =
                    switch (tokens.peek().key()) {
                        case "'" -> Operator.TRANSPOSE;
                        case ".'" -> Operator.BOOKKEEPING_TRANSPOSE;
                        case "!" -> Operator.FACTORIAL;
                        default -> null;
                    };
            if (op == null) {
                return result;
            }
            result = selections(new Expr.Unary(tokens.next().at(), op, result));
        }
    }

    private Expr selections(Expr base) {
        Expr result = base;
        while (true) {
            Token token = tokens.peek();
            if (token.is("[")) {
                result = new Expr.Index(token.at(), result, dimensions());
            } else if (token.is("->") || (token.is(".") && tokens.peek(1).isName())) {
                tokens.next();
                Token name = tokens.expectName();
                result = new Expr.Member(name.at(), result, name.text());
            } else {
                return result;
            }
        }
    }

    private List<List<Expr>> dimensions() {
        tokens.expect("[");
        List<List<Expr>> dimensions = new ArrayList<>();
        do {
            List<Expr> items = new ArrayList<>();
            if (!tokens.accept(".")) {
                do {
                    items.add(expression(Spacing.INDEX));
                } while (!tokens.at(",") && !tokens.at("]") && !tokens.at(")") && !tokens.atStatementEnd());
            }
            dimensions.add(items);
        } while (tokens.accept(","));
        tokens.expect("]");
        return dimensions;
    }

    private Expr primary(Spacing spacing) {
        Token token = tokens.peek();
        if (token.kind() == Kind.NUMBER) {
            return new Expr.Constant(token.at(), constants.number(tokens.next()));
        }
        if (token.kind() == Kind.STRING) {
            return new Expr.Constant(token.at(), Text.of(tokens.next().text()));
        }
        if (token.is("{")) {
            return new Expr.Constant(token.at(), constants.bracesInExpression());
        }
        if (tokens.accept("(")) {
            Expr inner = expression();
            tokens.expect(")");
            return inner;
        }
        if (!token.isName() || Parser.isReserved(token)) {
            throw missingOperand(token);
        }
        tokens.next();
        boolean separate = spacing != Spacing.FREE
                && tokens.at("(")
                && tokens.peek().spaceBefore()
                && !tokens.isFunction(token)
                && !tokens.opensArgumentList();
        return tokens.at("(") && !separate ? call(token) : new Expr.Name(token.at(), token.text());
    }

    private Expr call(Token name) {
        tokens.expect("(");
        List<Expr> arguments = new ArrayList<>();
        Map<String, Expr> named = new LinkedHashMap<>();
        if (!tokens.at(")")) {
            do {
                if (tokens.peek().isName() && tokens.peek(1).is("=")) {
                    Token key = tokens.next();
                    tokens.next();
                    if (named.put(key.key(), expression()) != null) {
                        throw Tokens.error(ErrorCode.SYNTAX.exception(key.describe() + " is given twice"), key);
                    }
                } else if (!named.isEmpty()) {
                    throw tokens.unexpected("name = value, as in the argument before");
                } else {
                    arguments.add(tokens.at("...") ? new Expr.Dots(tokens.next().at()) : expression());
                }
            } while (tokens.accept(","));
        }
        tokens.expect(")");
        return new Expr.Call(name.at(), name.text(), arguments, named);
    }

    private SourceException missingOperand(Token token) {
        return token.kind() == Kind.ERROR
                ? tokens.unexpected("")
                : Tokens.error(ErrorCode.OPERAND_MISSING.exception("found " + token.describe()), token);
    }
}
