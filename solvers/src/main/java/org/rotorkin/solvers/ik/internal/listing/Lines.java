package org.rotorkin.solvers.ik.internal.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The answer for one pose. Only its roots are stored, each in its turn nearest the seed. The other turns are listed,
 * and the lines sorted, when more than the nearest is asked for.
 */
public final class Lines {
    private final JointRanges ranges;
    private final double @Nullable [] seed;
    private final double[] roots;
    private final Marks @Nullable [] marks;

    /** The places in that array of all solutions, and of those inside the limits. */
    private final int[] found;

    private final int[] inside;
    private final boolean complete;
    private final boolean hasExtraTurns;

    // Made when first needed. Its fields are final, so two threads may both make one, to the same effect.
    private @Nullable List<Line> lines;

    private static final class Line {
        final double[] joints;
        final int root;
        final double distance;

        Line(double[] joints, int root, double distance) {
            this.joints = joints;
            this.root = root;
            this.distance = distance;
        }
    }

    /** The roots lie one after another. Without marks, all are ordinary. Only the seed is copied. */
    Lines(
            JointRanges ranges,
            double @Nullable [] seed,
            double[] roots,
            Marks @Nullable [] marks,
            int[] found,
            int[] inside,
            boolean complete) {
        this.ranges = ranges;
        this.seed = seed == null ? null : seed.clone();
        this.roots = roots;
        this.marks = marks;
        this.found = found;
        this.inside = inside;
        this.complete = complete;
        this.hasExtraTurns = ranges.hasExtraTurns();
    }

    private Lines(Lines whole, int[] found, int[] inside, boolean hasExtraTurns) {
        this.ranges = whole.ranges;
        this.seed = whole.seed;
        this.roots = whole.roots;
        this.marks = whole.marks;
        this.found = found;
        this.inside = inside;
        this.complete = whole.complete;
        this.hasExtraTurns = hasExtraTurns;
    }

    /** The number of roots inside the limits: solutions that differ by more than whole turns. */
    public int rootCount() {
        return inside.length;
    }

    /** The number of lines. */
    public int size() {
        if (!hasExtraTurns) {
            return inside.length;
        }
        List<Line> known = lines;
        if (known != null) {
            return known.size();
        }
        int size = 0;
        for (int root : inside) {
            size += Turns.count(ranges, roots, root * ranges.jointCount(), marksOf(root));
        }
        return size;
    }

    /** One joint of one line. */
    public double joint(int line, int joint) {
        int root = storedAs(line);
        return root < 0 ? lines().get(line).joints[joint] : roots[root * ranges.jointCount() + joint];
    }

    /** One line's joints, which must not be changed. */
    public double[] joints(int line) {
        int root = storedAs(line);
        return root < 0 ? lines().get(line).joints : root(root);
    }

    /** What is special about a line. */
    public Marks marks(int line) {
        if (marks == null) {
            return Marks.ORDINARY;
        }
        int root = storedAs(line);
        return marks[root < 0 ? lines().get(line).root : root];
    }

    /** The root that is this very line, if that is known without listing them all; else -1. */
    private int storedAs(int line) {
        if (seed == null) {
            return hasExtraTurns ? -1 : inside[Objects.checkIndex(line, inside.length)];
        }
        return line == 0 && inside.length > 0 ? nearestRoot() : -1;
    }

    private int nearestRoot() {
        // The bits of positive doubles are in their order, and whole numbers are compared without a jump.
        int nearest = inside[0];
        long least = Long.MAX_VALUE;
        for (int root : inside) {
            long nearer = Double.doubleToRawLongBits(squaredDistance(roots, root * ranges.jointCount())) - least;
            long mask = nearer >> 63;
            least += nearer & mask;
            nearest += (root - nearest) & (int) mask;
        }
        return nearest;
    }

    /** From the seed; without one, all are equally near. */
    private double squaredDistance(double[] joints, int start) {
        double sum = 0;
        for (int joint = 0; seed != null && joint < seed.length; joint++) {
            double difference = joints[start + joint] - seed[joint];
            sum += difference * difference;
        }
        return sum;
    }

    private double[] root(int root) {
        return Arrays.copyOfRange(roots, root * ranges.jointCount(), (root + 1) * ranges.jointCount());
    }

    private Marks marksOf(int root) {
        return marks == null ? Marks.ORDINARY : marks[root];
    }

    private List<Line> lines() {
        List<Line> known = lines;
        if (known == null) {
            known = listed();
            lines = known;
        }
        return known;
    }

    private List<Line> listed() {
        List<Line> all = new ArrayList<>();
        Turns turns = new Turns(ranges);
        for (int root : inside) {
            int count = hasExtraTurns ? Turns.count(ranges, roots, root * ranges.jointCount(), marksOf(root)) : 1;
            turns.fill(root(root), marksOf(root));
            for (int line = 0; line < count; line++) {
                double[] q = root(root);
                for (int joint = 0; hasExtraTurns && joint < q.length; joint++) {
                    q[joint] = turns.joint(line, joint);
                }
                all.add(new Line(q, root, squaredDistance(q, 0)));
            }
        }
        if (seed != null && inside.length > 0) {
            // Among lines that are equally near, the one that is given without this list comes first.
            double[] first = root(nearestRoot());
            all.sort(Comparator.comparingDouble(line -> Arrays.equals(line.joints, first) ? -1 : line.distance));
        }
        return List.copyOf(all);
    }

    /** A line for each root, in its turn nearest the seed. */
    public Lines nearestTurns() {
        return new Lines(this, found, inside, false);
    }

    /** The lines of those roots that pass a test. */
    public Lines where(Predicate<double[]> test) {
        UnaryOperator<int[]> passing = some ->
                Arrays.stream(some).filter(root -> test.test(root(root))).toArray();
        return new Lines(this, passing.apply(found), passing.apply(inside), hasExtraTurns);
    }

    /** A solution, inside the limits or not, that is the member of a family, if there is one. */
    public Optional<double[]> anyMember() {
        return Arrays.stream(found)
                .filter(root -> !marksOf(root).freeJoints().isEmpty())
                .mapToObj(this::root)
                .findFirst();
    }

    /** Another answer to the same question, with the turns listed as they are here. */
    public Lines again(Function<double @Nullable [], Lines> solve) {
        Lines other = solve.apply(seed);
        return hasExtraTurns ? other : other.nearestTurns();
    }

    /** The lines of each root, the nearest first. */
    public List<Lines> byRoot() {
        return Arrays.stream(inside)
                .boxed()
                .sorted(Comparator.comparingDouble(root -> squaredDistance(roots, root * ranges.jointCount())))
                .map(root -> new Lines(this, found, new int[] {root}, hasExtraTurns))
                .toList();
    }

    /** Whether some configuration reaches the pose, inside the limits or not. */
    public boolean isReachable() {
        return found.length > 0;
    }

    /** Whether there are no other solutions. */
    public boolean isComplete() {
        return complete;
    }
}
