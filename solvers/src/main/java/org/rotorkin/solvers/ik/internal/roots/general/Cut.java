package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.internal.Scalars;

/**
 * A way to cut the closed chain of six turns for the elimination. The {@link Flag} of one joint is carried round the
 * chain: through two joints one way, and through the other three and the pose the other way. The two must agree.
 *
 * @param ring the axes in the order of the chain or in reverse, with {@link #POSE} for the pose, from the flag's own on
 *
 */
record Cut(Robot robot, List<Integer> held, List<Integer> ring) {
    static final int POSE = -1;

    /** The two joints are eliminated only while each pivot is above this. */
    private static final double LEAST_PIVOT = 1e-5;

    /** Where the half-angle tangents are infinite, at angles that nobody types. */
    static final List<Chart> CHARTS = List.of(new Chart(false, 1.4731), new Chart(false, 2.3319));

    /** Of the eight products of two joints' terms, those that are their cosines and sines. */
    private static final List<Integer> PLAIN_PRODUCTS = List.of(0, 1, 2, 5);

    /** All cuts. The shortest formulas come first: those that meet the pose early, while the terms are few. */
    static List<Cut> all(Robot robot, List<Integer> held) {
        List<Cut> cuts = new ArrayList<>();
        for (int way : new int[] {1, -1}) {
            for (int flag = 0; flag < robot.jointCount(); flag++) {
                int from = flag;
                List<Integer> ring = IntStream.rangeClosed(0, robot.jointCount())
                        .mapToObj(k -> Math.floorMod(from + 1 + way * k, robot.jointCount() + 1) - 1)
                        .toList();
                if (!held.contains(flag)) {
                    cuts.add(new Cut(robot, held, ring));
                }
            }
        }
        cuts.sort(Comparator.comparingInt(cut -> cut.moving().stream()
                .filter(joint -> cut.ring.indexOf(joint) < cut.ring.indexOf(POSE))
                .toList()
                .size()));
        return cuts;
    }

    /** The moving joints along the ring: the flag's, the three, and the two. */
    List<Integer> moving() {
        return ring.stream()
                .filter(place -> place != POSE && !held.contains(place))
                .toList();
    }

    /** The three: the hidden one, then those of x and y. Only the one beside the two gives a degree of 8. */
    List<Integer> three() {
        return Stream.of(3, 1, 2).map(moving()::get).toList();
    }

    /** 1 if the ring runs from base to tip. */
    private int way() {
        return ring.get(1) == (ring.get(0) + 2) % ring.size() - 1 ? 1 : -1;
    }

    /** A joint's bivector, backwards if the ring is. The motors along the ring then multiply to 1. */
    private Screw screw(int joint) {
        return robot.axes().get(joint).screw().times(way());
    }

    /** The motor of a place on the ring whose value is known. */
    private Motor motor(int place, Motor motion, List<Scalar> q) {
        return place == POSE
                ? (way() > 0 ? motion.inverse() : motion)
                : screw(place).motor(q.get(place));
    }

    /**
     * What is left when the two joints are eliminated.
     *
     * @param terms the cosine and sine of the two joints, each with the same terms as an equation
     * @param isRegular 1 if no pivot of the elimination is small, and else 0
     */
    record Equations(Resultant resultant, List<Scalar> terms, Scalar isRegular) {}

    /** For the chain's motion, and a configuration in which only the held joints count. */
    Equations equations(Motor motion, List<Scalar> q) {
        Multivector flag = Flag.element(robot.axes().get(ring.get(0)));
        int split = ring.indexOf(moving().get(4));
        List<Multivector> products = List.of(flag);
        for (int k = ring.size() - 1; k >= split; k--) {
            products = carried(products, ring.get(k), 1, motion, q);
        }
        List<Multivector> terms = List.of(flag);
        for (int k = 1; k < split; k++) {
            terms = carried(terms, ring.get(k), -1, motion, q);
        }
        List<Multivector> columns = new ArrayList<>(products.subList(1, 9));
        columns.add(terms.get(0).minus(products.get(0)));
        columns.addAll(terms.subList(1, Resultant.TERMS));
        List<List<Scalar>> coordinates = columns.stream().map(Flag::coordinates).toList();
        Reflections eliminated = new Reflections(
                IntStream.range(0, Flag.SIZE)
                        .mapToObj(row -> coordinates.stream()
                                .map(column -> column.get(row))
                                .toArray(Scalar[]::new))
                        .toArray(Scalar[][]::new),
                8);
        List<List<Scalar>> solved =
                IntStream.range(0, Resultant.TERMS).mapToObj(eliminated::solve).toList();
        return new Equations(
                new Resultant(Arrays.stream(eliminated.rest())
                        .flatMap(row -> inCharts(row).stream())
                        .toList()),
                PLAIN_PRODUCTS.stream()
                        .flatMap(product -> solved.stream().map(amounts -> amounts.get(product)))
                        .toList(),
                eliminated
                        .diagonal()
                        .map(pivot -> Scalars.isPositive(pivot.abs().plus(-LEAST_PIVOT)))
                        .reduce(Scalar.ONE, Scalar::times));
    }

    /** Some terms after one more place of the ring, run forwards or backwards. A new joint's index varies slowest. */
    private List<Multivector> carried(List<Multivector> terms, int place, int sign, Motor motion, List<Scalar> q) {
        if (place == POSE || held.contains(place)) {
            Motor motor = motor(place, motion, q);
            return terms.stream()
                    .map(term -> (sign > 0 ? motor : motor.inverse()).apply(term))
                    .toList();
        }
        Multivector bivector = screw(place).times(sign).bivector();
        List<Multivector> rates =
                terms.stream().map(term -> term.commutator(bivector)).toList();
        List<Multivector> bends =
                rates.stream().map(rate -> rate.commutator(bivector)).toList();
        return Stream.of(
                        IntStream.range(0, terms.size())
                                .mapToObj(k -> terms.get(k).plus(bends.get(k))),
                        bends.stream().map(Multivector::negate),
                        rates.stream())
                .flatMap(part -> part)
                .toList();
    }

    /** The place of a product of terms of the hidden joint and those of x and y. */
    private static int index(int ofHidden, int ofX, int ofY) {
        return 9 * ofHidden + ofX + 3 * ofY;
    }

    private static List<Scalar> inCharts(Scalar[] row) {
        double[][] x = CHARTS.get(0).polynomials();
        double[][] y = CHARTS.get(1).polynomials();
        return IntStream.range(0, Resultant.TERMS)
                .mapToObj(to -> Scalars.sum(IntStream.range(0, 3)
                        .mapToObj(ofX -> Scalars.sum(IntStream.range(0, 3)
                                        .mapToObj(ofY -> row[index(to / 9, ofX, ofY)].times(y[ofY][to % 3])))
                                .times(x[ofX][to / 3 % 3]))))
                .toList();
    }

    /** The configuration for a zero of the resultant. The flag's own joint takes the turn that is left. */
    List<Scalar> configuration(
            Scalar zero, List<Scalar> monomials, List<Scalar> terms, Motor motion, List<Scalar> known) {
        List<Scalar> q = new ArrayList<>(known);
        List<Scalar> doubled = Resultant.angles(monomials);
        q.set(three().get(0), zero);
        IntStream.range(0, 2)
                .forEach(k -> q.set(
                        three().get(k + 1),
                        doubled.get(k).plus(2 * CHARTS.get(k).offset())));
        List<List<Scalar>> waves = three().stream()
                .map(q::get)
                .map(angle -> List.of(Scalar.ONE, angle.cos(), angle.sin()))
                .toList();
        IntFunction<Scalar> product = which -> Scalars.sum(IntStream.range(0, Resultant.TERMS)
                .mapToObj(k -> waves.get(0)
                        .get(k / 9)
                        .times(waves.get(1).get(k / 3 % 3))
                        .times(waves.get(2).get(k % 3))
                        .times(terms.get(which * Resultant.TERMS + index(k / 9, k / 3 % 3, k % 3)))));
        q.set(moving().get(5), product.apply(1).atan2(product.apply(0)));
        q.set(moving().get(4), product.apply(3).atan2(product.apply(2)));
        Multivector rest = ring.stream()
                .skip(1)
                .map(place -> Cga.euclidean(motor(place, motion, q).multivector()))
                .reduce(Multivector::times)
                .orElseThrow();
        q.set(
                ring.get(0),
                rest.reverse()
                        .dot(Cga.euclidean(screw(ring.get(0)).bivector()))
                        .atan2(rest.scalarPart())
                        .times(2));
        return q;
    }
}
