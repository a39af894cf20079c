package org.rotorkin.solvers.construction;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.solvers.internal.UnitArm;

/**
 * A frame in which one direction is e3 and another lies between e3 and e1. Products about those axes are then as short
 * for an arm that stands askew, or whose right angles were rounded, as for one that lies along the coordinate axes.
 *
 * @param planes the frame's e12, e13 and e23; null for the base frame
 */
record Alignment(@Nullable List<Multivector> planes) {
    private static final List<String> BLADES = List.of("e12", "e13", "e23");

    /** For unit vectors that are not parallel. It is the base frame if they lie along its axes, or are not numbers. */
    static Alignment of(Multivector first, Multivector second) {
        if (!first.isPlain() || !second.isPlain() || Stream.of(first, second).allMatch(v -> v.termCount() == 1)) {
            return new Alignment(null);
        }
        Vec3 z = Vec3.from(first);
        Vec3 x = z.cross(Vec3.from(second)).normalized().cross(z).normalized();
        Multivector e1 = x.multivector();
        Multivector e2 = z.cross(x).multivector();
        return new Alignment(List.of(e1.wedge(e2), e1.wedge(first), e2.wedge(first)));
    }

    /** A constant rotor or Euclidean bivector in this frame, without the residues of rounding. */
    Multivector seeing(Multivector even) {
        if (planes == null) {
            return even;
        }
        Multivector seen = Cga.ALGEBRA.scalar(even.scalarPart());
        for (int k = 0; k < BLADES.size(); k++) {
            seen = seen.plus(Cga.ALGEBRA
                    .blade(BLADES.get(k))
                    .times(even.dot(planes.get(k).reverse())));
        }
        return seen.isPlain() ? seen.map(Alignment::cleaned) : seen;
    }

    private static Scalar cleaned(Scalar x) {
        return Scalar.of(Math.rint(x.value()) + UnitArm.cleaned(x.value() - Math.rint(x.value())));
    }

    /** The product of a rotor and a constant one, in this frame. Both steps are linear, so they cost one product. */
    Multivector seeing(Multivector rotor, Multivector constant) {
        if (planes == null) {
            return rotor.times(constant);
        }
        return BLADES.stream()
                .map(blade -> seeing(Cga.ALGEBRA.blade(blade).times(constant)).times(rotor.coefficient(blade)))
                .reduce(seeing(constant).times(rotor.scalarPart()), Multivector::plus);
    }
}
