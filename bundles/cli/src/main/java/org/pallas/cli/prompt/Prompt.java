package org.pallas.cli.prompt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Console;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.value.Text;
import org.pallas.cli.debug.Debugger;
import org.pallas.engine.ErrorReport;
import org.pallas.engine.Outcome;
import org.pallas.engine.Session;
import org.pallas.engine.host.Catalog;
import org.pallas.syntax.TypedInput;
import org.pallas.syntax.tree.Position;
import org.pallas.syntax.tree.Source;

/** Reads statements and runs them, at a terminal or from a pipe. An error ends only the statements that it is in. */
public final class Prompt {
    /** A word of the prompt and its argument; not an assignment to, or a call of, something with that name. */
    private static final Pattern COMMAND = Pattern.compile(
            "(?is)\\s*(quit|exit|help|config|debug|ed|edit|browse)(?:\\s+([^\\s=(\\[;][^;]*?))?\\s*;?\\s*");

    private final Session session;
    private final Catalog catalog;
    private final Map<String, Consumer<String>> commands;
    private final Path home;
    private final Console console;
    private boolean failed;

    /** A prompt for a session; the commands are those for {@code help} and {@code config}. */
    public Prompt(Session session, Catalog catalog, Map<String, Consumer<String>> commands, Path home) {
        this.session = session;
        this.catalog = catalog;
        this.commands = commands;
        this.home = home;
        this.console = session.workspace().console();
    }

    /** Runs until the input ends or the user quits, and returns the exit status. */
    public int run() {
        if (!console.isTerminal()) {
            return loop(this::readPiped, LineSource.plain(console));
        }
        console.print("Pallas, an independent runtime for the GAUSS language. Type help, or quit.\n");
        try (Editor editor = new Editor(session, catalog, home.resolve("history"))) {
            return loop(editor::readStatements, editor);
        } catch (IOException noEditor) {
            return loop(LineSource.plain(console), LineSource.plain(console));
        }
    }

    private @Nullable String readPiped(String prompt) {
        StringBuilder code = new StringBuilder();
        for (String line = console.readLine(); line != null; line = console.readLine()) {
            code.append(line).append('\n');
            if (isComplete(code.toString())) {
                break;
            }
        }
        return code.isEmpty() ? null : code.toString();
    }

    static boolean isComplete(String input) {
        return COMMAND.matcher(input).matches() || TypedInput.isComplete(input);
    }

    private int loop(LineSource statements, LineSource lines) {
        for (String input = statements.read("(pallas) "); input != null; input = statements.read("(pallas) ")) {
            Matcher command = COMMAND.matcher(input);
            Outcome outcome = command.matches()
                    ? command(
                            command.group(1).toLowerCase(Locale.ROOT),
                            Objects.requireNonNullElse(command.group(2), ""),
                            lines)
                    : session.run(Source.of("<prompt>", input));
            if (console.isTerminal() && console.column() > 0) {
                console.print("\n");
            }
            console.setScreen(true);
            console.flush();
            if (outcome.error() != null) {
                console.printError(ErrorReport.of(outcome.error()));
                failed = !console.isTerminal();
            }
            if (outcome.quit()) {
                return outcome.status() == 0 && failed ? 1 : outcome.status();
            }
        }
        return failed ? 1 : 0;
    }

    private Outcome command(String word, String argument, LineSource lines) {
        String name = argument.replace("\"", "");
        try {
            switch (word) {
                case "quit", "exit" -> {
                    return new Outcome(Outcome.Stage.RUN, null, true, 0);
                }
                case "debug" -> {
                    return debug(name, lines);
                }
                case "ed", "edit" -> edit(session.workspace().resolve(required(word, name)), 1);
                case "browse" -> browse(required(word, name));
                default -> Objects.requireNonNull(commands.get(word)).accept(Text.decode(name));
            }
            return Outcome.FINISHED;
        } catch (GaussException error) {
            return new Outcome(Outcome.Stage.RUN, error, false, 0);
        }
    }

    private static String required(String word, String argument) {
        if (argument.isEmpty()) {
            throw ErrorCode.SYNTAX.exception(word + " needs a name after it");
        }
        return argument;
    }

    private Outcome debug(String file, LineSource lines) {
        session.watch(new Debugger(session.workspace(), lines, true));
        try {
            return session.runFile(required("debug", file));
        } finally {
            session.watch(null);
        }
    }

    /** Lists where the procedures that match a pattern are defined, and opens the file if there is just one. */
    private void browse(String pattern) {
        String regex = "(?i)" + Pattern.quote(pattern).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Stream.concat(session.definedNames().stream(), catalog.functionNames().stream())
                .filter(name -> name.matches(regex))
                .forEach(names::add);
        if (pattern.matches("\\w+") && session.definition(pattern).isPresent()) {
            names.add(pattern);
        }
        if (names.isEmpty()) {
            throw new GaussException(470, "Symbol not found: '" + pattern + "'");
        }
        for (String name : names) {
            Position at = session.definition(name).orElse(null);
            String otherwise = session.workspace().global(name) == null ? "built in; see help " + name : "a variable";
            console.print(name + "  " + (at == null ? otherwise : at.source().name() + ", line " + at.line()) + "\n");
            if (at != null && at.source().path() != null && names.size() == 1 && console.isTerminal()) {
                edit(at.source().path(), at.line());
            }
        }
    }

    private void edit(Path file, int line) {
        if (!console.isTerminal()) {
            throw ErrorCode.CANNOT_OPEN.exception("an editor needs a terminal");
        }
        String editor = Stream.of(System.getenv("VISUAL"), System.getenv("EDITOR"))
                .filter(name -> name != null && !name.isBlank())
                .findFirst()
                .orElse("vi");
        List<String> words = new ArrayList<>(List.of(editor.strip().split("\\s+")));
        if (line > 1) {
            words.add("+" + line);
        }
        words.add(file.toString());
        try {
            console.flush();
            new ProcessBuilder(words).inheritIO().start().waitFor();
        } catch (IOException | InterruptedException failure) {
            throw ErrorCode.CANNOT_OPEN.exception("the editor '" + editor + "'; name yours in the EDITOR variable");
        }
    }
}
