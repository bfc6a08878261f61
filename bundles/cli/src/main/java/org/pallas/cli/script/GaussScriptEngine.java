package org.pallas.cli.script;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Console;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.value.Returns;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.engine.Outcome;
import org.pallas.engine.Session;
import org.pallas.engine.StreamConsole;
import org.pallas.syntax.ParseContext;
import org.pallas.syntax.Parser;
import org.pallas.syntax.tree.Source;
import org.pallas.syntax.tree.SourceException;
import org.pallas.syntax.tree.Stmt;

/**
 * One workspace as a script engine. Its own bindings are the workspace's globals; any others are copied in before a
 * script and updated after it. One thread may use it at a time.
 */
public final class GaussScriptEngine extends AbstractScriptEngine implements Invocable, AutoCloseable {
    /** The attribute in which whoever hands out the engine leaves its factory. */
    private static final String FACTORY = "pallas.factory";

    private static final String RESULT = "__result";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Session session;
    private final WorkspaceBindings globals;

    /** An engine for the session that the function makes from a console. */
    public GaussScriptEngine(Function<Console, Session> sessions) {
        session = sessions.apply(new StreamConsole(out, err, InputStream.nullInputStream(), false));
        globals = new WorkspaceBindings(session);
        context.setBindings(globals, ScriptContext.ENGINE_SCOPE);
    }

    /** Runs statements. A script that is one expression, with no semicolon, gives its value and does not print it. */
    @Override
    public @Nullable Object eval(String script, ScriptContext scriptContext) throws ScriptException {
        Bindings given = scriptContext.getBindings(ScriptContext.ENGINE_SCOPE);
        boolean foreign = given != null && !(given instanceof WorkspaceBindings);
        if (foreign) {
            given.forEach(globals::putIfChanged);
        }
        String code = Text.encode(script);
        boolean expression = isExpression(code);
        String name = String.valueOf(Objects.requireNonNullElse(get(FILENAME), "<script>"));
        Outcome outcome = session.run(Source.of(name, expression ? RESULT + " = " + code : code));
        deliver(scriptContext);
        if (outcome.error() != null) {
            throw failure(outcome.error());
        }
        Object result = expression ? globals.remove(RESULT) : null;
        if (foreign) {
            given.putAll(globals);
        }
        return result;
    }

    @Override
    public @Nullable Object eval(Reader reader, ScriptContext scriptContext) throws ScriptException {
        StringWriter script = new StringWriter();
        try {
            reader.transferTo(script);
        } catch (IOException failure) {
            throw new ScriptException(failure);
        }
        return eval(script.toString(), scriptContext);
    }

    private static boolean isExpression(String code) {
        try {
            return !code.strip().endsWith(";")
                    && Parser.parse(Source.of("", code), new ParseContext() {}).stream()
                            .map(statement -> statement instanceof Stmt.Print print
                                    && print.implicit()
                                    && print.items().size() == 1)
                            .toList()
                            .equals(List.of(true));
        } catch (GaussException leftToTheSession) {
            return false;
        }
    }

    /** Calls a procedure or built-in. Several returns come as an array. */
    @Override
    public @Nullable Object invokeFunction(String name, Object... arguments) throws ScriptException {
        Workspace workspace = session.workspace();
        Value[] values = Arrays.stream(arguments).map(Conversions::toGauss).toArray(Value[]::new);
        try {
            Value[] results = Returns.unpack(workspace.procedure(name).invoke(workspace, values));
            Object[] converted = Arrays.stream(results).map(Conversions::toJava).toArray();
            return converted.length == 0 ? null : converted.length == 1 ? converted[0] : converted;
        } catch (GaussException error) {
            throw failure(error);
        } finally {
            deliver(context);
        }
    }

    @Override
    public Object invokeMethod(Object target, String name, Object... arguments) throws NoSuchMethodException {
        throw new NoSuchMethodException("GAUSS has no methods; use invokeFunction");
    }

    @Override
    public <T> @Nullable T getInterface(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.getDeclaringClass() == Object.class
                        ? method.invoke(this, arguments)
                        : invokeFunction(method.getName(), arguments == null ? new Object[0] : arguments)));
    }

    @Override
    public <T> @Nullable T getInterface(Object target, Class<T> type) {
        throw new IllegalArgumentException("GAUSS has no objects; use getInterface(Class)");
    }

    @Override
    public Bindings createBindings() {
        return new SimpleBindings();
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return (ScriptEngineFactory) Objects.requireNonNull(globals.get(FACTORY));
    }

    /** Writes out the workspace's open files and figures. */
    @Override
    public void close() {
        session.close();
    }

    private void deliver(ScriptContext to) throws ScriptException {
        session.workspace().console().flush();
        try {
            deliver(out, to.getWriter());
            deliver(err, to.getErrorWriter());
        } catch (IOException failure) {
            throw new ScriptException(failure);
        }
    }

    private static void deliver(ByteArrayOutputStream bytes, Writer writer) throws IOException {
        writer.write(Text.decode(bytes.toString(StandardCharsets.ISO_8859_1)));
        writer.flush();
        bytes.reset();
    }

    private static ScriptException failure(GaussException error) {
        String message = Text.decode(error.code() + " : " + error.getMessage());
        return error instanceof SourceException placed
                ? new ScriptException(
                        message, placed.at().source().name(), placed.at().line())
                : new ScriptException(message);
    }
}
