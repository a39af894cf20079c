package org.rotorkin.solvers.singularity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.LeastSquares;
import org.rotorkin.solvers.internal.Vectors;

/** The nearest singular configuration of any arm of size 1, by descent within its {@link SingularEquations} from many starts. */
final class GeneralDescent {
    private static final int SCATTERED_STARTS = 12;
    private static final int FINALISTS = 10;

    /** The equations of the set outweigh the metric by this much in a step. */
    private static final double STIFFNESS = 1e4;

    private final RotorMetric metric;
    private final Robot robot;
    private final SingularEquations set;
    private final FlatComponents flats;

    GeneralDescent(RotorMetric metric, Task task) {
        this.metric = metric;
        this.robot = metric.robot();
        this.set = new SingularEquations(robot, task);
        this.flats = new FlatComponents(robot, task);
    }

    Optional<Found> nearest(double[] q) {
        Search search = new Search(q);
        if (isBeyondLimits(q) && extent(q) < Singularities.ZERO_SINGULAR_VALUE) {
            // The search would first take the slide back inside its limits, away from the singularity that it is at.
            return Optional.of(new Found(q, 0, new double[q.length]));
        }
        List<double[]> rough = starts(q)
                .flatMap(start -> set.project(start, 25).stream())
                .map(point -> search.descend(point, Tolerances.FIRST_BLUR, Tolerances.ROUGH_BLUR, 1))
                .sorted(Comparator.comparingDouble(point -> search.cost(point, 0)))
                .toList();
        List<double[]> finalists = new ArrayList<>();
        for (double[] point : rough) {
            if (finalists.size() < FINALISTS
                    && finalists.stream()
                            .allMatch(other -> metric.between(set.joints(other), set.joints(point)) > 0.1)) {
                finalists.add(point);
            }
        }
        return finalists.stream()
                .map(point -> search.descend(point, Tolerances.ROUGH_BLUR, Tolerances.FINE_BLUR, 1))
                .min(Comparator.comparingDouble(point -> search.cost(point, 0)))
                .map(point -> search.polish(point))
                .map(point -> new Found(
                        withIdleSlidesBack(set.joints(point), q),
                        search.cost(point, 0),
                        search.cost(point, 0) < Tolerances.AT_KINK ? new double[q.length] : search.gradient(point)));
    }

    private boolean isBeyondLimits(double[] q) {
        return IntStream.range(0, q.length).anyMatch(joint -> {
            Joint own = robot.joints().get(joint);
            return own.isPrismatic() && (q[joint] < own.lower() || q[joint] > own.upper());
        });
    }

    private double extent(double[] q) {
        return new WedgeRank(set.task().jacobian(robot.postureAt(q)))
                .extent(Math.min(q.length, set.task().dimension()));
    }

    /** A slide that costs nothing stays wherever its start had it. It goes back if the singularity does not need it there. */
    private double[] withIdleSlidesBack(double[] found, double[] q) {
        double[] joints = found;
        for (int joint = 0; joint < q.length; joint++) {
            double[] back = joints.clone();
            back[joint] = q[joint];
            if (!metric.seesShifts()
                    && robot.joints().get(joint).isPrismatic()
                    && extent(back) < Tolerances.STILL_ON_SET) {
                joints = back;
            }
        }
        return joints;
    }

    /**
     * The configuration itself, each joint moved alone, each link turned alone, each flat component, and some configurations
     * scattered all about.
     */
    private Stream<double[]> starts(double[] q) {
        List<double[]> starts = new ArrayList<>(List.of(set.lifted(q, 0), set.lifted(q, 1), set.lifted(q, 2)));
        for (int joint = 0; joint < Math.min(q.length, 16); joint++) {
            for (double offset : new double[] {-1.3, -0.6, 0.6, 1.3}) {
                double[] moved = q.clone();
                moved[q.length - 1 - joint] += offset;
                starts.add(set.lifted(moved, 0));
            }
        }
        starts.addAll(linksAlone(q));
        flats.around(q).forEach(flat -> starts.add(set.lifted(flat, 0)));
        SplittableRandom random = new SplittableRandom(1);
        IntStream.range(0, SCATTERED_STARTS * Math.max(1, q.length - set.task().dimension() + 1))
                .limit(60)
                .forEach(i -> starts.add(set.lifted(
                        Vectors.plus(q, 1, random.doubles(q.length, -1.6, 1.6).toArray()), 0)));
        return starts.stream();
    }

    /** A link between parallel axes can turn while all others stay, which is the cheapest way to go far. */
    private List<double[]> linksAlone(double[] q) {
        List<double[]> starts = new ArrayList<>();
        List<Axis> axes = robot.axesAt(q);
        for (int link = Math.max(0, axes.size() - 16); link < axes.size() - 1; link++) {
            Axis own = axes.get(link);
            Axis next = axes.get(link + 1);
            double cosine = own.screw().angular().dot(next.screw().angular());
            if (Math.abs(cosine) > Tolerances.ALONG) {
                for (double offset : new double[] {-2.2, -1.3, -0.6, 0.6, 1.3, 2.2}) {
                    double[] moved = q.clone();
                    moved[own.joint()] += offset;
                    moved[next.joint()] -= Math.signum(cosine) * offset;
                    starts.add(set.lifted(moved, 0));
                }
            }
        }
        return starts;
    }

    /** Minimises the sum of the links' norms, each smoothed to sqrt(d² + blur²), by reweighted least squares. */
    private final class Search {
        private final double[] q;
        private final List<Motor> home;

        Search(double[] q) {
            this.q = q;
            this.home = robot.linkMotions(q);
        }

        double cost(double[] point, double blur) {
            List<Motor> links = robot.linkMotions(set.joints(point));
            double sum = 0;
            for (int link = 0; link < links.size(); link++) {
                double[] difference = metric.difference(link, links.get(link), home.get(link));
                sum += Math.sqrt(Vectors.dot(difference, difference) + blur * blur);
            }
            return sum;
        }

        /**
         * Reweighting takes a norm to be as curved along itself as across, which is safe but can crawl. These passes take it
         * flatter.
         */
        double[] polish(double[] start) {
            double[] point = start;
            for (double radial : new double[] {0.1, 0.01, 0.1, 1}) {
                double[] next = descend(point, Tolerances.FIRST_POLISH_BLUR, Tolerances.LAST_POLISH_BLUR, radial);
                point = cost(next, 0) < cost(point, 0) ? next : point;
            }
            return point;
        }

        /** The minimum usually has some links exactly at home, at kinks of the sum. The blur shrinks towards them. */
        double[] descend(double[] start, double firstBlur, double lastBlur, double radial) {
            double[] point = start;
            double stride = 1;
            for (double blur = firstBlur; blur > lastBlur; blur *= lastBlur < Tolerances.SLOW_BLUR ? 0.75 : 0.6) {
                double[] step = step(point, blur, radial);
                double cost = cost(point, blur);
                double within = blur;
                for (int attempt = 0; attempt < 4; attempt++) {
                    double share = Math.min(stride, 0.7 / Vectors.norm(step));
                    Optional<double[]> next = set.project(Vectors.plus(point, share, step), 8)
                            .filter(moved -> cost(moved, within) < cost);
                    stride = next.isPresent() ? Math.min(1.4 * stride, 1.9) : Math.max(stride / 3, 0.01);
                    if (next.isPresent()) {
                        point = next.get();
                        break;
                    }
                }
            }
            return point;
        }

        /** For each link, the derivatives of its coordinates by the joints, a row each. */
        private double[][] rates(int link, List<Motor> links, List<Axis> axes, int width) {
            double[][] rows = new double[metric.rate(link, links.get(link), Screw.ZERO).length][width];
            for (Axis axis : axes.subList(0, link + 1)) {
                double[] rate = metric.rate(link, links.get(link), axis.screw().times(axis.ratio()));
                for (int i = 0; i < rows.length; i++) {
                    rows[i][axis.joint()] += rate[i];
                }
            }
            return rows;
        }

        private double[] step(double[] point, double blur, double radial) {
            List<Motor> links = robot.linkMotions(set.joints(point));
            List<Axis> axes = robot.axesAt(set.joints(point));
            List<double[]> rows = new ArrayList<>();
            DoubleStream.Builder wanted = DoubleStream.builder();
            for (int link = 0; link < links.size(); link++) {
                double[] difference = metric.difference(link, links.get(link), home.get(link));
                double weight = 1 / Math.sqrt(Math.hypot(Vectors.norm(difference), blur));
                double[][] rates = rates(link, links, axes, point.length);
                double stiffness = Vectors.norm(difference) > 100 * blur ? Math.sqrt(radial) : 1;
                double[] outwards = new double[point.length];
                for (int i = 0; i < rates.length && stiffness < 1; i++) {
                    outwards = Vectors.plus(outwards, difference[i] / Vectors.dot(difference, difference), rates[i]);
                }
                for (int i = 0; i < rates.length; i++) {
                    rows.add(Vectors.times(weight, Vectors.plus(rates[i], (stiffness - 1) * difference[i], outwards)));
                    wanted.add(-weight * difference[i] / stiffness);
                }
            }
            for (double[] equation : set.equations(point)) {
                rows.add(Vectors.times(STIFFNESS / Math.sqrt(blur), Arrays.copyOf(equation, point.length)));
                wanted.add(0);
            }
            return LeastSquares.damped(
                    rows.toArray(double[][]::new), wanted.build().toArray(), Tolerances.SEARCH_DAMPING);
        }

        /** Each link pulls with a force of at most unit size. One at a kink pulls with what the last step leaves it. */
        double[] gradient(double[] nearest) {
            double blur = Tolerances.GRADIENT_BLUR;
            double[] point = nearest;
            for (int i = 0; i < 40; i++) {
                point = descend(point, blur, 0.99 * blur, 1);
            }
            double[] step = step(point, blur, 1);
            List<Motor> links = robot.linkMotions(set.joints(point));
            List<Axis> axes = robot.axesAt(set.joints(point));
            double[] gradient = new double[q.length];
            for (int link = 0; link < links.size(); link++) {
                double[] difference = metric.difference(link, links.get(link), home.get(link));
                // Home's rotor enters the difference with the sign that is nearer.
                double sign = isFlipped(links.get(link), home.get(link)) ? 1 : -1;
                double[][] there = rates(link, links, axes, point.length);
                double[][] here = rates(link, home, robot.axesAt(q), q.length);
                for (int i = 0; i < difference.length; i++) {
                    double force =
                            (difference[i] + Vectors.dot(there[i], step)) / Math.hypot(Vectors.norm(difference), blur);
                    gradient = Vectors.plus(gradient, (i < 4 ? sign : -1) * force, here[i]);
                }
            }
            return gradient;
        }

        private static boolean isFlipped(Motor a, Motor b) {
            return a.inverse().times(b).quaternion().w() < 0;
        }
    }
}
