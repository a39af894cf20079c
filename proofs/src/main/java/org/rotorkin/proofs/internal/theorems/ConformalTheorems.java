package org.rotorkin.proofs.internal.theorems;

import static org.rotorkin.cga.Cga.EINF;
import static org.rotorkin.cga.Cga.EO;
import static org.rotorkin.proofs.internal.theorems.Claim.right;
import static org.rotorkin.proofs.internal.theorems.Claim.wrong;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Point;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.exact.Variables;
import org.rotorkin.solvers.construction.Branch;
import org.rotorkin.solvers.construction.Branches;
import org.rotorkin.solvers.construction.Drive;
import org.rotorkin.solvers.construction.PositionSolver;

/** Zaplana's appendix A.4 and sections 5.2 to 5.4.1. */
public final class ConformalTheorems {
    private static final Multivector N_BAR = EO.times(-2);

    private ConformalTheorems() {}

    private static Multivector vector(Variables given, String name) {
        return given.element(name, Cga.ALGEBRA, "euclidean");
    }

    private static Multivector point(Multivector x) {
        return Point.at(x).vector();
    }

    public static List<Claim> all() {
        return List.of(
                right(
                        "Zaplana A.55-A.58",
                        "n and n-bar are null, n . n-bar = 2 and (n ^ n-bar)^2 = 4",
                        given -> List.of(
                                EINF.times(EINF),
                                N_BAR.times(N_BAR),
                                EINF.inner(N_BAR).plus(-2),
                                EINF.wedge(N_BAR).pow(2).plus(-4))),
                right(
                        "Zaplana A.59-A.61",
                        "embedded points are null, of weight 1, and X . Y = -(x - y)^2 / 2",
                        given -> {
                            Multivector x = vector(given, "x");
                            Multivector y = vector(given, "y");
                            return List.of(
                                    point(x).pow(2),
                                    point(x).inner(EINF).plus(1),
                                    point(x).inner(point(y))
                                            .plus(x.minus(y).pow(2).times(0.5)));
                        }),
                wrong(
                        "Zaplana 5.6",
                        "1 + |p| n p / 2 translates by p",
                        given -> translates(given, p -> p.times(p.norm()))),
                right("Zaplana A.62", "1 + n p / 2 translates by p", given -> translates(given, p -> p)),
                right("Zaplana A.59", "rotating an embedded point is embedding the rotated vector", given -> {
                    Multivector rotor = Cga.ALGEBRA.convert(given.element("R", G3.ALGEBRA, "rotor"));
                    Multivector x = vector(given, "x");
                    return List.of(rotor.sandwich(point(x)).minus(point(rotor.sandwich(x))));
                }),
                right(
                        "Zaplana A.67",
                        "the projectors (1 -+ F) / 2 take X and Y out of (X ^ Y) . n",
                        ConformalTheorems::pointPair),
                wrong("Zaplana A.68", "(n ^ X ^ n-bar) . (n ^ n-bar) / 4 is x", given -> flatPoint(given, 1)),
                right("Zaplana A.68", "it is -x", given -> flatPoint(given, -1)),
                wrong(
                        "Zaplana 5.28",
                        "x = -2 X / (X . n)",
                        given -> fromNullVector(given, x -> x.times(-2).dividedBy(x.dot(EINF)))),
                right(
                        "Zaplana 5.28",
                        "x is the Euclidean part of X / (-X . n), for X of any weight",
                        given -> fromNullVector(given, x -> Point.from(x).euclidean())),
                wrong(
                        "Zaplana 5.2, 5.3",
                        "Tz Rz Tx Rx is the matrix of a row of the modified tables B.1 to B.3",
                        given -> link(given, true, false)),
                right("Zaplana 5.2, 5.3", "it is the matrix of a standard DH row", given -> link(given, true, true)),
                right(
                        "Zaplana 5.2, 5.3",
                        "Tx Rx Tz Rz is the matrix of a modified DH row",
                        given -> link(given, false, false)),
                wrong(
                        "Zaplana 5.53-5.56",
                        "the unsigned angle between two points about an axis turns one to the other",
                        given -> {
                            Multivector to = onCircle(given);
                            Scalar cos = to.dot(Cga.E1);
                            return List.of(Cga.E1
                                    .times(cos)
                                    .plus(Cga.E2.times(
                                            Scalar.ONE.minus(cos.squared()).sqrt()))
                                    .minus(to));
                        }),
                right("Zaplana 5.53-5.56", "the signed angle that the solvers take does (about z)", given -> {
                    Point to = Point.at(onCircle(given));
                    Drive drive = Drive.turn(0, Point.ORIGIN, Cga.E3);
                    return misses(
                            drive.carry(Branch.start(), Point.at(Cga.E1), to), 1, List.of(drive), Point.at(Cga.E1), to);
                }),
                right(
                        "Zaplana 5.4.1",
                        "one instance: each of the position solver's four branches brings an elbow arm with any two lengths to its target",
                        ConformalTheorems::elbowArm));
    }

    private static Multivector onCircle(Variables given) {
        return Cga.ALGEBRA.convert(given.element("u", Algebra.of(2, 0, 0), "unit"));
    }

    private static List<Multivector> elbowArm(Variables given) {
        Multivector elbow = Cga.E1.times(given.scalar("a"));
        Point tip = Point.at(elbow.plus(Cga.E1.times(given.scalar("b"))));
        Point target = Point.at(vector(given, "x"));
        List<Drive> drives = List.of(
                Drive.turn(0, Point.ORIGIN, Cga.E3),
                Drive.turn(1, Point.ORIGIN, Cga.E2),
                Drive.turn(2, Point.at(elbow), Cga.E2));
        return misses(
                PositionSolver.of(drives.get(0), drives.get(1), drives.get(2), tip)
                        .solve(target),
                4,
                drives,
                tip,
                target);
    }

    /** How many branches are lacking, and by what each misses. */
    private static List<Multivector> misses(Branches found, int count, List<Drive> drives, Point from, Point to) {
        return Stream.concat(
                        Stream.of(Cga.ALGEBRA.scalar(count - found.size())),
                        found.stream().map(branch -> {
                            Point moved = from;
                            for (int k = drives.size() - 1; k >= 0; k--) {
                                moved = drives.get(k).orbit(moved).at(branch);
                            }
                            return moved.euclidean().minus(to.euclidean());
                        }))
                .toList();
    }

    private static List<Multivector> translates(Variables given, UnaryOperator<Multivector> shift) {
        Multivector p = vector(given, "p");
        Multivector x = vector(given, "x");
        Multivector translator = EINF.times(shift.apply(p)).times(0.5).plus(1); // 1 + n p / 2
        return List.of(translator.sandwich(point(x)).minus(point(x.plus(p))));
    }

    private static List<Multivector> pointPair(Variables given) {
        Multivector x = point(vector(given, "x"));
        Multivector y = point(vector(given, "y"));
        Multivector pair = x.wedge(y);
        // (1 + F) / 2, where F = (X ^ Y) / (X . Y) squares to 1
        Multivector projector = pair.dividedBy(x.dot(y)).plus(1).times(0.5);
        Multivector chord = pair.inner(EINF);
        return List.of(
                chord.minus(y.minus(x)),
                projector.times(chord).plus(x),
                projector.reverse().times(chord).minus(y));
    }

    private static List<Multivector> flatPoint(Variables given, int sign) {
        Multivector x = vector(given, "x");
        // (n ^ X ^ n-bar) . (n ^ n-bar) / 4 - sign x
        return List.of(EINF.wedge(point(x))
                .wedge(N_BAR)
                .inner(EINF.wedge(N_BAR))
                .times(0.25)
                .minus(x.times(sign)));
    }

    private static List<Multivector> fromNullVector(Variables given, UnaryOperator<Multivector> recover) {
        Multivector x = vector(given, "x");
        return List.of(recover.apply(point(x).times(given.scalar("weight"))).minus(x));
    }

    private static List<Multivector> link(Variables given, boolean jointFirst, boolean standardMatrix) {
        Scalar theta = given.scalar("theta");
        Scalar alpha = given.scalar("alpha");
        Scalar a = given.scalar("a");
        Scalar d = given.scalar("d");
        Motor aboutZ = Motor.translation(Cga.E3.times(d))
                .times(Screw.turn(Vec3.ZERO, Vec3.Z).motor(theta));
        Motor aboutX = Motor.translation(Cga.E1.times(a))
                .times(Screw.turn(Vec3.ZERO, Vec3.X).motor(alpha));
        Scalar ct = theta.cos();
        Scalar st = theta.sin();
        Scalar ca = alpha.cos();
        Scalar sa = alpha.sin();
        List<Multivector> columns = standardMatrix
                ? List.of(
                        Cga.vector(ct, st, Scalar.ZERO),
                        Cga.vector(st.negate().times(ca), ct.times(ca), sa),
                        Cga.vector(st.times(sa), ct.negate().times(sa), ca),
                        Cga.vector(a.times(ct), a.times(st), d))
                : List.of(
                        Cga.vector(ct, st.times(ca), st.times(sa)),
                        Cga.vector(st.negate(), ct.times(ca), ct.times(sa)),
                        Cga.vector(Scalar.ZERO, sa.negate(), ca),
                        Cga.vector(a, d.negate().times(sa), d.times(ca)));
        Multivector x = vector(given, "x");
        Multivector byMatrix = IntStream.range(0, 3)
                .mapToObj(i -> columns.get(i).times(x.coefficient(1 << i)))
                .reduce(columns.get(3), Multivector::plus);
        return List.of((jointFirst ? aboutZ.times(aboutX) : aboutX.times(aboutZ))
                .apply(point(x))
                .minus(point(byMatrix)));
    }
}
