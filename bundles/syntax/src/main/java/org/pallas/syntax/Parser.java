package org.pallas.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.value.Text;
import org.pallas.syntax.ExpressionParser.Spacing;
import org.pallas.syntax.Token.Kind;
import org.pallas.syntax.tree.Expr;
import org.pallas.syntax.tree.Position;
import org.pallas.syntax.tree.Source;
import org.pallas.syntax.tree.SourceException;
import org.pallas.syntax.tree.Stmt;

/** Parses a source file into statements. Control flow, assignments and printing are here. */
public final class Parser {
    private static final Set<String> BLOCK_ENDS =
            Set.of("else", "elseif", "endif", "endo", "endfor", "endp", "threadendfor", "threadend", "endata");
    private static final Set<String> OTHER_RESERVED = Set.of("if", "do", "proc", "retp", "goto", "local", "for");

    private final Tokens tokens;
    private final ConstantParser constants;
    private final ExpressionParser expressions;
    private final DefinitionParser definitions;
    private final CommandParser commands;

    private Parser(Source source, ParseContext context) {
        tokens = new Tokens(source, context);
        constants = new ConstantParser(tokens);
        expressions = new ExpressionParser(tokens, constants);
        definitions = new DefinitionParser(this, tokens, expressions, constants);
        commands = new CommandParser(tokens, expressions);
    }

    /** The statements of a file and of those it includes. The first fault is thrown as a {@link SourceException}. */
    public static List<Stmt> parse(Source source, ParseContext context) {
        Parser parser = new Parser(source, context);
        try {
            List<Stmt> statements = parser.block();
            if (parser.tokens.peek().kind() != Kind.END) {
                Token stray = parser.tokens.peek();
                throw Tokens.error(ErrorCode.SYNTAX.exception(stray.describe() + " closes nothing"), stray);
            }
            return statements;
        } catch (SourceException placed) {
            throw placed;
        } catch (GaussException error) {
            throw Tokens.error(error, parser.tokens.last());
        }
    }

    /** The words of the language that are not functions. */
    public static List<String> words() {
        return List.of(("#define #definecs #else #endif #if #ifdef #ifdos #iflight #ifndef #ifos2win #ifunix #include "
                        + "#includedir #linesoff #lineson #srcfile #srcline #undef __FILE_DIR and array break "
                        + "call chdir clear clearg closeall compile continue create dataloop declare delete "
                        + "dlibrary dllcall do dos drop else elseif end endata endfor endif endo endp eq eqv "
                        + "errorlog errorlogat extern external fn for format ge gosub goto gt if keep keyword "
                        + "le let lib library listwise load loadarray loadf loadk loadm loadp loads local "
                        + "locate loopnextindex lprint lt make matrix msym ne new not open or output outtyp "
                        + "outwidth pop print printdos proc retp return rndcon rndmult rndseed run save saveall "
                        + "scalar screen select setarray shell show sparse stop string struct system "
                        + "threadBegin threadEnd threadendfor threadfor threadJoin threadStat trace trap until "
                        + "use varindxi vector warninglog warninglogat while xor")
                .split(" "));
    }

    static boolean isReserved(Token word) {
        return BLOCK_ENDS.contains(word.key()) || OTHER_RESERVED.contains(word.key());
    }

    /** The statements up to a word that ends a block, or the end of the file. */
    List<Stmt> block() {
        tokens.enter();
        List<Stmt> statements = new ArrayList<>();
        while (tokens.peek().kind() != Kind.END
                && !BLOCK_ENDS.contains(tokens.peek().key())) {
            if (!tokens.accept(";")) {
                statements.add(statement());
            }
        }
        tokens.leave();
        return statements;
    }

    /** Takes the word that closes a block, or says which opening word lacks it. */
    Token close(String word, Token opener) {
        if (!tokens.at(word)) {
            ErrorCode code = word.equals("endp") ? ErrorCode.PROC_WITHOUT_ENDP : ErrorCode.SYNTAX;
            Token found = tokens.peek();
            throw Tokens.error(
                    code.exception("the " + opener.describe() + " on line "
                            + opener.at().line() + " needs '" + word + "' before " + found.describe()),
                    found.kind() == Kind.END ? opener : found);
        }
        Token closer = tokens.next();
        tokens.endStatement();
        return closer;
    }

    Stmt statement() {
        Token first = tokens.peek();
        if (first.isName() && tokens.peek(1).is(":")) {
            tokens.next();
            tokens.next();
            return new Stmt.Label(first.at(), first.text());
        }
        if (startsAssignment()) {
            return ended(assignment());
        }
        if (first.is("?")) {
            return print(tokens.next(), false);
        }
        if (first.is(">")) {
            Expr command = new RawArguments(tokens, tokens.next()).rest();
            return ended(new Stmt.Discard(first.at(), Expr.Call.of(first.at(), "$dos", command)));
        }
        Stmt statement = first.isName() ? compound(first) : null;
        if (statement != null) {
            return statement;
        }
        if (first.isName() && tokens.isKeyword(first)) {
            tokens.next();
            Expr argument = new Expr.Constant(first.at(), Text.of(tokens.rawAfter(first)));
            return ended(new Stmt.Discard(first.at(), Expr.Call.of(first.at(), first.text(), argument)));
        }
        statement = first.isName() ? simple(first) : null;
        return statement != null ? ended(statement) : print(first, true);
    }

    private Stmt ended(Stmt statement) {
        tokens.endStatement();
        return statement;
    }

    /** A statement that takes its own semicolons, or null. */
    private @Nullable Stmt compound(Token word) {
        return switch (word.key()) {
            case "if" -> conditional(tokens.next());
            case "do" -> doLoop(tokens.next());
            case "for", "threadfor" -> forLoop(tokens.next());
            case "threadbegin", "threadstat" -> threads(word);
            case "print", "lprint" -> print(tokens.next(), false);
            case "proc", "keyword" -> definitions.routine(tokens.next());
            case "dataloop" -> new DataLoopParser(this, tokens, expressions).parse(tokens.next());
            default -> null;
        };
    }

    /** A statement up to its semicolon, or null if the word starts none. */
    private @Nullable Stmt simple(Token word) {
        Position at = word.at();
        return switch (word.key()) {
            case "break", "continue" -> new Stmt.LoopExit(at, tokens.next().is("break"));
            case "goto", "gosub" -> {
                tokens.next();
                yield new Stmt.Jump(at, tokens.expectName().text(), expressions.optionalArguments(), word.is("gosub"));
            }
            case "return" -> new Stmt.Return(tokens.next().at(), expressions.optionalArguments());
            case "retp" -> new Stmt.Retp(tokens.next().at(), returned());
            case "pop" -> new Stmt.Pop(tokens.next().at(), expressions.target());
            case "call" -> new Stmt.Discard(tokens.next().at(), expressions.expression());
            default -> {
                Stmt definition = definitions.parse(word);
                yield definition != null ? definition : commands.parse(word);
            }
        };
    }

    /** The values of a {@code retp}. Its parentheses may also be part of one expression, as in {@code retp(a)*b}. */
    private List<Expr> returned() {
        if (tokens.atStatementEnd()
                || (tokens.at("(")
                        && (tokens.opensArgumentList() || tokens.peek(1).is("...")))) {
            return expressions.optionalArguments();
        }
        return List.of(expressions.expression());
    }

    private boolean startsAssignment() {
        if (tokens.at("{")) {
            return tokens.peek(tokens.closing(0) + 1).is("=");
        }
        int at = tokens.at("*") ? 1 : 0;
        if (!tokens.peek(at).isName() || isReserved(tokens.peek(at))) {
            return false;
        }
        at++;
        while (true) {
            Token token = tokens.peek(at);
            if (token.is("[")) {
                at = tokens.closing(at) + 1;
            } else if ((token.is(".") || token.is("->")) && tokens.peek(at + 1).isName()) {
                at += 2;
            } else {
                return token.is("=");
            }
        }
    }

    private Stmt assignment() {
        Position at = tokens.peek().at();
        if (tokens.accept("{")) {
            List<Expr> targets = new ArrayList<>();
            do {
                targets.add(expressions.target());
                tokens.accept(",");
            } while (!tokens.accept("}"));
            tokens.expect("=");
            return new Stmt.MultiAssign(at, targets, expressions.expression());
        }
        Expr target = expressions.target();
        tokens.expect("=");
        if (tokens.at("{")) {
            Token after = tokens.peek(tokens.closing(0) + 1);
            if (after.is(";") || after.kind() == Kind.END) {
                return new Stmt.Assign(at, target, new Expr.Constant(at, constants.value(true, null, false)));
            }
        }
        Expr value = expressions.expression();
        if (!tokens.atStatementEnd()
                && tokens.peek().kind() != Kind.ERROR
                && tokens.peek().kind() != Kind.SYMBOL) {
            throw Tokens.error(
                    ErrorCode.OPERATOR_MISSING.exception(
                            "found " + tokens.peek().describe() + "; is a semicolon missing before it?"),
                    tokens.peek());
        }
        return new Stmt.Assign(at, target, value);
    }

    private Stmt print(Token start, boolean implicit) {
        String flags = implicit ? "" : commands.flags();
        List<Stmt.PrintItem> items = new ArrayList<>();
        while (!tokens.atStatementEnd()) {
            boolean characters = tokens.accept("$");
            items.add(new Stmt.PrintItem(expressions.expression(Spacing.PRINT), characters));
            tokens.accept(",");
        }
        tokens.endStatement();
        boolean sameLine = tokens.at(";") && !tokens.peek().spaceBefore();
        return new Stmt.Print(start.at(), flags, items, !sameLine, implicit);
    }

    private Stmt conditional(Token start) {
        List<Stmt.Branch> branches = new ArrayList<>();
        Token word = start;
        do {
            Expr condition = expressions.expression();
            tokens.endStatement();
            branches.add(new Stmt.Branch(word.at(), condition, block()));
            word = tokens.peek();
        } while (tokens.accept("elseif"));
        List<Stmt> otherwise = tokens.accept("else") ? block() : List.of();
        while (tokens.accept("else")) {
            // Published libraries have a second else, which nothing can reach.
            block();
        }
        close("endif", start);
        return new Stmt.If(start.at(), branches, otherwise);
    }

    private Stmt doLoop(Token start) {
        boolean until = tokens.accept("until");
        if (!until && !tokens.accept("while")) {
            throw tokens.unexpected("'while' or 'until'");
        }
        Expr condition = expressions.expression();
        tokens.endStatement();
        List<Stmt> body = block();
        close("endo", start);
        return new Stmt.Do(start.at(), condition, until, body);
    }

    private Stmt forLoop(Token start) {
        String counter = tokens.expectName().text();
        tokens.noteVariable(counter);
        List<Expr> limits = expressions.optionalArguments();
        if (limits.size() != 3) {
            throw Tokens.error(ErrorCode.SYNTAX.exception("write " + start.key() + " i (start, stop, step);"), start);
        }
        tokens.endStatement();
        List<Stmt> body = block();
        boolean threaded = start.is("threadfor");
        close(threaded ? "threadendfor" : "endfor", start);
        return new Stmt.For(start.at(), counter, limits.get(0), limits.get(1), limits.get(2), body, threaded);
    }

    private Stmt threads(Token start) {
        List<List<Stmt>> blocks = new ArrayList<>();
        while (tokens.at("threadstat") || tokens.at("threadbegin") || tokens.at(";")) {
            Token word = tokens.next();
            if (word.is("threadstat")) {
                tokens.enter();
                blocks.add(List.of(statement()));
                tokens.leave();
            } else if (word.is("threadbegin")) {
                blocks.add(block());
                close("threadend", word);
            }
        }
        close("threadjoin", start);
        return new Stmt.Threads(start.at(), blocks);
    }
}
