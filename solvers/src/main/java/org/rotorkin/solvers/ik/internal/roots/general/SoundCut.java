package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.ik.internal.closed.Form;
import org.rotorkin.solvers.internal.Generic;

/**
 * A cut that is sound at some test poses. Special geometry makes many cuts degenerate, or gives them double zeros at every pose.
 *
 * @param size the least size of its resultant there
 * @param noise the geometric mean of the resultant's share of noise
 * @param room that of the distance from a zero to the next, or less where the noise blurs it
 */
record SoundCut(Cut cut, double size, double noise, double room) {
    /** No resultant with more noise than this, as a share of its size, is of any use. */
    static final double MOST_NOISE = 1e-5;

    private static final int PROBES = 4;

    /** A cut whose zeros have less room than this is in doubt at most poses. */
    private static final double LEAST_ROOM = 1e-4;

    /** A zero that the noise moves by less than this is sharp. */
    private static final double SHARP = 1e-7;

    /** The best first. Two cuts that hide the same joint have the same zeros, so only one of those is kept. */
    static List<SoundCut> all(Robot robot, List<Integer> held) {
        Map<Integer, SoundCut> byHidden = new TreeMap<>();
        for (Cut cut : Cut.all(robot, held)) {
            of(cut).ifPresent(sound -> byHidden.merge(
                    cut.three().get(0), sound, (first, later) -> later.room > 2 * first.room ? later : first));
        }
        return byHidden.values().stream()
                .sorted(Comparator.comparingDouble(sound -> -sound.room))
                .toList();
    }

    private static Optional<SoundCut> of(Cut cut) {
        Robot robot = cut.robot();
        double size = Double.POSITIVE_INFINITY;
        double noise = 1;
        double room = 1;
        for (int probe = 0; probe < PROBES; probe++) {
            double[] q = Generic.configuration(robot.jointCount(), probe);
            Cut.Equations equations =
                    cut.equations(robot.forward(q).times(robot.home().inverse()), Form.scalars(q));
            if (!(equations.isRegular().value() > 0)) {
                return Optional.empty();
            }
            Harmonics.Fitted fitted = Scan.whole(equations.resultant());
            if (!(fitted.harmonics().noise().value() < MOST_NOISE)) {
                return Optional.empty();
            }
            size = Math.min(size, fitted.size().value());
            noise *= Math.pow(fitted.harmonics().noise().value(), 1.0 / PROBES);
            room *= Math.pow(room(fitted.harmonics(), q[cut.three().get(0)]), 1.0 / PROBES);
        }
        return room > LEAST_ROOM ? Optional.of(new SoundCut(cut, size, noise, room)) : Optional.empty();
    }

    private static double room(Harmonics resultant, double zero) {
        List<Scalar> terms = resultant.series(Scalar.of(zero), 3);
        double slope = Math.abs(terms.get(1).value());
        double blur = terms.get(0).abs().plus(resultant.noise()).value() / slope;
        return Math.min(1, Math.min(slope / terms.get(2).abs().value(), SHARP / blur));
    }
}
