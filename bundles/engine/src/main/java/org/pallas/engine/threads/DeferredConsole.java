package org.pallas.engine.threads;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Console;

/** Keeps what a thread prints until the threads before it are done. */
final class DeferredConsole implements Console {
    private final Console console;
    private final List<Runnable> actions = new ArrayList<>();
    private boolean screen;
    private int column;

    DeferredConsole(Console console) {
        this.console = console;
        this.screen = console.screen();
    }

    List<Runnable> actions() {
        return actions;
    }

    @Override
    public void print(String text) {
        int lineEnd = text.lastIndexOf('\n');
        column = lineEnd < 0 ? column + text.length() : text.length() - lineEnd - 1;
        actions.add(() -> console.print(text));
    }

    @Override
    public void printError(String text) {
        actions.add(() -> console.printError(text));
    }

    @Override
    public void control(String escape) {
        actions.add(() -> console.control(escape));
    }

    @Override
    public void flush() {
        actions.add(console::flush);
    }

    @Override
    public int column() {
        return column;
    }

    @Override
    public boolean isTerminal() {
        return false;
    }

    @Override
    public boolean screen() {
        return screen;
    }

    @Override
    public void setScreen(boolean on) {
        screen = on;
        actions.add(() -> console.setScreen(on));
    }

    @Override
    public void setAuxiliary(@Nullable OutputStream stream) {
        actions.add(() -> console.setAuxiliary(stream));
    }

    @Override
    public @Nullable String readLine() {
        return console.readLine();
    }

    @Override
    public boolean hasInput() {
        return console.hasInput();
    }

    @Override
    public int read() {
        return console.read();
    }
}
