package org.pallas.engine.exec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scalar form of an expression, which is tried first for as long as it mostly works. */
public final class Guess {
    private static final int MAX_CREDIT = 64;

    private final @Nullable Scalar scalar;
    private int credit;
    private boolean worked;

    /** A guess that never works if there is no scalar form. */
    public Guess(@Nullable Scalar scalar) {
        this.scalar = scalar;
        this.credit = scalar == null ? 0 : 4;
    }

    /** The number, or NaN. */
    public double eval(Frame frame) {
        if (credit <= 0 || scalar == null) {
            return Double.NaN;
        }
        double number = Scalar.valueOf(scalar, frame);
        if (Double.isNaN(number)) {
            credit--;
        } else if (credit < MAX_CREDIT) {
            credit += 2;
            worked = true;
        }
        return number;
    }

    /** The scalar form, unless it has never worked in all its tries. */
    public @Nullable Scalar promising() {
        return worked || credit > 0 ? scalar : null;
    }

    /** The scalar forms, or null unless all are promising. */
    public static @Nullable List<Scalar> allPromising(Guess... guesses) {
        List<Scalar> scalars = new ArrayList<>();
        for (Guess guess : guesses) {
            Scalar scalar = guess.promising();
            if (scalar == null) {
                return null;
            }
            scalars.add(scalar);
        }
        return scalars;
    }
}
