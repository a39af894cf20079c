package org.rotorkin.solvers.motion;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.motion.internal.Sorted;
import org.rotorkin.solvers.motion.internal.Stride;

/** Measures a path of which only the poses are known, by short chords. */
final class Survey {
    /** The chords to begin with. They measure a circle to 1e-5, and a prime is in step with no whole number of loops. */
    private static final int CHORDS = 509;

    private static final int MOST_CHORDS = 1_000_000;

    /** A length is known when three times the chords add less than this share. */
    private static final double SETTLED = 1e-3;

    /** A chord is halved while it is over this share of a stride, so that the path's pace hardly changes along it. */
    private static final double LONGEST_CHORD = 0.25;

    /** A chord that is still too long in this share of the path, a few roundings of 1, is a jump. */
    private static final double JUMP = 1e-15;

    private final TaskPath path;
    private final Stride stride;
    private final DoubleStream.Builder shares = DoubleStream.builder().add(0);
    private final DoubleStream.Builder gone = DoubleStream.builder().add(0);
    private double total;

    private Survey(TaskPath path, Stride stride, int chords) {
        this.path = path;
        this.stride = stride;
        List<Motor> poses = path.sampled(chords);
        stride.requireFew(steps(poses, stride).sum());
        for (int i = 0; i < chords; i++) {
            measure((double) i / chords, poses.get(i), (i + 1.0) / chords, poses.get(i + 1));
        }
    }

    /** Chords that are long beside a weave cut across it. So they are made finer while that finds more length. */
    private static Survey of(TaskPath path, Stride stride) {
        Survey survey = new Survey(path, stride, CHORDS);
        for (int chords = 3 * CHORDS + 2; chords < MOST_CHORDS; chords = 3 * chords + 2) {
            Survey finer = new Survey(path, stride, chords);
            if (finer.total <= (1 + SETTLED) * survey.total) {
                break;
            }
            survey = finer;
        }
        return survey;
    }

    /** How many strides long a path is. */
    static double strides(TaskPath path, Stride stride) {
        return of(path, stride).total;
    }

    /** Poses at equal parts of that, none more than a stride from the last. */
    static List<Motor> sampled(TaskPath path, Stride stride) {
        Survey survey = of(path, stride);
        double[] shares = survey.shares.build().toArray();
        double[] gone = survey.gone.build().toArray();
        int count = stride.steps(survey.total);
        while (true) {
            int steps = count;
            List<Motor> poses = IntStream.rangeClosed(0, steps)
                    .mapToObj(i -> path.at(i == 0 ? 0 : i == steps ? 1 : share(shares, gone, survey.total * i / steps)))
                    .toList();
            double longest = steps(poses, stride).max().orElse(0);
            if (stride.steps(longest) == 1) {
                return poses;
            }
            count = stride.steps(Math.max(steps + 1, steps * longest));
        }
    }

    private static DoubleStream steps(List<Motor> poses, Stride stride) {
        return IntStream.range(1, poses.size()).mapToDouble(i -> stride.share(poses.get(i - 1), poses.get(i)));
    }

    private static double share(double[] shares, double[] gone, double strides) {
        int i = Sorted.interval(gone, strides);
        return shares[i] + (shares[i + 1] - shares[i]) * (strides - gone[i]) / (gone[i + 1] - gone[i]);
    }

    private void measure(double from, Motor first, double to, Motor last) {
        double chord = stride.share(first, last);
        if (chord <= LONGEST_CHORD) {
            total += chord;
            stride.requireFew(Math.floor(total));
            shares.add(to);
            gone.add(total);
        } else if (to - from < JUMP) {
            throw new IllegalArgumentException("the path jumps at the share " + (float) from);
        } else {
            double half = (from + to) / 2;
            Motor middle = path.at(half);
            measure(from, first, half, middle);
            measure(half, middle, to, last);
        }
    }
}
