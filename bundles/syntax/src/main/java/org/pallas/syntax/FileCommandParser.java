package org.pallas.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.syntax.tree.Expr;
import org.pallas.syntax.tree.Position;
import org.pallas.syntax.tree.Stmt;

/** Parses the commands whose arguments are file names or other raw text. */
final class FileCommandParser {
    private static final Set<String> COMMANDS = Set.of(
            ("load loadm loads loadarray loadp loadf loadk save open create output screen library use run compile "
                            + "saveall dos shell chdir msym delete show lib dlibrary")
                    .split(" "));

    private final Tokens tokens;
    private final Token word;
    private final Position at;
    private final RawArguments raw;

    private FileCommandParser(Tokens tokens, Token word) {
        this.tokens = tokens;
        this.word = word;
        this.at = word.at();
        this.raw = new RawArguments(tokens, word);
    }

    /** The command that the next word starts, up to its semicolon, or null. */
    static @Nullable Stmt parse(Tokens tokens, Token word) {
        // Alone, a name that the program assigns prints that variable.
        if (!COMMANDS.contains(word.key())
                || (tokens.isVariable(word) && !tokens.peek(1).isName())) {
            return null;
        }
        FileCommandParser parser = new FileCommandParser(tokens, tokens.next());
        Stmt command = parser.command();
        parser.raw.expectEnd();
        return command;
    }

    private Stmt command() {
        return switch (word.key()) {
            case "load", "loadm" -> load("m");
            case "loads" -> load("s");
            case "loadarray" -> load("array");
            case "loadp", "loadf", "loadk" -> load("p");
            case "save" -> save();
            case "open" -> open();
            case "create" -> create();
            case "output" -> output();
            case "screen" -> call(raw.string(raw.word().toLowerCase(Locale.ROOT)));
            case "library" -> library();
            case "use" -> new Stmt.Use(at, raw.word());
            case "run" -> call(raw.string(raw.flags()), raw.rest());
            case "compile" -> call(raw.literal(), raw.atEnd() ? raw.string("") : raw.literal());
            case "dlibrary" -> call(raw.restWithQuotes());
            default -> call(raw.rest());
        };
    }

    private Stmt call(Expr... arguments) {
        return CommandParser.call(word, List.of(arguments));
    }

    private Stmt discard(String builtin, Expr... arguments) {
        return new Stmt.Discard(at, Expr.Call.of(at, builtin, arguments));
    }

    private Expr path() {
        return raw.atEnd() ? raw.string("") : raw.literal();
    }

    private Stmt load(String kind) {
        List<Stmt> steps = new ArrayList<>();
        if (raw.acceptSetting("path")) {
            steps.add(discard("$loadpath", raw.string(kind), path()));
            raw.accept(',');
        }
        while (!raw.atEnd()) {
            String name = raw.word();
            List<Expr> shape = raw.accept('[') ? raw.bracketed() : null;
            Expr file = raw.accept('=') ? raw.literal() : raw.string(name);
            if (kind.equals("p")) {
                steps.add(discard("$loadprocedure", raw.string(name), file));
            } else if (shape == null) {
                steps.add(new Stmt.Assign(at, raw.variable(name), Expr.Call.of(at, "$load", raw.string(kind), file)));
            } else {
                List<Expr> arguments = new ArrayList<>(List.of(file));
                arguments.addAll(shape);
                if (shape.size() == 1) {
                    arguments.add(new Expr.Constant(at, Matrix.scalar(1)));
                }
                steps.add(new Stmt.Assign(at, raw.variable(name), new Expr.Call(at, "$loadtext", arguments, Map.of())));
            }
            raw.accept(',');
        }
        return new Stmt.Block(at, steps);
    }

    private Stmt save() {
        Expr flags = raw.string(raw.flags());
        List<Stmt> steps = new ArrayList<>();
        if (raw.acceptSetting("path")) {
            steps.add(discard("$savepath", path()));
            raw.accept(',');
        }
        while (!raw.atEnd()) {
            Expr file = raw.literal();
            Expr variable;
            if (raw.accept('=')) {
                variable = raw.variable();
            } else if (file instanceof Expr.Constant constant && constant.value() instanceof Text name) {
                variable = raw.variable(name.value());
            } else {
                throw raw.error("needs '= variable' after a ^name");
            }
            steps.add(call(flags, file, variable));
            raw.accept(',');
        }
        return new Stmt.Block(at, steps);
    }

    private Stmt open() {
        Expr handle = raw.variable();
        raw.expect('=');
        List<Expr> arguments = new ArrayList<>(List.of(Expr.Call.of(at, "$orzero", handle), raw.literal()));
        arguments.add(raw.string(raw.acceptWord("for") ? raw.word().toLowerCase(Locale.ROOT) : "read"));
        if (raw.acceptWord("varindxi") || raw.acceptWord("varindx")) {
            arguments.addAll(raw.atEnd() ? List.of(new Expr.Constant(at, Matrix.scalar(0))) : raw.expressions());
        }
        return new Stmt.Assign(at, handle, new Expr.Call(at, "$open", arguments, Map.of()));
    }

    private Stmt create() {
        String flags = raw.flags() + (raw.acceptWord("complex") ? " complex" : "");
        Expr handle = raw.variable();
        raw.expect('=');
        List<Expr> arguments =
                new ArrayList<>(List.of(Expr.Call.of(at, "$orzero", handle), raw.string(flags.strip()), raw.literal()));
        boolean using = raw.acceptWord("using");
        if (!using && !raw.acceptWord("with")) {
            throw raw.error("needs 'with' or 'using'");
        }
        arguments.add(raw.literal());
        if (!using) {
            raw.expect(',');
            arguments.addAll(raw.expressions());
        }
        return new Stmt.Assign(at, handle, new Expr.Call(at, using ? "$createusing" : "$create", arguments, Map.of()));
    }

    private Stmt output() {
        Expr file = raw.string("");
        String mode = "";
        while (!raw.atEnd()) {
            if (raw.acceptSetting("file")) {
                file = raw.literal();
            } else if (!raw.accept(',')) {
                mode = raw.word().toLowerCase(Locale.ROOT);
                if (!List.of("on", "off", "reset").contains(mode)) {
                    throw raw.error("takes file = name, and on, off or reset, not '" + mode + "'");
                }
            }
        }
        return call(file, raw.string(mode));
    }

    private Stmt library() {
        raw.flags();
        List<String> names = new ArrayList<>();
        while (!raw.atEnd()) {
            names.add(raw.word());
            if (!raw.accept(',') && names.get(names.size() - 1).isEmpty()) {
                throw raw.error("needs the names of libraries");
            }
        }
        if (names.isEmpty()) {
            return call();
        }
        tokens.context().useLibraries(names, at);
        return new Stmt.Block(at, List.of());
    }
}
