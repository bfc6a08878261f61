package org.pallas.engine.exec;

import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Value;
import org.pallas.engine.ops.Pieces;

/** A local variable, a loop counter or a temporary: a slot of the frame. */
public final class Local extends Variable {
    private final String name;
    private final int slot;

    /** The variable in a slot. */
    public Local(String name, int slot) {
        this.name = name;
        this.slot = slot;
    }

    /** Its slot. */
    public int slot() {
        return slot;
    }

    @Override
    public @Nullable Value find(Frame frame) {
        return frame.get(slot);
    }

    @Override
    public @Nullable Value peek(Frame frame) {
        return frame.boxed(slot);
    }

    @Override
    public void put(Frame frame, Value value) {
        frame.put(slot, value);
    }

    @Override
    public void setNumber(Frame frame, double number) {
        frame.setNumber(slot, number);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable Pieces pieces(Frame frame) {
        return frame.pieces(slot);
    }

    @Override
    public void putPieces(Frame frame, Pieces pieces) {
        frame.putPieces(slot, pieces);
    }
}
