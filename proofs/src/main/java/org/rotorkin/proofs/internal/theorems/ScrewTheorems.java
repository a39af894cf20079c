package org.rotorkin.proofs.internal.theorems;

import static org.rotorkin.proofs.internal.theorems.Claim.right;
import static org.rotorkin.proofs.internal.theorems.Claim.scalars;
import static org.rotorkin.proofs.internal.theorems.Claim.wrong;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.cga.Cga;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.G6;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.derive.ExactArm;
import org.rotorkin.proofs.internal.derive.ExactChain;
import org.rotorkin.proofs.internal.exact.Variables;
import org.rotorkin.robots.Robots;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.singularity.Wedges;

/** Zaplana's chapters 3 and 6, on the wedge of screws. */
public final class ScrewTheorems {
    private ScrewTheorems() {}

    public static List<Claim> all() {
        return List.of(
                right(
                        "Zaplana 6.9",
                        "the wedge of n vectors of Gn is their determinant times I (n = 3 and 6)",
                        given -> List.of(
                                wedgeMinusDeterminant(given, G3.ALGEBRA), wedgeMinusDeterminant(given, G6.ALGEBRA))),
                heiss("a", "three coplanar slides", given -> {
                    Multivector u = vector(given, "u");
                    Multivector v = vector(given, "v");
                    return Stream.of(
                            slide(u), slide(v), slide(u.times(given.scalar("s")).plus(v.times(given.scalar("t")))));
                }),
                heiss("b", "four parallel turns", given -> parallel(given, 4)),
                heiss("c", "four turns through a point", given -> meeting(given, "c", 4)),
                heiss(
                        "d",
                        "two groups of three turns through a point",
                        given -> Stream.concat(meeting(given, "c", 3), meeting(given, "d", 3))),
                heiss("e", "two turns about one axis", given -> {
                    Multivector p = vector(given, "p");
                    Multivector u = vector(given, "u");
                    return Stream.of(turn(p, u), turn(p.plus(u.times(given.scalar("s"))), u.times(given.scalar("t"))));
                }),
                heiss(
                        "f",
                        "three turns through a point and three parallel ones",
                        given -> Stream.concat(meeting(given, "c", 3), parallel(given, 3))),
                heiss("g", "two parallel slides", given -> {
                    Multivector u = vector(given, "u");
                    return Stream.of(slide(u), slide(u.times(given.scalar("s"))));
                }),
                right(
                        "Zaplana 3.1.1 (h)",
                        "p slides and 5 - p parallel turns have a zero wedge (p = 2, 3, 4)",
                        given -> {
                            List<Multivector> turns = parallel(given, 3).toList();
                            List<Multivector> slides = IntStream.range(0, 4)
                                    .mapToObj(i -> slide(vector(given, "s" + i)))
                                    .toList();
                            return IntStream.rangeClosed(2, 4)
                                    .mapToObj(p -> wedge(Stream.concat(
                                            slides.stream().limit(p),
                                            turns.stream().limit(5 - p))))
                                    .toList();
                        }),
                right(
                        "Zaplana 3.1.1",
                        "the criteria are not necessary: joints 1 to 6 of the mobile manipulator meet none, yet their wedge is zero",
                        given -> List.of(
                                wedge(screws(given, "bmm", Map.of()).stream().limit(6)))),
                wrong(
                        "Zaplana 6.2.10, 6.4",
                        "the LWR is singular wherever q6 = 0",
                        given -> lwrWedges(given, Map.of(6, 0))),
                right(
                        "Zaplana 6.2.10, 6.4",
                        "one instance where it is: q6 = 0 and q5 = pi/2",
                        given -> lwrWedges(given, Map.of(6, 0, 5, 1))),
                right(
                        "Zaplana 6.2.9",
                        "each wedge of six screws is that minor of the Jacobian, so all vanish exactly where its rank is under 6 (any 7 screws)",
                        given -> wedgesMinusMinors(anyScrews(given, "S", 7), 6)),
                right(
                        "Zaplana 6.2.10",
                        "with six joints, the last three turns through a point, the wedge is (s1 ^ s2 ^ s3)(z4 ^ z5 ^ z6): that point's velocities times the wrist's axes",
                        ScrewTheorems::wristFactors),
                right(
                        "Zaplana 3.3.3",
                        "its algebraic half: the wedge of n screws has the minors of size n as coefficients, so it vanishes exactly where the rank is under n (n = 2 to 5)",
                        given -> IntStream.rangeClosed(2, 5)
                                .boxed()
                                .flatMap(n -> wedgesMinusMinors(anyScrews(given, "S" + n + "_", n), n).stream())
                                .toList()),
                right(
                        "Zaplana 3.3.4",
                        "the wedge of six screws is that of any five with the sixth, so a degenerate subchain makes the arm degenerate",
                        ScrewTheorems::subchains),
                right(
                        "Zaplana 6.66",
                        "the LWR's four position wedges are 0, -1560000, -60840000 and 60840000 times the printed sides (mm)",
                        ScrewTheorems::positionWedges),
                wrong(
                        "Zaplana 6.20",
                        "a rotor of G6 carries a screw between configurations, so a motion keeps a screw's norm",
                        given -> {
                            Multivector u = vector(given, "u");
                            return scalars(turn(vector(given, "p"), u)
                                    .normSquared()
                                    .minus(turn(G3.ALGEBRA.zero(), u).normSquared()));
                        }),
                right(
                        "Zaplana 6.20",
                        "a motor carries it: the moved bivector is that of the line through the moved points",
                        given -> {
                            Multivector motor = given.element("M", Cga.ALGEBRA, "motor");
                            Multivector a = given.element("A", Cga.ALGEBRA, "point");
                            Multivector b = given.element("B", Cga.ALGEBRA, "point");
                            return List.of(
                                    motor.sandwich(a.wedge(b).wedge(Cga.EINF).undual())
                                            .minus(motor.sandwich(a)
                                                    .wedge(motor.sandwich(b))
                                                    .wedge(Cga.EINF)
                                                    .undual()));
                        }),
                wrong(
                        "Zaplana B.3.2",
                        "the first column of the TX90's Jacobian is that of a turn about y",
                        given -> railColumn(given, tip -> turn(tip.negate(), G3.E2))),
                right(
                        "Zaplana B.3.2",
                        "it is the rail's (0, 1, 0, 0, 0, 0)",
                        given -> railColumn(given, tip -> slide(G3.E2))),
                wrong(
                        "Chang 5.4",
                        "the product of all minors measures the LWR: the minor without joint 4 can be 1",
                        given -> List.of(Wedges.wedge(screws(given, "lwr4", Map.of()), List.of(0, 1, 2, 4, 5, 6))
                                .minus(G6.I))),
                right(
                        "Chang 5.4",
                        "that minor is zero everywhere, so the mean must leave it out",
                        given -> List.of(Wedges.wedge(screws(given, "lwr4", Map.of()), List.of(0, 1, 2, 4, 5, 6)))),
                wrong(
                        "Krastev 10, 11",
                        "one lever arm, from the last joint to the tip, serves every column (on Chang's arm)",
                        given -> lever(given, true)),
                right(
                        "Krastev S1-S11",
                        "the lever arm from each joint to the tip gives the derivative of the position (on Chang's arm)",
                        given -> lever(given, false)));
    }

    private static Claim heiss(String letter, String layout, Function<Variables, Stream<Multivector>> screws) {
        return right(
                "Zaplana 3.1.1 (" + letter + ")",
                layout + " have a zero wedge",
                given -> List.of(wedge(screws.apply(given))));
    }

    private static Multivector vector(Variables given, String name) {
        return given.element(name, G3.ALGEBRA, "vector");
    }

    private static Multivector slide(Multivector direction) {
        return Task.POSE.screw(direction, G3.ALGEBRA.zero());
    }

    /** A turn about the line through a point, with the velocity at the origin. */
    private static Multivector turn(Multivector point, Multivector direction) {
        return Task.POSE.screw(G3.cross(point, direction), direction);
    }

    private static Stream<Multivector> parallel(Variables given, int count) {
        Multivector direction = vector(given, "u");
        return IntStream.range(0, count).mapToObj(i -> turn(vector(given, "p" + i), direction));
    }

    private static Stream<Multivector> meeting(Variables given, String name, int count) {
        Multivector centre = vector(given, name);
        return IntStream.range(0, count).mapToObj(i -> turn(centre, vector(given, name + i)));
    }

    private static Multivector wedge(Stream<Multivector> screws) {
        return screws.reduce(Multivector::wedge).orElseThrow();
    }

    private static List<Multivector> anyScrews(Variables given, String name, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> given.element(name + i, G6.ALGEBRA, "vector"))
                .toList();
    }

    private static List<Integer> bits(int mask) {
        return IntStream.range(0, Integer.SIZE)
                .filter(bit -> (mask >> bit & 1) != 0)
                .boxed()
                .toList();
    }

    private static List<Multivector> wedgesMinusMinors(List<Multivector> screws, int size) {
        return IntStream.range(0, 1 << screws.size())
                .filter(set -> Integer.bitCount(set) == size)
                .mapToObj(ScrewTheorems::bits)
                .map(joints -> Arrays.stream(G6.ALGEBRA.masksOfGrade(size))
                        .mapToObj(rows -> G6.ALGEBRA.blade(
                                rows,
                                Matrix.of(
                                                size,
                                                size,
                                                (i, j) -> screws.get(joints.get(j))
                                                        .coefficient(
                                                                1 << bits(rows).get(i)))
                                        .determinant()))
                        .reduce(Wedges.wedge(screws, joints), Multivector::minus))
                .toList();
    }

    private static List<Multivector> subchains(Variables given) {
        List<Multivector> screws = anyScrews(given, "S", 6);
        int all = (1 << 6) - 1;
        return IntStream.range(0, 6)
                .mapToObj(k -> screws.get(k)
                        .wedge(Wedges.wedge(screws, bits(all ^ (1 << k))))
                        .times(k % 2 == 0 ? 1 : -1)
                        .minus(Wedges.wedge(screws, bits(all))))
                .toList();
    }

    private static List<Multivector> wristFactors(Variables given) {
        Multivector centre = vector(given, "c");
        List<Multivector> screws = new ArrayList<>();
        Multivector position = G3.ALGEBRA.scalar(1);
        Multivector orientation = G3.ALGEBRA.scalar(1);
        for (int i = 1; i <= 3; i++) {
            Multivector linear = vector(given, "v" + i);
            Multivector angular = vector(given, "w" + i);
            screws.add(Task.POSE.screw(linear, angular));
            position = position.wedge(linear.plus(G3.cross(angular, centre)));
        }
        for (int i = 4; i <= 6; i++) {
            Multivector axis = vector(given, "z" + i);
            screws.add(turn(centre, axis));
            orientation = orientation.wedge(axis);
        }
        return List.of(wedge(screws.stream())
                .minus(G6.I.times(position.coefficient("e123").times(orientation.coefficient("e123")))));
    }

    private static Multivector wedgeMinusDeterminant(Variables given, Algebra algebra) {
        int n = algebra.dimension();
        List<Multivector> vectors = IntStream.range(0, n)
                .mapToObj(i -> given.element("a" + n + "_" + i, algebra, "vector"))
                .toList();
        Matrix matrix = Matrix.of(n, n, (i, j) -> vectors.get(j).coefficient(1 << i));
        return wedge(vectors.stream()).minus(algebra.pseudoscalar().times(matrix.determinant()));
    }

    /** The joints, counted from 1, are symbols unless a number of right angles is given. */
    private static List<Scalar> joints(Variables given, int count, Map<Integer, Integer> rightAngles) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i ->
                        rightAngles.containsKey(i) ? given.pi().times(0.5 * rightAngles.get(i)) : given.scalar("q" + i))
                .toList();
    }

    private static ExactChain chain(Variables given, String name, List<Scalar> q) {
        return ExactArm.of(Robots.load(name)).chain(q, value -> given.number(1).times(Scalar.of(value)), given::scalar);
    }

    private static List<Multivector> screws(Variables given, String name, Map<Integer, Integer> rightAngles) {
        return chain(given, name, joints(given, Robots.load(name).jointCount(), rightAngles))
                .screws(Task.POSE, 8, 8);
    }

    private static List<Multivector> lwrWedges(Variables given, Map<Integer, Integer> rightAngles) {
        List<Multivector> screws = screws(given, "lwr4", rightAngles);
        return Wedges.subsets(Robots.load("lwr4"), Task.POSE).stream()
                .map(joints -> Wedges.wedge(screws, joints))
                .toList();
    }

    /** The other joints are any angles, scaled or not, and 0 stays 0. */
    static List<Multivector> scaledStraightElbow(Variables given) {
        return lwrWedges(given, Map.of(4, 0));
    }

    private static List<Multivector> positionWedges(Variables given) {
        List<Scalar> q = joints(given, 7, Map.of());
        // The frame before the sixth joint's step has its origin at the wrist centre.
        List<Multivector> velocities = chain(given, "lwr4", q).screws(Task.POSITION, 12, 8).stream()
                .map(velocity -> velocity.times(1000))
                .toList();
        Scalar c2 = q.get(1).cos();
        Scalar c3 = q.get(2).cos();
        Scalar s4 = q.get(3).sin();
        // 40 c2 s4 + 39 s2 c3 s4² + 39 c2 c4 s4
        Scalar second = c2.times(s4)
                .times(40)
                .plus(q.get(1).sin().times(c3).times(s4.squared()).times(39))
                .plus(c2.times(q.get(3).cos()).times(s4).times(39));
        Scalar third = c2.times(q.get(2).sin()).times(s4.squared());
        Scalar fourth = c3.times(s4.squared());
        List<Scalar> printed =
                List.of(Scalar.ZERO, second.times(-1_560_000), third.times(-60_840_000), fourth.times(60_840_000));
        List<List<Integer>> triples = List.of(List.of(0, 1, 2), List.of(0, 1, 3), List.of(0, 2, 3), List.of(1, 2, 3));
        return IntStream.range(0, 4)
                .mapToObj(i -> Wedges.wedge(velocities, triples.get(i))
                        .minus(G6.e(1, 2, 3).times(printed.get(i))))
                .toList();
    }

    private static List<Multivector> railColumn(Variables given, UnaryOperator<Multivector> claimed) {
        ExactChain chain = chain(given, "tx90-rail", joints(given, 7, Map.of()));
        return List.of(
                chain.screws(Task.POSE, chain.tip(), 0).get(0).minus(claimed.apply(chain.origin(chain.tip(), 0))));
    }

    /** The position is linear in cos q1 and sin q1, so its derivative is half its change from -pi/2 to pi/2 further on. */
    private static List<Multivector> lever(Variables given, boolean fromLastJoint) {
        List<Scalar> q = joints(given, 3, Map.of());
        IntFunction<ExactChain> turned = sign ->
                chain(given, "chang-3r", List.of(q.get(0).plus(given.pi().times(0.5 * sign)), q.get(1), q.get(2)));
        ExactChain chain = turned.apply(0);
        Multivector derivative = turned.apply(1)
                .origin(chain.tip(), 0)
                .minus(turned.apply(-1).origin(chain.tip(), 0))
                .times(0.5);
        Multivector lever = chain.origin(chain.tip(), 0).minus(chain.origin(fromLastJoint ? 6 : 2, 0));
        return List.of(G3.cross(chain.direction(G3.E3, 2, 0), lever).minus(derivative));
    }
}
