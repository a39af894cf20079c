package org.rotorkin.proofs.internal.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.exact.Decimals;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.DhConvention;
import org.rotorkin.robots.DhTable;
import org.rotorkin.robots.PoseFormat;
import org.rotorkin.robots.Robot;

/**
 * An exact screw motion about an axis of the current frame: a chain is a list of these. A joint's value is added to the
 * angle or to the length of one about z.
 *
 * @param cos the cosine of the fixed angle; it and the sine are fractions on the unit circle
 * @param symbol a named length that multiplies {@code length}
 */
record ScrewStep(
        Multivector axis,
        BigFraction cos,
        BigFraction sin,
        BigFraction length,
        Optional<String> symbol,
        Optional<Drive> drive) {
    /** An angle or a sine below this, in a robot that is already numbers, is the rounding of its file. */
    private static final double NEGLIGIBLE = 1e-8;

    /** How far a length may move to become a short decimal, in sizes of the arm: the walk along the axes rounds. */
    private static final double LENGTH_ERROR = 1e-11;

    /** The same for an angle's half tangent. Each further digit lengthens every coefficient. */
    private static final double TANGENT_ERROR = 1e-13;

    /** The same for the ratio of a coupled axis, which is as typed but for a few roundings. */
    private static final double RATIO_ERROR = 1e-14;

    private static final long MICROMETRES = 1_000_000;

    /** The share of a negligible offset that angles of nine decimals may add to a length. */
    private static final double TRACE = 1e-6;

    /** Which joint moves the step, and by what multiple of its value. */
    record Drive(int joint, BigFraction ratio, boolean slides) {
        /** In the step's own frame. */
        Axis axis() {
            return new Axis(
                    slides ? Screw.slide(Vec3.Z) : Screw.turn(Vec3.ZERO, Vec3.Z), Vec3.ZERO, joint, value(ratio));
        }
    }

    private static double value(BigFraction fraction) {
        return Scalar.of(fraction).value();
    }

    /** The fixed part, in numbers. */
    Motor motor(ToDoubleFunction<String> named) {
        Vec3 along = new Vec3(axis.get("e1"), axis.get("e2"), axis.get("e3"));
        return Motor.translation(along.times(
                        value(length) * symbol.map(named::applyAsDouble).orElse(1.0)))
                .times(Motor.rotation(along, Math.atan2(value(sin), value(cos))));
    }

    /** The steps that this is when some joints are held, and the others are numbered as in a list. */
    Stream<ScrewStep> locking(Map<Integer, Double> values, List<Integer> kept) {
        Double held = drive.map(own -> values.get(own.joint())).orElse(null);
        if (held == null) {
            return Stream.of(new ScrewStep(
                    axis,
                    cos,
                    sin,
                    length,
                    symbol,
                    drive.map(own -> new Drive(kept.indexOf(own.joint()), own.ratio(), own.slides()))));
        }
        Drive own = drive.orElseThrow();
        double amount = held * value(own.ratio());
        return Stream.of(
                new ScrewStep(axis, cos, sin, length, symbol, Optional.empty()),
                of(
                        axis,
                        own.slides() ? 0 : amount,
                        own.slides() ? Decimals.shortest(amount, 4 * Math.ulp(amount)) : BigFraction.ZERO,
                        Optional.empty(),
                        Optional.empty()));
    }

    /** A length that misses whole micrometres by a trace, as a file's rounded angles leave it, loses that too. */
    ScrewStep withoutLengthUnder(double bound) {
        BigFraction typed = new BigFraction(Math.round(value(length) * MICROMETRES), MICROMETRES);
        BigFraction kept = Math.abs(value(length)) < bound
                ? BigFraction.ZERO
                : Math.abs(value(length.subtract(typed))) < TRACE * bound ? typed : length;
        return symbol.isEmpty() ? new ScrewStep(axis, cos, sin, kept, symbol, drive) : this;
    }

    /** An angle that is no multiple of pi/2 goes to the nearest point of the circle whose half tangent has 13 decimals. */
    static ScrewStep of(
            Multivector axis, double angle, BigFraction length, Optional<String> symbol, Optional<Drive> drive) {
        long quarters = Math.round(angle / (Math.PI / 2));
        double rest = angle - quarters * Math.PI / 2;
        BigFraction tangent =
                Math.abs(rest) < NEGLIGIBLE ? BigFraction.ZERO : Decimals.shortest(Math.tan(rest / 2), TANGENT_ERROR);
        // With t the half tangent, cos = (1 - t²) / (1 + t²) and sin = 2 t / (1 + t²).
        BigFraction square = tangent.multiply(tangent);
        BigFraction cos = BigFraction.ONE.subtract(square).divide(square.add(1));
        BigFraction sin = tangent.multiply(2).divide(square.add(1));
        List<BigFraction> cycle = List.of(cos, sin.negate(), cos.negate(), sin);
        return new ScrewStep(
                axis,
                cycle.get(Math.floorMod(quarters, 4)),
                cycle.get(Math.floorMod(quarters + 3, 4)),
                length,
                symbol,
                drive);
    }

    static List<ScrewStep> of(DhTable table) {
        List<ScrewStep> steps = new ArrayList<>();
        int joint = 0;
        for (DhTable.Link link : table.links()) {
            Optional<Drive> drive = link.joint().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Drive(
                            joint++, BigFraction.ONE, link.joint().get().isPrismatic()));
            ScrewStep aboutZ = of(G3.E3, link.theta(), typed(link.d()), link.d().symbol(), drive);
            ScrewStep aboutX = of(G3.E1, link.alpha(), typed(link.a()), link.a().symbol(), Optional.empty());
            steps.addAll(
                    table.convention() == DhConvention.STANDARD ? List.of(aboutZ, aboutX) : List.of(aboutX, aboutZ));
        }
        return steps;
    }

    /** A shift along x, y and z, and then yaw, pitch and roll, so that the lengths stay as they were typed. */
    static List<ScrewStep> ofTool(Motor tool, double armSize) {
        double[] numbers = PoseFormat.RPY.numbers(tool);
        List<ScrewStep> steps = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            BigFraction length = Decimals.shortest(numbers[i], LENGTH_ERROR * armSize);
            steps.add(of(G3.ALGEBRA.basis().get(i), 0, length, Optional.empty(), Optional.empty()));
        }
        for (int i = 2; i >= 0; i--) {
            steps.add(of(
                    G3.ALGEBRA.basis().get(i), numbers[3 + i], BigFraction.ZERO, Optional.empty(), Optional.empty()));
        }
        return steps;
    }

    private static BigFraction typed(DhTable.Length length) {
        return Decimals.shortest(length.factor(), 4 * Math.ulp(length.factor()));
    }

    /**
     * Walks from the base's z axis along common normals to each axis in turn, and on to the tip's frame. Rounding these
     * few lengths and angles keeps axes meeting and parallel, which rounding their coordinates would not.
     */
    static List<ScrewStep> of(Robot robot) {
        List<ScrewStep> steps = new ArrayList<>();
        double error = LENGTH_ERROR * robot.size();
        Motor frame = Motor.IDENTITY;
        Optional<Drive> drive = Optional.empty();
        for (int i = 0; i <= robot.axes().size(); i++) {
            boolean isTip = i == robot.axes().size();
            Axis axis = isTip
                    ? new Axis(Screw.turn(Vec3.ZERO, Vec3.Z), Vec3.ZERO, 0, 1).movedBy(robot.home())
                    : robot.axes().get(i);
            Vec3 direction = frame.inverse().rotate(axis.screw().direction());
            Vec3 point = frame.inverse().move(axis.origin());
            boolean isParallel = Math.hypot(direction.x(), direction.y()) < NEGLIGIBLE;
            Vec3 normal =
                    !isParallel ? Vec3.Z.cross(direction) : Math.hypot(point.x(), point.y()) > error ? point : Vec3.X;
            // Of the normal's two senses, the one nearer the present x needs the lesser turn.
            double theta = Math.abs(normal.x()) < NEGLIGIBLE * Math.abs(normal.y())
                    ? Math.PI / 2
                    : Math.atan(normal.y() / normal.x());
            Vec3 p = Motor.rotation(Vec3.Z, -theta).rotate(point);
            Vec3 u = Motor.rotation(Vec3.Z, -theta).rotate(direction);
            double d = isParallel ? 0 : p.z() - p.y() * u.z() / u.y();
            double alpha = Math.atan2(-u.y(), u.z());
            steps.add(of(G3.E3, theta, Decimals.shortest(d, error), Optional.empty(), drive));
            steps.add(of(G3.E1, alpha, Decimals.shortest(p.x(), error), Optional.empty(), Optional.empty()));
            frame = frame.times(Motor.rotation(Vec3.Z, theta))
                    .times(Motor.translation(p.x(), 0, d))
                    .times(Motor.rotation(Vec3.X, alpha));
            drive = Optional.of(new Drive(
                    axis.joint(),
                    Decimals.shortest(axis.ratio(), RATIO_ERROR),
                    axis.screw().isSlide()));
        }
        Motor rest = frame.inverse().times(robot.home());
        Vec3 x = rest.rotate(Vec3.X);
        steps.add(of(
                G3.E3,
                Math.atan2(x.y(), x.x()),
                Decimals.shortest(rest.position().z(), error),
                Optional.empty(),
                Optional.empty()));
        return steps;
    }
}
