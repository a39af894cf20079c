package org.rotorkin.solvers.ik.internal.motions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.AxisGeometry;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.ik.internal.listing.Marks;

/**
 * The families that a closed form of six joints has where its wrist is exactly straight. With one imaginary joint more, the arm
 * is not singular there, and has self-motions that leave the new joint at zero. Those are the families, and they are
 * followed like any redundant arm's. Immutable.
 */
public final class StraightWrist {
    /** The pose is tilted by this much, which bends the wrist enough for the closed form to be clear. */
    private static final double TILT = 1e-3;

    /** It is tilted about this many axes. Each gives two opposite values of the last joint. */
    private static final int TILTS = 3;

    /** The imaginary joint is zero if it is under this share of the tolerance, and under a bound that only rounding meets. */
    private static final double NEGLIGIBLE = 0.02;

    private static final double ROUNDING = 2e-11;

    /** A joint varies along a family if it has this much of a unit self-motion. */
    private static final double VARIES = 1e-6;

    /** Off a family, the imaginary joint is a wave along the curve. It cannot be small at this many places spread over it. */
    private static final int PLACES = 3;

    /** Rounding blurs the double root of a straight wrist by less than this. */
    private static final double SAME = 1e-6;

    private static final Slices NO_SLICES = new Slices() {
        @Override
        public double @Nullable [] solve(Motor pose, double[] values) {
            return null;
        }

        @Override
        public boolean areClosed() {
            return false;
        }
    };

    private final SpareArm arm;
    private final int jointCount;
    private final List<Motor> tilts;

    /** The last joint but one at a straight wrist, modulo half a turn. */
    private final double straight;

    private StraightWrist(SpareArm arm, Robot robot, Vec3 centre) {
        this.arm = arm;
        this.jointCount = robot.jointCount();
        this.straight = Mirror.straight(robot, jointCount - 2);
        Motor across = robot.home()
                .inverse()
                .times(Task.AXIS.target(
                        centre, robot.axes().get(jointCount - 1).screw().direction()));
        this.tilts = IntStream.range(0, TILTS)
                .mapToObj(k -> Math.PI * (k + 0.37) / TILTS)
                .map(azimuth -> across.times(Motor.rotation(new Vec3(Math.cos(azimuth), Math.sin(azimuth), 0), TILT))
                        .times(across.inverse()))
                .toList();
    }

    /** Compiles, for an arm whose six moving joints end in two turns whose axes cross. */
    public static Optional<StraightWrist> of(Robot robot, double tolerance, List<Integer> moving) {
        int last = moving.get(moving.size() - 1);
        if (robot.hasMimicJoints() || last != robot.jointCount() - 1 || !robot.isPeriodic(last)) {
            return Optional.empty();
        }
        // Across the last two axes and carried by the link between them: the turn that a straight wrist cannot make.
        List<Axis> axes = new ArrayList<>(robot.axes());
        Optional<Vec3> centre =
                AxisGeometry.meeting(axes.subList(last - 1, last + 1)).map(meeting -> meeting.point());
        if (centre.isEmpty()) {
            return Optional.empty();
        }
        Vec3 across = axes.get(last - 1)
                .screw()
                .direction()
                .cross(axes.get(last).screw().direction());
        axes.add(last, new Axis(Screw.turn(centre.get(), across), centre.get(), last + 1, 1));
        Robot longer = Robot.of(
                robot.name(),
                Stream.concat(robot.joints().stream(), Stream.of(Joint.continuous("imaginary")))
                        .toList(),
                axes,
                robot.home());
        return SpareArm.of(
                        longer,
                        Task.POSE,
                        tolerance,
                        Stream.concat(moving.stream(), Stream.of(last + 1)).toList(),
                        List.of(last))
                .map(arm -> new StraightWrist(arm, robot, centre.get()));
    }

    /**
     * Each family at its member inside the limits that is nearest a seed, unless some doubtful branch is not explained by one.
     *
     * @param outputs what the closed form gives at the pose
     * @param kernel that closed form
     */
    public @Nullable List<Motions.Member> members(
            Motor pose, double[] seed, Map<Integer, Double> locks, double[] outputs, Function<Motor, double[]> kernel) {
        int[] doubtful = Verdict.doubtfulIn(outputs[outputs.length - 1], outputs.length / jointCount)
                .branches();
        for (int branch : doubtful) {
            if (!(Math.abs(Math.sin(outputs[(branch + 1) * jointCount - 2] - straight)) < SAME)) {
                return null;
            }
        }
        Target target = new Target(arm, NO_SLICES, locks, pose);
        List<Family> families = families(target, pose, doubtful, kernel);
        for (int branch : doubtful) {
            if (!isExplained(families, branch(outputs, branch))) {
                return null;
            }
        }
        Nearest nearest = new Nearest(target, target.locked(arm.unitArm().toUnit(Arrays.copyOf(seed, jointCount + 1))));
        List<Motions.Member> members = new ArrayList<>();
        for (int k = 0; k < families.size() && !target.isInDoubt(); k++) {
            double[] q = nearest.on(families.get(k).curve());
            if (q != null && !reaches(target, q)) {
                target.doubt();
            } else if (q != null) {
                members.add(new Motions.Member(
                        Arrays.copyOf(arm.unitArm().fromUnit(q), jointCount),
                        families.get(k).marks()));
            }
        }
        return target.isInDoubt() ? null : members;
    }

    private record Family(Curve curve, Marks marks) {}

    private double[] branch(double[] outputs, int branch) {
        double[] q = new double[jointCount + 1];
        System.arraycopy(outputs, branch * jointCount, q, 0, jointCount);
        arm.limits().toUnit(q);
        return q;
    }

    /** Whether a branch agrees with some family in the joints that do not vary along it. Its others mean nothing. */
    private boolean isExplained(List<Family> families, double[] q) {
        for (Family family : families) {
            boolean agrees = true;
            for (int joint = 0; joint < jointCount; joint++) {
                double off = arm.limits()
                        .difference(joint, q[joint], family.curve().start().joint(joint));
                agrees &= Math.abs(off) < SAME || family.marks().freeJoints().contains(joint);
            }
            if (agrees) {
                return true;
            }
        }
        return false;
    }

    private List<Family> families(Target target, Motor pose, int[] doubtful, Function<Motor, double[]> kernel) {
        List<Family> families = new ArrayList<>();
        for (Motor tilt : tilts) {
            double[] outputs = kernel.apply(pose.times(tilt));
            int[] roots = Verdict.clearIn(outputs[outputs.length - 1], outputs.length / jointCount)
                    .branches();
            int[] open = Verdict.doubtfulIn(outputs[outputs.length - 1], outputs.length / jointCount)
                    .branches();

            boolean fillsAll = true;
            double lastValue = Double.NaN;
            for (int k = 0; k < doubtful.length && !target.isInDoubt(); k++) {
                double[] q = branch(outputs, doubtful[k]);
                boolean isRoot = Arrays.binarySearch(roots, doubtful[k]) >= 0;
                fillsAll &= isRoot;
                boolean mayBeRoot = isRoot || Arrays.binarySearch(open, doubtful[k]) >= 0;
                // Near misses with the same last joint are the two halves of one tangency.
                boolean repeats = !mayBeRoot && q[jointCount - 1] == lastValue;
                lastValue = q[jointCount - 1];
                if (!repeats && !isOnAny(families, q)) {
                    add(families, target, q, mayBeRoot);
                }
            }
            // Curves that go all the way round then take up every branch at every value, and leave no room for another.
            if (target.isInDoubt() || (fillsAll && families.stream().allMatch(family -> goesRound(family.curve())))) {
                break;
            }
        }
        return families;
    }

    /** A branch that is no root at the tilted pose may still lead to a short family nearby. One that may be must lead to some. */
    private void add(List<Family> families, Target target, double[] start, boolean mayBeRoot) {
        Spot spot = target.land(start, Tolerances.SETTLED);
        if (spot == null || !isReal(spot.joint(jointCount))) {
            if (mayBeRoot || (spot != null && Math.abs(spot.joint(jointCount)) < SAME)) {
                target.doubt();
            }
        } else if (!isOnAny(families, spot.joints())) {
            List<Arc> arcs = new Follower(target).from(spot);
            if (!target.isInDoubt()) {
                families.add(new Family(new Curve(arcs, arm.limits(), jointCount - 1), marks(target, arcs)));
            }
        }
    }

    private Marks marks(Target target, List<Arc> arcs) {
        double[] motion = new double[jointCount];
        for (int place = 0; place < PLACES; place++) {
            Spot known = arcs.get(place * arcs.size() / PLACES).from();
            Spot spot = known.shift() < Tolerances.SETTLED ? known : target.land(known.joints(), Tolerances.SETTLED);
            if (spot == null || !isReal(spot.joint(jointCount))) {
                target.doubt();
                break;
            }
            for (int joint = 0; joint < jointCount; joint++) {
                motion[joint] += Math.abs(spot.tangent(joint));
            }
        }
        return new Marks(
                true,
                IntStream.range(0, jointCount)
                        .filter(joint -> motion[joint] > VARIES)
                        .boxed()
                        .toList());
    }

    /** Moves a member onto the limits that it passes by rounding, and tells whether it is then a solution of the real arm. */
    private boolean reaches(Target target, double[] q) {
        arm.limits().clamp(q);
        q[jointCount] = 0;
        return target.step(q).miss() < arm.accuracy().finest() / 4;
    }

    private boolean isReal(double imaginary) {
        return Math.abs(imaginary)
                < Math.min(ROUNDING, NEGLIGIBLE * arm.accuracy().finest());
    }

    private boolean goesRound(Curve curve) {
        List<Arc> arcs = curve.arcs();
        return Math.abs(arcs.get(arcs.size() - 1).to().joint(jointCount - 1)
                        - curve.start().joint(jointCount - 1))
                > Math.PI;
    }

    private boolean isOnAny(List<Family> families, double[] q) {
        List<Arc> crossing = new ArrayList<>();
        families.forEach(family -> family.curve().addCrossing(q[jointCount - 1], crossing));
        return crossing.stream().anyMatch(arc -> Passage.isThrough(arc, q, arm.limits()));
    }
}
