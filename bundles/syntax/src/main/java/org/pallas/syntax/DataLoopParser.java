package org.pallas.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.syntax.tree.Expr;
import org.pallas.syntax.tree.Operator;
import org.pallas.syntax.tree.Position;
import org.pallas.syntax.tree.Stmt;

/** Translates a {@code dataloop} into a loop over blocks of rows. The statements keep the lines they were written on. */
final class DataLoopParser {
    /** What {@code code} gives a row that meets none of its conditions. */
    private static final double DEFAULT_CODE = 999;

    private final Parser statements;
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Set<String> externs = new HashSet<>();
    private final List<Stmt> setup = new ArrayList<>();
    private final List<Stmt> body = new ArrayList<>();

    DataLoopParser(Parser statements, Tokens tokens, ExpressionParser expressions) {
        this.statements = statements;
        this.tokens = tokens;
        this.expressions = expressions;
    }

    Stmt parse(Token word) {
        Position at = word.at();
        RawArguments files = new RawArguments(tokens, word);
        setup.add(step(at, "open", files.literal(), files.literal()));
        files.expectEnd();
        while (!tokens.at("endata") && tokens.peek().kind() != Token.Kind.END) {
            if (tokens.accept("#")) {
                body.add(statements.statement());
            } else if (!tokens.accept(";")) {
                statement(tokens.expectName());
                tokens.endStatement();
            }
        }
        Position end = statements.close("endata", word).at();
        body.add(step(end, "write"));
        setup.add(new Stmt.Do(at, Expr.Call.of(at, "$dataloopread"), false, body));
        setup.add(step(end, "close"));
        return new Stmt.Block(at, setup);
    }

    private void statement(Token word) {
        Position at = word.at();
        if (tokens.accept("=")) {
            body.add(step(at, "set", text(word), text(at, "assign"), text(at, ""), expression()));
            return;
        }
        switch (word.key()) {
            case "extern" -> names().forEach(name -> externs.add(name.key()));
            case "keep", "drop" -> names().forEach(name -> body.add(step(name.at(), word.key(), text(name))));
            case "select" -> body.add(step(at, "select", expression()));
            case "delete" -> body.add(step(at, "select", new Expr.Unary(at, Operator.DOT_NOT, expression())));
            case "make", "vector" -> {
                Expr type = type(at);
                Expr name = text(tokens.expectName());
                tokens.expect("=");
                body.add(step(at, "set", name, text(at, "make"), type, expression()));
            }
            case "code", "recode" -> code(word);
            case "outtyp" -> setup.add(step(at, "precision", expressions.expression()));
            case "listwise" -> {
                List<Token> stages = names();
                if (stages.isEmpty()) {
                    setup.add(step(at, "listwise", text(at, "read")));
                }
                stages.forEach(stage -> setup.add(step(at, "listwise", text(stage))));
            }
            case "lag" -> lags(at);
            default ->
                throw Tokens.error(
                        ErrorCode.SYNTAX.exception(word.describe()
                                + " is not a data loop statement; put # and a space before ordinary GAUSS"),
                        word);
        }
    }

    private void lags(Position at) {
        while (!tokens.atStatementEnd()) {
            Expr name = text(tokens.expectName());
            Expr source = tokens.accept("=") ? text(tokens.expectName()) : name;
            tokens.expect(":");
            setup.add(step(at, "lag", name, source, expressions.expression()));
            tokens.accept(",");
        }
    }

    private void code(Token word) {
        Position at = word.at();
        Expr type = type(at);
        Token name = tokens.expectName();
        List<Expr> arguments = new ArrayList<>();
        if (word.is("recode")) {
            arguments.add(column(name.at(), name.text()));
        } else {
            arguments.add(tokens.accept("default") ? expression() : new Expr.Constant(at, Matrix.scalar(DEFAULT_CODE)));
        }
        tokens.expect("with");
        do {
            arguments.add(expression());
            tokens.expect("for");
            arguments.add(expression());
        } while (tokens.accept(",") && !tokens.atStatementEnd());
        Expr values = new Expr.Call(at, "$dataloopcode", arguments, Map.of());
        body.add(step(at, "set", text(name), text(at, word.is("code") ? "make" : "replace"), type, values));
    }

    private Expr type(Position at) {
        return text(at, tokens.at("$") || tokens.at("#") ? tokens.next().text() : "");
    }

    private List<Token> names() {
        List<Token> names = new ArrayList<>();
        while (!tokens.atStatementEnd()) {
            names.add(tokens.expectName());
            tokens.accept(",");
        }
        return names;
    }

    private Expr expression() {
        return translate(expressions.expression());
    }

    /** Names become columns, and operators work element by element. */
    private Expr translate(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return externs.contains(name.id().toLowerCase(Locale.ROOT)) ? name : column(name.at(), name.id());
        }
        if (expr instanceof Expr.Unary unary) {
            return new Expr.Unary(unary.at(), unary.op().dotted(), translate(unary.operand()));
        }
        if (expr instanceof Expr.Binary binary) {
            Operator op =
                    switch (binary.op()) {
                        case MULTIPLY -> Operator.DOT_MULTIPLY;
                        case DIVIDE -> Operator.DOT_DIVIDE;
                        default -> binary.op().dotted();
                    };
            return new Expr.Binary(binary.at(), op, translate(binary.left()), translate(binary.right()));
        }
        if (expr instanceof Expr.Call call) {
            return new Expr.Call(call.at(), call.callee(), translate(call.arguments()), call.named());
        }
        if (expr instanceof Expr.Index index) {
            List<List<Expr>> dimensions =
                    index.dimensions().stream().map(this::translate).toList();
            return new Expr.Index(index.at(), translate(index.target()), dimensions);
        }
        if (expr instanceof Expr.Range range) {
            return new Expr.Range(range.at(), translate(range.start()), range.step(), translate(range.end()));
        }
        return expr;
    }

    private List<Expr> translate(List<Expr> list) {
        return list.stream().map(this::translate).toList();
    }

    private static Expr column(Position at, String name) {
        return Expr.Call.of(at, "$dataloopcolumn", text(at, name));
    }

    private static Stmt step(Position at, String name, Expr... arguments) {
        return new Stmt.Discard(at, Expr.Call.of(at, "$dataloop" + name, arguments));
    }

    private static Expr text(Token name) {
        return text(name.at(), name.text());
    }

    private static Expr text(Position at, String value) {
        return new Expr.Constant(at, Text.of(value));
    }
}
