package org.pallas.engine.threads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.pallas.api.SplittableState;
import org.pallas.engine.exec.Context;

/** What the threads of one loop share: the streams split for them, and their output, which comes out in order. */
final class ThreadGroupState {
    final Context parent;
    private final Map<Class<?>, LongFunction<? extends SplittableState>> splits = new HashMap<>();
    private final Map<Integer, List<Runnable>> waiting = new HashMap<>();
    private int nextToPrint;

    ThreadGroupState(Context parent) {
        this.parent = parent;
    }

    /** The state of an iteration: its own if the state can be split, and otherwise the workspace's. */
    synchronized <T> T state(Class<T> type, Supplier<T> create, int index) {
        T shared = parent.state(type, create);
        if (!(shared instanceof SplittableState splittable)) {
            return shared;
        }
        return type.cast(splits.computeIfAbsent(type, key -> splittable.split()).apply(index));
    }

    synchronized void finish(int index, List<Runnable> output) {
        waiting.put(index, output);
        for (List<Runnable> due = waiting.remove(nextToPrint); due != null; due = waiting.remove(nextToPrint)) {
            nextToPrint++;
            due.forEach(Runnable::run);
        }
    }
}
