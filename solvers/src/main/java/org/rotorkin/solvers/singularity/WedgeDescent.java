package org.rotorkin.solvers.singularity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.Angles;
import org.rotorkin.robots.Axis;
import org.rotorkin.solvers.internal.Vectors;

/**
 * The nearest singular configuration of an arm of six turns, whose singular set is the zeros of one wedge. Its components
 * are found where they cross some lines through the given configuration: each joint alone, and each link alone. A wedge
 * that does not factor has one bent component with more hollows, so there the lines of any two joints are added. From every
 * crossing that may matter, Newton's method descends within its component. For one configuration and one thread.
 */
final class WedgeDescent {
    private static final int JOINTS = LinkKernel.JOINTS;

    /** The samples along each line. The wedge has a degree of four at most there, so one interval holds at most one extreme. */
    private static final int SAMPLES = 16;

    /** A crossing is passed over if the links up to its joints alone cost this many times the best so far. */
    private static final double HOPELESS = 2.5;

    /** Those that come within this share of the best at one blur go on to the next. */
    private static final double CLOSE = 0.5;

    /** The blurs, as shares of the first estimate of the distance. */
    private static final double[] BLURS = {3e-2, 6e-3, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9};

    private static final int BLUR_OF_GRADIENT = 5;
    private static final int MOST_STEPS = 25;

    /** Most components are flat in the joints, and a descent is over before their curvature is worth finding. */
    private static final int STEPS_AS_IF_FLAT = 4;

    /** The step of the differences that give it. */
    private static final double DIFFERENCE = 1e-6;

    private static final double LONGEST_STEP = 0.7;

    /** Two descents that are nearer than this, in radians, end alike. */
    private static final double MERGED = 0.03;

    /** A wedge under this share of its slope, or under rounding, is zero. */
    private static final double ON_SET = 1e-13;

    private static final double ROUNDING = 1e-16;

    /** A dip of the wedge is found to this share of its slopes, and touches zero if it is under the second of its values. */
    private static final double EXACT_DIP = 1e-6;

    private static final double TOUCHING = 1e-10;

    /** A crossing is only a start. */
    private static final double ROUGH_CROSSING = 1e-2;

    private final LinkKernel kernel;
    private final double[] given;
    private final LinkPose home;

    /** A zero of the wedge on a line, and the last link that must move for it. */
    private record Crossing(LinkPose pose, int link) {}

    private final List<Crossing> crossings = new ArrayList<>();

    /** Whether the wedge touches zero on some line without changing its sign. Newton's method cannot follow such a component. */
    private boolean touches;

    WedgeDescent(LinkKernel kernel, double[] q) {
        this.kernel = kernel;
        double[] unturned = new double[4 * JOINTS];
        Arrays.setAll(unturned, i -> i % 4 == 0 ? 1 : 0);
        this.given = new LinkPose(q, kernel.at(q, unturned)).links();
        this.home = at(q);
    }

    private LinkPose at(double[] q) {
        return new LinkPose(q, kernel.at(q, given));
    }

    /** Nothing if the general search is needed. */
    Optional<Found> nearest(List<Axis> axes, boolean factors) {
        if (isOnSet(home)) {
            return Optional.of(new Found(home.q(), 0, new double[JOINTS]));
        }
        for (int joint = 1; joint < JOINTS - 1; joint++) {
            scan(joint, joint + 1, 0);
            double cosine = axes.get(joint)
                    .screw()
                    .angular()
                    .dot(axes.get(joint + 1).screw().angular());
            if (factors && Math.abs(cosine) > Tolerances.ALONG) {
                scan(joint, joint + 1, -Math.signum(cosine));
            }
            for (int other = joint + 1; other < JOINTS && !factors; other++) {
                scan(joint, other, 1);
                scan(joint, other, -1);
            }
        }
        return touches || crossings.isEmpty() ? Optional.empty() : best();
    }

    private Optional<Found> best() {
        crossings.sort(Comparator.comparingDouble(crossing -> crossing.pose().costUpTo(crossing.link())));
        double scale = crossings.stream()
                .mapToDouble(crossing -> crossing.pose().cost(0))
                .min()
                .orElseThrow();
        double least = scale;
        List<LinkPose> running = new ArrayList<>();
        for (Crossing crossing : crossings) {
            LinkPose start = crossing.pose().costUpTo(crossing.link()) < HOPELESS * least
                    ? projected(crossing.pose().q())
                    : null;
            if (start != null) {
                running.add(descended(start, scale * BLURS[0], Tolerances.SETTLED));
                least = Math.min(least, running.get(running.size() - 1).cost(0));
            }
        }
        double[] gradient = new double[JOINTS];
        for (int stage = 1; stage < BLURS.length && !running.isEmpty(); stage++) {
            double blur = scale * BLURS[stage];
            double settled = stage == BLUR_OF_GRADIENT ? Tolerances.SETTLED_PULL : Tolerances.SETTLED;
            running = leaders(running, scale * BLURS[stage - 1]).stream()
                    .map(pose -> descended(pose, blur, settled))
                    .sorted(Comparator.comparingDouble(pose -> pose.cost(0)))
                    .toList();
            if (stage == BLUR_OF_GRADIENT) {
                gradient = Vectors.times(-1, running.get(0).gradient(blur, home));
            }
        }
        if (running.isEmpty()) {
            return Optional.empty();
        }
        // Beside a second component the slopes are small, and one more step still gains digits.
        LinkPose nearest = running.get(0);
        LinkPose closer = towardsSet(nearest);
        nearest = Math.abs(closer.wedge()) < Math.abs(nearest.wedge()) ? closer : nearest;
        return Optional.of(new Found(nearest.q(), nearest.cost(0), gradient));
    }

    /** Those that may still win, without repeats. A blur adds up to itself for each link. */
    private static List<LinkPose> leaders(List<LinkPose> running, double blur) {
        List<LinkPose> sorted = running.stream()
                .sorted(Comparator.comparingDouble(pose -> pose.cost(0)))
                .toList();
        List<LinkPose> leaders = new ArrayList<>();
        for (LinkPose pose : sorted) {
            if (pose.cost(0) <= sorted.get(0).cost(0) + CLOSE * JOINTS * blur
                    && leaders.stream()
                            .allMatch(other -> Vectors.gap(other.q(), pose.q()) > MERGED * Math.min(1, pose.cost(0)))) {
                leaders.add(pose);
            }
        }
        return leaders;
    }

    /** Finds the crossings of the line on which one joint turns, and a later one by some multiple of that. */
    private void scan(int joint, int other, double multiple) {
        double[] direction = new double[JOINTS];
        direction[joint] = 1;
        direction[other] = multiple;
        ToDoubleFunction<LinkPose> slope = pose -> Vectors.dot(pose.slopes(), direction);
        for (int sense = -1; sense <= 1; sense += 2) {
            LinkPose last = home;
            for (int sample = 1; sample <= SAMPLES / 2; sample++) {
                LinkPose next = at(Vectors.plus(home.q(), sense * sample * Angles.TURN / SAMPLES, direction));
                List<LinkPose> ends = List.of(last, next);
                if (last.wedge() * next.wedge() > 0
                        && sense * last.wedge() * slope.applyAsDouble(last) < 0
                        && sense * next.wedge() * slope.applyAsDouble(next) > 0) {
                    LinkPose dip = zero(last, next, slope, EXACT_DIP);
                    touches |= Math.abs(dip.wedge()) < TOUCHING * (Math.abs(last.wedge()) + Math.abs(next.wedge()));
                    ends = List.of(last, dip, next);
                }
                for (int k = 1; k < ends.size(); k++) {
                    if (ends.get(k - 1).wedge() * ends.get(k).wedge() <= 0) {
                        crossings.add(new Crossing(
                                zero(ends.get(k - 1), ends.get(k), LinkPose::wedge, ROUGH_CROSSING), joint));
                    }
                }
                last = next;
            }
        }
    }

    /** Where a function that has two signs at the ends of a segment falls to a share of what it is there: the Illinois method. */
    private LinkPose zero(LinkPose from, LinkPose to, ToDoubleFunction<LinkPose> function, double share) {
        LinkPose a = from;
        LinkPose b = to;
        double atA = function.applyAsDouble(a);
        double atB = function.applyAsDouble(b);
        double enough = share * Math.min(Math.abs(atA), Math.abs(atB));
        for (int step = 0; step < MOST_STEPS && Math.abs(atB) > enough; step++) {
            LinkPose between = at(Vectors.plus(b.q(), atB / (atB - atA), Vectors.plus(a.q(), -1, b.q())));
            double value = function.applyAsDouble(between);
            a = value * atB < 0 ? b : a;
            atA = value * atB < 0 ? atB : atA / 2;
            b = between;
            atB = value;
        }
        return b;
    }

    private static boolean isOnSet(LinkPose pose) {
        return Math.abs(pose.wedge()) <= ROUNDING + ON_SET * Vectors.norm(pose.slopes());
    }

    private @Nullable LinkPose projected(double[] q) {
        LinkPose pose = at(q);
        for (int step = 0; !isOnSet(pose); step++) {
            if (step == MOST_STEPS || !(Math.abs(pose.wedge()) < LONGEST_STEP * Vectors.norm(pose.slopes()))) {
                return null;
            }
            pose = towardsSet(pose);
        }
        return pose;
    }

    private LinkPose towardsSet(LinkPose pose) {
        double[] slopes = pose.slopes();
        return at(Vectors.plus(pose.q(), -pose.wedge() / Vectors.dot(slopes, slopes), slopes));
    }

    private LinkPose descended(LinkPose start, double blur, double settled) {
        LinkPose pose = start;
        double doubt = 0.25;
        double stride = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] gradient = pose.gradient(blur, pose);
            double[] move = step(pose, gradient, blur, 1 - doubt, step >= STEPS_AS_IF_FLAT);
            if (move.length > 0 && -Vectors.dot(gradient, move) < settled * blur) {
                break;
            }
            LinkPose next = move.length == 0
                    ? null
                    : projected(Vectors.plus(pose.q(), Math.min(stride, LONGEST_STEP / Vectors.norm(move)), move));
            if (next != null && next.cost(blur) < pose.cost(blur)) {
                pose = next;
                doubt /= 4;
                stride = Math.min(1, 2 * stride);
            } else {
                stride /= move.length == 0 ? 1 : 3;
                doubt = Math.min(1, move.length == 0 ? 8 * doubt : 2 * doubt);
            }
        }
        return pose;
    }

    /** Newton's step along the set; empty if the curvature is not positive there. */
    private double[] step(LinkPose pose, double[] gradient, double blur, double trust, boolean isCurved) {
        double[] slopes = pose.slopes();
        double[] first = step(pose.curvature(blur, trust), gradient, slopes, blur);
        if (first.length == 0 || !isCurved) {
            return Arrays.copyOf(first, Math.min(first.length, JOINTS));
        }
        double[][] second = pose.curvature(blur, trust);
        for (int i = 1; i < JOINTS - 1; i++) {
            double[] moved = pose.q().clone();
            moved[i] += DIFFERENCE;
            double[] there = at(moved).slopes();
            for (int j = 0; j <= i; j++) {
                second[i][j] -= trust * first[JOINTS] * (there[j] - slopes[j]) / DIFFERENCE;
            }
        }
        double[] curved = step(second, gradient, slopes, blur);
        return Arrays.copyOf(curved.length == 0 ? first : curved, JOINTS);
    }

    /** The step for some second derivatives, which it overwrites, and then Lagrange's multiplier of the wedge. */
    private static double[] step(double[][] second, double[] gradient, double[] slopes, double blur) {
        // Stiffness across the set changes no step along it, and makes the whole matrix positive.
        double stiffness = 1 / (blur * Vectors.dot(slopes, slopes));
        for (int i = 0; i < JOINTS; i++) {
            second[i][i] += Tolerances.IDLE_TURN;
            for (int j = 0; j <= i; j++) {
                second[i][j] += stiffness * slopes[i] * slopes[j];
            }
        }
        if (!factor(second)) {
            return new double[0];
        }
        double[] down = solved(second, gradient);
        double[] across = solved(second, slopes);
        double multiplier = Vectors.dot(slopes, down) / Vectors.dot(slopes, across);
        double[] step = Arrays.copyOf(Vectors.plus(Vectors.times(-1, down), multiplier, across), JOINTS + 1);
        step[JOINTS] = multiplier;
        return step;
    }

    /** Cholesky's factor, in place. Hipparchus' would take most of the search's time. */
    private static boolean factor(double[][] lower) {
        for (int i = 0; i < JOINTS; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = lower[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                lower[i][j] = i == j ? Math.sqrt(rest) : rest / lower[j][j];
            }
        }
        return lower[JOINTS - 1][JOINTS - 1] > 0;
    }

    private static double[] solved(double[][] factor, double[] right) {
        double[] x = right.clone();
        for (int i = 0; i < JOINTS; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= factor[i][k] * x[k];
            }
            x[i] /= factor[i][i];
        }
        for (int i = JOINTS - 1; i >= 0; i--) {
            for (int k = i + 1; k < JOINTS; k++) {
                x[i] -= factor[k][i] * x[k];
            }
            x[i] /= factor[i][i];
        }
        return x;
    }
}
