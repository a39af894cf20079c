package org.rotorkin.solvers.motion.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;
import org.rotorkin.solvers.internal.Vectors;

/** The configurations within some widths to either side of a centre. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record JointBox(double[] centre, double[] widths) {
    /** A verdict: the claim holds in the whole box. */
    static final int CLEAR = -1;

    /** A verdict: the claim is false somewhere in the box. */
    static final int REFUTED = -2;

    /** Whether a claim is shown with at most so many boxes. A box gets a verdict, or a joint across which to halve it. */
    boolean isCovered(int mostBoxes, ToIntFunction<JointBox> judge) {
        Deque<JointBox> open = new ArrayDeque<>(List.of(this));
        for (int count = 0; Vectors.isFinite(widths) && count + open.size() <= mostBoxes; count++) {
            if (open.isEmpty()) {
                return true;
            }
            JointBox box = open.removeFirst();
            int verdict = judge.applyAsInt(box);
            if (verdict == REFUTED) {
                break;
            }
            if (verdict != CLEAR) {
                open.add(box.half(verdict, -1));
                open.add(box.half(verdict, 1));
            }
        }
        return false;
    }

    private JointBox half(int joint, int side) {
        JointBox half = new JointBox(centre.clone(), widths.clone());
        half.widths[joint] /= 2;
        half.centre[joint] += side * half.widths[joint];
        return half;
    }
}
