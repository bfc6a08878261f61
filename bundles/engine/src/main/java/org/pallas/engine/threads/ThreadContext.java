package org.pallas.engine.threads;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Console;
import org.pallas.api.Procedure;
import org.pallas.api.Services;
import org.pallas.api.numeric.NumericBackend;
import org.pallas.api.value.StructType;
import org.pallas.api.value.Value;
import org.pallas.engine.exec.Context;

/** The workspace as one iteration of a {@code threadfor}, or one thread block, sees it. */
final class ThreadContext extends Context {
    private final ThreadGroupState group;
    private final Context parent;
    private final int index;
    private final Map<Class<?>, Object> states = new HashMap<>();
    private final DeferredConsole console;

    ThreadContext(ThreadGroupState group, int index) {
        super(group.parent);
        this.group = group;
        this.parent = group.parent;
        this.index = index;
        this.console = new DeferredConsole(parent.console());
    }

    List<Runnable> printed() {
        return console.actions();
    }

    @Override
    public Context root() {
        return parent.root();
    }

    @Override
    public Console console() {
        return console;
    }

    @Override
    public <T> T state(Class<T> type, Supplier<T> create) {
        Object known = states.get(type);
        if (known == null) {
            known = group.state(type, create, index);
            states.put(type, known);
        }
        return type.cast(known);
    }

    @Override
    public Services services() {
        return parent.services();
    }

    @Override
    public NumericBackend backend() {
        return parent.backend();
    }

    @Override
    public @Nullable Value global(String name) {
        return parent.global(name);
    }

    @Override
    public void setGlobal(String name, Value value) {
        parent.setGlobal(name, value);
    }

    @Override
    public Procedure function(String name) {
        return parent.function(name);
    }

    @Override
    public Procedure procedure(String name) {
        return parent.procedure(name);
    }

    @Override
    public Procedure procedure(double pointer) {
        return parent.procedure(pointer);
    }

    @Override
    public StructType structType(String name) {
        return parent.structType(name);
    }

    @Override
    public Path directory() {
        return parent.directory();
    }

    @Override
    public void changeDirectory(Path directory) {
        parent.changeDirectory(directory);
    }

    @Override
    public Path resolve(String fileName) {
        return parent.resolve(fileName);
    }

    @Override
    public Optional<Path> program() {
        return parent.program();
    }

    @Override
    public Optional<String> setting(String key) {
        return parent.setting(key);
    }
}
