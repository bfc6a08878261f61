package org.pallas.graphics.draw;

import java.util.List;

/** Mixes colours. */
public final class Shades {
    /** The colour of the page. */
    public static final int PAPER = 0xFFFFFF;

    private Shades() {}

    /** The colour that lies a share of the way from one to another. */
    public static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share) << shift;
        }
        return mixed;
    }

    /** The colour that lies a share of the way along a list of them. */
    static int along(List<Integer> colors, double share) {
        double position = (share > 0 ? Math.min(1, share) : 0) * (colors.size() - 1);
        int below = (int) position;
        return mix(colors.get(below), colors.get(Math.min(below + 1, colors.size() - 1)), position - below);
    }
}
