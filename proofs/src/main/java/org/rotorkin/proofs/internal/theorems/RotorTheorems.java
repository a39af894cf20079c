package org.rotorkin.proofs.internal.theorems;

import static org.rotorkin.ga.G3.E12;
import static org.rotorkin.proofs.internal.theorems.Claim.right;
import static org.rotorkin.proofs.internal.theorems.Claim.scalars;
import static org.rotorkin.proofs.internal.theorems.Claim.wrong;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.Frames;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Rotor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.exact.Trigonometry;
import org.rotorkin.proofs.internal.exact.Variables;

/** Zaplana on frames, the rotor split, the rotor norm and the angles of section 4.5. */
public final class RotorTheorems {
    private RotorTheorems() {}

    private static Multivector rotor(Variables given) {
        return given.element("R", G3.ALGEBRA, "rotor");
    }

    public static List<Claim> all() {
        return List.of(
                right(
                        "Zaplana 5.8-5.10",
                        "the reciprocal frame is dual to the frame, and the sum of e_k e^k is m (m = 2, 3, 4)",
                        given -> IntStream.rangeClosed(2, 4)
                                .boxed()
                                .flatMap(m -> reciprocal(given, m))
                                .toList()),
                wrong(
                        "Zaplana 6.71",
                        "the reciprocal of e1, e2, e3 has -e2",
                        given -> List.of(
                                Frames.reciprocal(G3.ALGEBRA.basis()).get(1).plus(G3.E2))),
                right("Zaplana 6.71", "an orthonormal frame is its own reciprocal", given -> {
                    List<Multivector> frame = G3.ALGEBRA.basis().stream()
                            .map(Rotor.from(rotor(given))::apply)
                            .toList();
                    return IntStream.range(0, 3)
                            .mapToObj(k -> Frames.reciprocal(frame).get(k).minus(frame.get(k)))
                            .toList();
                }),
                wrong("Zaplana 6.70", "1 + the sum of e^k f_k is a multiple of R", given -> {
                    Multivector r = rotor(given);
                    return List.of(frameSum(r, G3.ALGEBRA.scalar(1))
                            .reverse()
                            .times(r.reverse())
                            .grade(2));
                }),
                right(
                        "Zaplana 5.15",
                        "1 + the sum of f_k e^k is 4 <R> R",
                        given -> pivot(rotor(given), G3.ALGEBRA.scalar(1))),
                wrong(
                        "Zaplana 5.16",
                        "that sum can always be normalised: at a half turn it is still of size 4",
                        given -> scalars(
                                frameSum(given.element("u", G3.ALGEBRA, "unit").dual(), G3.ALGEBRA.scalar(1))
                                        .normSquared()
                                        .plus(-16))),
                right(
                        "Zaplana 5.16",
                        "for any even A, A + the sum of f_k A e^k is 4 <~R A> R, so some basis blade serves as a pivot",
                        given -> pivot(rotor(given), given.element("A", G3.ALGEBRA, "even"))),
                wrong(
                        "Zaplana 5.88",
                        "q5 is half the arcsine of m, the length of the rotor's part across e12: sin^2(2 q5) = m^2",
                        given -> middleAngle(given, 2)),
                right(
                        "Zaplana 5.87",
                        "q5 is twice that arcsine: sin^2(q5 / 2) = m^2",
                        given -> middleAngle(given, 0.5)),
                wrong("Zaplana 5.90, 5.91", "an arcsine gives the half sum: its cosine is the positive root", given -> {
                    Scalar half = given.scalar("q4").plus(given.scalar("q6")).times(0.5);
                    Scalar positiveRoot = Scalar.ONE.minus(half.sin().squared()).sqrt();
                    return scalars(half.cos().minus(positiveRoot));
                }),
                right(
                        "Zaplana 5.84-5.86",
                        "the rotor split: the half sum and the half difference are each the angle of two components",
                        RotorTheorems::split),
                wrong(
                        "Zaplana 6.27",
                        "<X ~X> is a norm: it doubles with X",
                        given -> doubles(given, Multivector::normSquared)),
                right("Zaplana 6.27", "its square root does", given -> doubles(given, Multivector::norm)),
                right(
                        "Zaplana 6.3.6",
                        "|R1 - R2| is a distance of rotors of G3: it is symmetric, its square sums the coefficients' squares, and Lagrange's identity gives the triangle inequality",
                        RotorTheorems::distance),
                right("Zaplana 6.3.6", "but not one of rotations: R and -R turn alike, and are 2 apart", given -> {
                    Multivector r = rotor(given);
                    Multivector x = given.element("x", G3.ALGEBRA, "vector");
                    return List.of(
                            r.sandwich(x).minus(r.negate().sandwich(x)),
                            G3.ALGEBRA.scalar(r.minus(r.negate()).norm().plus(-2)));
                }),
                right("Zaplana 6.69", "joint 4's term is 2 |sin(q4 / 4)|, whatever the joints before it", given -> {
                    Multivector before = rotor(given);
                    Scalar q4 = given.scalar("q4");
                    Multivector after = before.times(Rotor.of(E12, q4).multivector());
                    Scalar claimed = q4.times(0.25).sin().times(2);
                    return scalars(after.minus(before).normSquared().minus(claimed.squared()));
                }),
                right(
                        "Zaplana C.5",
                        "atan2(c, r) - atan2(a, b) solves a cos t + b sin t = c, with r^2 = a^2 + b^2 - c^2",
                        given -> solves(given, (a, b) -> List.of(a, b, a, b))),
                wrong(
                        "Zaplana 4.5.1, q1",
                        "py cos q1 - px sin q1 = c is solved with - atan2(py, px)",
                        given -> solves(given, (py, px) -> List.of(py, px.negate(), py, px))),
                right(
                        "Zaplana 4.5.1, q1",
                        "with - atan2(py, -px)",
                        given -> solves(given, (py, px) -> List.of(py, px.negate(), py, px.negate()))),
                wrong(
                        "Zaplana 4.5.1, q2",
                        "a sin q2 + b cos q2 = c is solved with - atan2(a, b)",
                        given -> solves(given, (a, b) -> List.of(b, a, a, b))),
                right(
                        "Zaplana 4.5.1, q2",
                        "with - atan2(b, a)",
                        given -> solves(given, (a, b) -> List.of(b, a, b, a))));
    }

    private static Stream<Multivector> reciprocal(Variables given, int m) {
        Algebra algebra = Algebra.of(m, 0, 0);
        List<Multivector> frame = IntStream.range(0, m)
                .mapToObj(k -> given.element("e" + m + "_" + k, algebra, "vector"))
                .toList();
        List<Multivector> reciprocal = Frames.reciprocal(frame);
        Multivector sum = IntStream.range(0, m)
                .mapToObj(k -> frame.get(k).times(reciprocal.get(k)))
                .reduce(Multivector::plus)
                .orElseThrow();
        return Stream.concat(
                Stream.of(sum.plus(-m)),
                IntStream.range(0, m * m)
                        .mapToObj(k ->
                                reciprocal.get(k / m).inner(frame.get(k % m)).plus(k / m == k % m ? -1 : 0)));
    }

    /** With X = R1 - R2 and Y = R2 - R3, the product of their norms exceeds X . ~Y, since the difference of the squares is a sum of squares. */
    private static List<Multivector> distance(Variables given) {
        Multivector first = given.element("R1", G3.ALGEBRA, "rotor");
        Multivector second = given.element("R2", G3.ALGEBRA, "rotor");
        Multivector x = first.minus(second);
        Multivector y = second.minus(given.element("R3", G3.ALGEBRA, "rotor"));
        int[] masks = G3.ALGEBRA.masksOfGrade(0, 2);
        Scalar squares = Scalar.ZERO;
        Scalar crossed = Scalar.ZERO;
        for (int i : masks) {
            squares = squares.plus(x.coefficient(i).squared());
            for (int k : masks) {
                Scalar minor = x.coefficient(i)
                        .times(y.coefficient(k))
                        .minus(x.coefficient(k).times(y.coefficient(i)));
                crossed = i < k ? crossed.plus(minor.squared()) : crossed;
            }
        }
        Scalar inner = x.dot(y.reverse());
        return scalars(
                x.normSquared().minus(second.minus(first).normSquared()),
                x.normSquared().minus(squares),
                x.plus(y)
                        .normSquared()
                        .minus(x.normSquared())
                        .minus(y.normSquared())
                        .minus(inner.times(2)),
                x.normSquared().times(y.normSquared()).minus(inner.squared()).minus(crossed));
    }

    private static Multivector frameSum(Multivector rotor, Multivector pivot) {
        return G3.ALGEBRA.basis().stream()
                .map(e -> rotor.sandwich(e).times(pivot).times(e))
                .reduce(pivot, Multivector::plus);
    }

    private static List<Multivector> pivot(Multivector rotor, Multivector pivot) {
        return List.of(frameSum(rotor, pivot)
                .minus(rotor.times(rotor.reverse().dot(pivot).times(4))));
    }

    /** Zaplana's (5.81): turns in e12, e13 and e12. */
    private static Multivector wrist(Scalar q4, Scalar q5, Scalar q6) {
        return Rotor.of(E12, q4)
                .times(Rotor.of(G3.E31.negate(), q5))
                .times(Rotor.of(E12, q6))
                .multivector();
    }

    private static List<Multivector> middleAngle(Variables given, double factor) {
        Scalar q5 = given.scalar("q5");
        Multivector r = wrist(given.scalar("q4"), q5, given.scalar("q6"));
        Scalar acrossSquared =
                r.coefficient("e23").squared().plus(r.coefficient("e13").squared());
        return scalars(acrossSquared.minus(q5.times(factor).sin().squared()));
    }

    private static List<Multivector> split(Variables given) {
        Scalar q4 = given.scalar("q4");
        Scalar q5 = given.scalar("q5");
        Scalar q6 = given.scalar("q6");
        Scalar sum = q6.plus(q4).times(0.5);
        Scalar difference = q6.minus(q4).times(0.5);
        Multivector within = E12.times(sum.sin().negate()).plus(sum.cos());
        Multivector across = G3.E23.times(difference.sin()).plus(G3.E31.times(difference.cos()));
        // R = cos(q5 / 2) within + sin(q5 / 2) across
        return List.of(wrist(q4, q5, q6)
                .minus(within.times(q5.times(0.5).cos()))
                .minus(across.times(q5.times(0.5).sin())));
    }

    private static List<Multivector> doubles(Variables given, Function<Multivector, Scalar> norm) {
        Multivector x = given.element("X", G3.ALGEBRA, "multivector");
        return scalars(norm.apply(x.times(2)).minus(norm.apply(x).times(2)));
    }

    /** From two numbers come the coefficients of cos t and sin t, then the y and x of the arctangent that is subtracted. */
    private static List<Multivector> solves(Variables given, BiFunction<Scalar, Scalar, List<Scalar>> roles) {
        List<Scalar> k = roles.apply(given.scalar("first"), given.scalar("second"));
        Scalar c = given.scalar("c");
        Scalar square = k.get(0).squared().plus(k.get(1).squared());
        Trigonometry t = new Trigonometry(square.minus(c.squared()).sqrt(), c)
                .plus(new Trigonometry(k.get(3), k.get(2).negate()));
        // Each of the two angles comes as a vector of length √square, so t's cosine and sine are square times too
        // large.
        Scalar left = k.get(0).times(t.cos()).plus(k.get(1).times(t.sin()));
        return scalars(left.dividedBy(square).minus(c));
    }
}
