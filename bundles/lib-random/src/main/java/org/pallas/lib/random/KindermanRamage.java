package org.pallas.lib.random;

import org.pallas.lib.random.engines.Generator;

/** Kinderman and Ramage's normal numbers (1976), which the congruential and rndKM functions use. */
final class KindermanRamage {
    /** Half the base of the triangle that covers most of the density. All the constants are the paper's. */
    private static final double EDGE = 2.216035867166471;

    private KindermanRamage() {}

    /** Without the correction of Tirler and others (2004) the density near 0 is slightly wrong. */
    static void fill(Generator generator, double[] target, boolean corrected) {
        for (int i = 0; i < target.length; i++) {
            double u = generator.positiveUniform();
            target[i] = u < 0.884070402298758
                    ? EDGE * (1.13113163544418 * u + generator.positiveUniform() - 1)
                    : outsideTriangle(generator, u, corrected);
        }
    }

    /** A number from the tails or from one of three wedges, as u chooses. */
    private static double outsideTriangle(Generator generator, double u, boolean corrected) {
        for (int tries = 0; ; tries = Sampler.retry(tries)) {
            double v = generator.positiveUniform();
            double w = generator.positiveUniform();
            double x;
            if (u >= 0.973310954173898) {
                double t = EDGE * EDGE - 2 * Math.log(w);
                x = v * v < EDGE * EDGE / t ? Math.copySign(Math.sqrt(t), 0.986655477086949 - u) : Double.NaN;
            } else if (u >= 0.958720824790463) {
                x = wedge(v, w, EDGE - 0.63083480192196 * Math.min(v, w), 0.755591531667601, 0.034240503750111);
            } else if (u >= 0.911312780288703) {
                x = wedge(
                        v,
                        w,
                        0.479727404222441 + 1.10547366102207 * Math.min(v, w),
                        0.87283497667179,
                        0.049264496373128);
            } else {
                double t = 0.479727404222441 - 0.59550713801594 * Math.min(v, w);
                x = corrected && t < 0 ? Double.NaN : wedge(v, w, t, 0.805577924423817, 0.053377549506886);
            }
            if (!Double.isNaN(x)) {
                return x;
            }
        }
    }

    /** The candidate with its sign if it lies under the density less the central triangle, or else NaN. */
    private static double wedge(double v, double w, double t, double squeeze, double slope) {
        if (Math.max(v, w) <= squeeze || slope * Math.abs(v - w) <= aboveTriangle(t)) {
            return v < w ? t : -t;
        }
        return Double.NaN;
    }

    private static double aboveTriangle(double t) {
        return 0.398942280401433 * Math.exp(-t * t / 2) - 0.180025191068563 * (EDGE - Math.abs(t));
    }
}
