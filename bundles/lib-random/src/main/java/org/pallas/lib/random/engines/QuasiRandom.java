package org.pallas.lib.random.engines;

import org.pallas.api.ErrorCode;

/** Sobol and Niederreiter points in Gray code order, one coordinate at a time, leaving out the origin. */
final class QuasiRandom implements Generator {
    private static final int BITS = 31;
    private static final int NIEDERREITER_DIMENSIONS = 318;

    /** The primitive polynomials of Bratley and Fox's Sobol sequence, for the second dimension on. */
    private static final int[] POLYNOMIALS = {
        3, 7, 11, 13, 19, 25, 37, 59, 47, 61, 55, 41, 67, 97, 91, 109, 103, 115, 131, 193, 137, 145, 143, 241, 157, 185,
        167, 229, 171, 213, 191, 253, 203, 211, 239, 247, 285, 369, 299
    };

    /** Their second, third and later initial numbers. Each row ends at the last dimension. */
    private static final int[][] INITIAL = {
        {
            1, 3, 1, 3, 1, 3, 3, 1, 3, 1, 3, 1, 3, 1, 1, 3, 1, 3, 1, 3, 1, 3, 3, 1, 3, 1, 3, 1, 3, 1, 1, 3, 1, 3, 1, 3,
            1, 3
        },
        {7, 5, 1, 3, 3, 7, 5, 5, 7, 7, 1, 3, 3, 7, 5, 1, 1, 5, 3, 3, 1, 7, 5, 1, 3, 3, 7, 5, 1, 1, 5, 7, 7, 5, 1, 3, 3},
        {
            1, 7, 9, 13, 11, 1, 3, 7, 9, 5, 13, 13, 11, 3, 15, 5, 3, 15, 7, 9, 13, 9, 1, 11, 7, 5, 15, 1, 15, 11, 5, 3,
            1, 7, 9
        },
        {
            9, 3, 27, 15, 29, 21, 23, 19, 11, 25, 7, 13, 17, 1, 25, 29, 3, 31, 11, 5, 23, 27, 19, 21, 5, 1, 17, 13, 7,
            15, 9, 31, 9
        },
        {37, 33, 7, 5, 11, 39, 63, 27, 17, 15, 23, 29, 3, 21, 13, 31, 25, 9, 49, 33, 19, 29, 11, 19, 27, 15, 25},
        {13, 33, 115, 41, 79, 17, 29, 119, 75, 73, 105, 7, 59, 65, 21, 3, 113, 61, 89, 45, 107},
        {7, 23, 39}
    };

    private final int kind;
    private final int[][] directions;
    private long drawn;

    QuasiRandom(int kind, double dimensions, long drawn) {
        int most = kind == States.SOBOL ? POLYNOMIALS.length + 1 : NIEDERREITER_DIMENSIONS;
        if (!(dimensions >= 1 && dimensions <= most)) {
            throw ErrorCode.OUT_OF_RANGE.exception("the dimension of this sequence must be from 1 to " + most);
        }
        this.kind = kind;

        directions = new int[(int) dimensions][];
        int polynomial = 1;
        for (int d = 0; d < directions.length; d++) {
            polynomial = nextIrreducible(polynomial);
            directions[d] = kind == States.SOBOL ? sobol(d) : niederreiter(polynomial);
        }
        skip(Math.max(0, drawn));
    }

    @Override
    public double uniform() {
        long point = drawn / directions.length + 1;
        int[] numbers = directions[(int) (drawn++ % directions.length)];
        int bits = 0;
        for (int gray = (int) (point ^ (point >> 1)) & Integer.MAX_VALUE; gray != 0; gray &= gray - 1) {
            bits ^= numbers[Integer.numberOfTrailingZeros(gray)];
        }
        return bits * 0x1p-31;
    }

    @Override
    public void skip(long count) {
        if (count > ((1L << BITS) - 1) * directions.length - drawn) {
            throw ErrorCode.OUT_OF_RANGE.exception("a sobol or niederreiter sequence has only 2^31 - 1 points");
        }
        drawn += count;
    }

    @Override
    public double[] state() {
        return States.of(kind, (double) drawn, new int[] {directions.length});
    }

    private static int[] sobol(int dimension) {
        int polynomial = dimension == 0 ? 1 : POLYNOMIALS[dimension - 1];
        int degree = degree(polynomial);
        int[] numbers = new int[BITS];
        for (int i = 0; i < BITS; i++) {
            if (i == 0 || degree == 0) {
                numbers[i] = 1 << (BITS - 1 - i);
            } else if (i < degree) {
                int[] row = INITIAL[i - 1];
                numbers[i] = row[row.length - 1 - (POLYNOMIALS.length - dimension)] << (BITS - 1 - i);
            } else {
                numbers[i] = numbers[i - degree] >>> degree;
                for (int k = 1; k <= degree; k++) {
                    numbers[i] ^= ((polynomial >> (degree - k)) & 1) * numbers[i - k];
                }
            }
        }
        return numbers;
    }

    /** Bratley, Fox and Niederreiter's construction in base 2, with every free element set to 1. */
    private static int[] niederreiter(int polynomial) {
        int degree = degree(polynomial);
        int[] numbers = new int[BITS];
        long power = 1;
        long sequence = 0;
        for (int digit = 0; digit < BITS; digit++) {
            if (digit % degree == 0) {
                int before = degree(power);
                power = product(power, polynomial);
                int order = degree(power);
                sequence = (1L << order) - (1L << before);
                for (int i = order; i < Long.SIZE; i++) {
                    sequence |= (Long.bitCount((sequence >>> (i - order)) & power) & 1L) << i;
                }
            }
            for (int i = 0; i < BITS; i++) {
                numbers[i] |= (int) ((sequence >>> (i + digit % degree)) & 1) << (BITS - 1 - digit);
            }
        }
        return numbers;
    }

    private static int nextIrreducible(int after) {
        int candidate = after + 1;
        for (int divisor = 2; 2 * degree(divisor) <= degree(candidate); divisor++) {
            int rest = candidate;
            while (degree(rest) >= degree(divisor)) {
                rest ^= divisor << (degree(rest) - degree(divisor));
            }
            if (rest == 0) {
                return nextIrreducible(candidate);
            }
        }
        return candidate;
    }

    private static long product(long a, int b) {
        long result = 0;
        for (int i = 0; i <= degree(b); i++) {
            result ^= ((b >> i) & 1) * (a << i);
        }
        return result;
    }

    private static int degree(long polynomial) {
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(polynomial);
    }
}
