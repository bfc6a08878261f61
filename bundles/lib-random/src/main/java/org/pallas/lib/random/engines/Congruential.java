package org.pallas.lib.random.engines;

/** The linear congruential generator of GAUSS 9 and earlier. */
public final class Congruential implements Generator {
    private final int multiplier;
    private final int constant;
    private final int firstSeed;
    private int seed;

    /** A stream that stands at a seed, and remembers the one it began with. */
    public Congruential(int seed, int multiplier, int constant, int firstSeed) {
        this.seed = seed;
        this.multiplier = multiplier;
        this.constant = constant;
        this.firstSeed = firstSeed;
    }

    /** The stream of a seed under GAUSS's default multiplier and constant. */
    public static Congruential standard(int seed) {
        return new Congruential(seed, 1664525, 1013904223, seed);
    }

    /** A stream with the same constants, from another seed. */
    public Congruential from(int newSeed) {
        return new Congruential(newSeed, multiplier, constant, newSeed);
    }

    /** The same stream with another multiplier. */
    public Congruential withMultiplier(int value) {
        return new Congruential(seed, value, constant, firstSeed);
    }

    /** The same stream with another additive constant. */
    public Congruential withConstant(int value) {
        return new Congruential(seed, multiplier, value, firstSeed);
    }

    @Override
    public double uniform() {
        seed = multiplier * seed + constant;
        return States.unsigned(seed) * 0x1p-32;
    }

    @Override
    public void fill(double[] target, int count) {
        int current = seed;
        for (int i = 0; i < count; i++) {
            current = multiplier * current + constant;
            target[i] = States.unsigned(current) * 0x1p-32;
        }
        seed = current;
    }

    @Override
    public double[] state() {
        return new double[] {
            States.unsigned(seed), States.unsigned(multiplier), States.unsigned(constant), States.unsigned(firstSeed)
        };
    }
}
