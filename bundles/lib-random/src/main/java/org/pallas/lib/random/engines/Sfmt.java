package org.pallas.lib.random.engines;

import java.util.Arrays;

/** Saito and Matsumoto's SFMT19937, the default generator. */
public final class Sfmt implements Generator {
    private static final int WORDS = 624;
    private static final int PAIRS = WORDS / 2;

    /** How many pairs ahead the recursion's second term lies. */
    private static final int PICK = 2 * 122;

    // The authors' masks, less the bits that a shift of 64 bits carries from one word into the next.
    private static final long RIGHT_MASK_LOW = 0xddfecb7f_dfffffefL & 0x001fffff_001fffffL;
    private static final long RIGHT_MASK_HIGH = 0xbffffff6_bffaffffL & 0x001fffff_001fffffL;
    private static final long LEFT_MASK = 0xfffc0000_fffc0000L;

    private static final int[] PARITY = {1, 0, 0, 0x13c9e684};

    /** Two words in each, the earlier in the low half, which halves the work of the recursion. */
    private final long[] pairs;

    private int next;

    /** The stream of a key, by the authors' seeding from an array. */
    public Sfmt(int... key) {
        int[] words = seed(key);
        certifyPeriod(words);
        pairs = paired(words);
        next = WORDS;
    }

    Sfmt(double[] state) {
        pairs = paired(States.words(state, WORDS));
        next = States.position(state, WORDS);
    }

    /** The next 32 bits. */
    public int word() {
        if (next >= WORDS) {
            refill();
            next = 0;
        }
        return wordAt(next++);
    }

    @Override
    public double uniform() {
        return toUniform(word());
    }

    @Override
    public void fill(double[] target, int count) {
        int done = 0;
        while (done < count && next < WORDS) {
            target[done++] = uniform();
        }
        for (; count - done >= WORDS; done += WORDS) {
            refill();
            convertAll(target, done);
        }
        while (done < count) {
            target[done++] = uniform();
        }
    }

    @Override
    public double[] state() {
        int[] words = new int[WORDS];
        Arrays.setAll(words, this::wordAt);
        return States.of(States.SFMT, next, words);
    }

    private int wordAt(int at) {
        return (int) (pairs[at >> 1] >>> (Integer.SIZE * (at & 1)));
    }

    /** GAUSS reads a word as signed. */
    private static double toUniform(int word) {
        return word * 0x1p-32 + 0.5;
    }

    private void convertAll(double[] target, int offset) {
        long[] p = pairs;
        for (int i = 0; i < PAIRS; i++) {
            target[offset + 2 * i] = toUniform((int) p[i]);
            target[offset + 2 * i + 1] = toUniform((int) (p[i] >> Integer.SIZE));
        }
    }

    /** The 128-bit recursion in low and high halves. As in the paper, c and d are the last two results. */
    private void refill() {
        long[] p = pairs;
        long cLow = p[PAIRS - 4];
        long cHigh = p[PAIRS - 3];
        long dLow = p[PAIRS - 2];
        long dHigh = p[PAIRS - 1];
        for (int a = 0; a < PAIRS; a += 2) {
            int b = a + PICK < PAIRS ? a + PICK : a + PICK - PAIRS;
            long low = p[a]
                    ^ (p[a] << 8)
                    ^ ((p[b] >>> 11) & RIGHT_MASK_LOW)
                    ^ ((cLow >>> 8) | (cHigh << 56))
                    ^ ((dLow << 18) & LEFT_MASK);
            long high = p[a + 1]
                    ^ ((p[a + 1] << 8) | (p[a] >>> 56))
                    ^ ((p[b + 1] >>> 11) & RIGHT_MASK_HIGH)
                    ^ (cHigh >>> 8)
                    ^ ((dHigh << 18) & LEFT_MASK);
            p[a] = low;
            p[a + 1] = high;
            cLow = dLow;
            cHigh = dHigh;
            dLow = low;
            dHigh = high;
        }
    }

    private static long[] paired(int[] words) {
        long[] result = new long[PAIRS];
        Arrays.setAll(result, i -> Integer.toUnsignedLong(words[2 * i]) | ((long) words[2 * i + 1] << Integer.SIZE));
        return result;
    }

    private static int[] seed(int[] key) {
        int[] words = new int[WORDS];
        int lag = 11;
        int mid = (WORDS - lag) / 2;
        Arrays.fill(words, 0x8b8b8b8b);
        for (int i = 0; i < WORDS; i++) {
            int x = words[i] ^ words[(i + mid) % WORDS] ^ words[(i + WORDS - 1) % WORDS];
            int r = (x ^ (x >>> 27)) * 1664525;
            words[(i + mid) % WORDS] += r;
            r += i == 0 ? key.length : i <= key.length ? key[i - 1] + i : i;
            words[(i + mid + lag) % WORDS] += r;
            words[i] = r;
        }
        for (int i = 0; i < WORDS; i++) {
            int x = words[i] + words[(i + mid) % WORDS] + words[(i + WORDS - 1) % WORDS];
            int r = (x ^ (x >>> 27)) * 1566083941;
            words[(i + mid) % WORDS] ^= r;
            r -= i;
            words[(i + mid + lag) % WORDS] ^= r;
            words[i] = r;
        }
        return words;
    }

    private static void certifyPeriod(int[] words) {
        int inner = 0;
        for (int i = 0; i < PARITY.length; i++) {
            inner ^= words[i] & PARITY[i];
        }
        if (Integer.bitCount(inner) % 2 == 0) {
            words[0] ^= 1;
        }
    }
}
