package org.rotorkin.solvers.ik.internal.motions;

import java.util.ArrayList;
import java.util.List;

/** A self-motion of an arm with one spare joint, as arcs that follow one another. Its joints are never wrapped. */
final class Curve {
    private final List<Arc> arcs;
    private final Limits limits;
    private final int spare;

    // Of the spare joint on each arc, side by side, since every slice looks at them all.
    private final double[] middles;
    private final double[] spreads;

    // The same of the whole curve.
    private final double middle;
    private final double spread;

    Curve(List<Arc> arcs, Limits limits, int spare) {
        this.arcs = arcs;
        this.limits = limits;
        this.spare = spare;
        this.middles = new double[arcs.size()];
        this.spreads = new double[arcs.size()];
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < middles.length; k++) {
            middles[k] = arcs.get(k).middle(spare);
            spreads[k] = arcs.get(k).spread(spare);
            least = Math.min(least, middles[k] - spreads[k]);
            most = Math.max(most, middles[k] + spreads[k]);
        }
        this.middle = (least + most) / 2;
        this.spread = (most - least) / 2;
    }

    List<Arc> arcs() {
        return arcs;
    }

    /** Adds to a list the arcs on which the spare joint may have a value. */
    void addCrossing(double value, List<Arc> crossing) {
        double turn = limits.repeats(spare) ? 1 : 0;
        if (Math.abs(limits.difference(spare, value, middle)) > spread) {
            return;
        }
        for (int k = 0; k < middles.length; k++) {
            double offset = value - middles[k];
            if (Math.abs(offset - turn * Limits.wholeTurns(offset)) <= spreads[k]) {
                crossing.add(arcs.get(k));
            }
        }
    }

    /** Its image, which runs the other way. */
    Curve mirrored(Mirror mirror) {
        List<Arc> images = new ArrayList<>(arcs.size());
        Spot from = arcs.get(arcs.size() - 1).to().mirrored(mirror);
        for (int k = arcs.size() - 1; k >= 0; k--) {
            Arc arc = arcs.get(k);
            Spot to = arc.from().mirrored(mirror);
            images.add(arc.reflected(from, to));
            from = to;
        }
        return new Curve(images, limits, spare);
    }

    /** Where it was found. */
    Spot start() {
        return arcs.get(0).from();
    }
}
