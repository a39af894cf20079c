package org.rotorkin.solvers.ik.internal.export;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Frame;
import org.rotorkin.solvers.internal.Scalars;

/**
 * The motor of a position and a rotation matrix, on any scalars. It reads only what the task takes.
 *
 * @param isValid 1 if those numbers are finite, and the matrix is a rotation but for rounding; else 0
 */
record GivenPose(Motor motor, Scalar isValid) {
    /** The position, and then the matrix row by row. */
    static final int SIZE = 12;

    /** The most that the squares of a matrix's errors may add up to. Three decimals stay under it. */
    private static final double ROUNDED = 1e-5;

    /** Nothing overflows below this. */
    private static final double HUGE = 1e100;

    private static final List<Multivector> BASIS = List.of(Cga.E1, Cga.E2, Cga.E3);

    static GivenPose of(Task task, List<Scalar> numbers) {
        Multivector position = Cga.ALGEBRA.vector(numbers.subList(0, task.lengthCount()));
        List<Multivector> columns = IntStream.range(3, 6)
                .mapToObj(k -> Cga.vector(numbers.get(k), numbers.get(k + 3), numbers.get(k + 6)))
                .toList();
        GivenPose turn = task.toolAxis()
                .map(axis -> pointing(axis, columns))
                .orElseGet(() -> task.angleCount() == 0 ? new GivenPose(Motor.IDENTITY, Scalar.ONE) : turning(columns));
        return new GivenPose(
                Motor.translation(position).times(turn.motor),
                turn.isValid.times(Scalars.isBelow(position.normSquared(), HUGE)));
    }

    /** A pose as those numbers. */
    static List<Scalar> numbers(Motor pose) {
        List<Scalar> byColumn = Frame.of(pose).coordinates();
        return IntStream.range(0, SIZE)
                .mapToObj(k -> byColumn.get(k < 3 ? k : 3 + k % 3 * 3 + (k / 3 - 1)))
                .toList();
    }

    /**
     * For a frame f = R e ~R and any even A, A + Σ f A e is R times 4 <~R A>; with A = 1 that is Zaplana's 5.16. The
     * blade that R has most of serves as A. A second pass takes a rounded frame to its nearest rotor.
     */
    private static GivenPose turning(List<Multivector> frame) {
        Multivector rotor = Cga.ALGEBRA.zero();
        Scalar most = Scalar.of(-1);
        for (Multivector blade : Stream.concat(
                        Stream.of(Cga.ALGEBRA.scalar(1)), BASIS.stream().map(Cga.E123::times))
                .toList()) {
            Multivector own = towards(frame, blade);
            Scalar share = own.dot(blade.reverse());
            rotor = chosen(share.minus(most), own, rotor);
            most = Scalars.max(most, share);
        }
        Motor turn = unit(towards(frame, rotor));
        Scalar error = Scalars.sum(IntStream.range(0, 3)
                .mapToObj(k -> Cga.euclidean(turn.apply(BASIS.get(k)))
                        .minus(frame.get(k))
                        .normSquared()));
        return new GivenPose(turn, Scalars.isBelow(error, ROUNDED));
    }

    private static Multivector towards(List<Multivector> frame, Multivector even) {
        return IntStream.range(0, 3)
                .mapToObj(k -> frame.get(k).times(even).times(BASIS.get(k)))
                .reduce(even, Multivector::plus);
    }

    /** 1 + b a takes a to b. Beyond a right angle, a half turn takes a to -a first. The direction has any length but zero. */
    private static GivenPose pointing(Vec3 axis, List<Multivector> columns) {
        Multivector from = axis.multivector();
        Multivector to = columns.get(List.of(Vec3.X, Vec3.Y, Vec3.Z).indexOf(axis));
        Multivector direct = to.times(from).plus(to.norm());
        Multivector afterHalfTurn = to.times(from.negate())
                .plus(to.norm())
                .times(axis.perpendicular().multivector().times(from));
        return new GivenPose(
                unit(chosen(to.dot(from), direct, afterHalfTurn)),
                Scalars.isBelow(to.normSquared().plus(to.normSquared().reciprocal()), HUGE));
    }

    private static Multivector chosen(Scalar test, Multivector ifPositive, Multivector otherwise) {
        int[] masks = G3.ALGEBRA.masksOfGrade(0, 2);
        return Cga.ALGEBRA.multivector(
                masks,
                Arrays.stream(masks)
                        .mapToObj(mask -> test.select(ifPositive.coefficient(mask), otherwise.coefficient(mask)))
                        .toList());
    }

    static Motor unit(Multivector rotor) {
        return Motor.from(rotor.times(rotor.norm().reciprocal()));
    }
}
