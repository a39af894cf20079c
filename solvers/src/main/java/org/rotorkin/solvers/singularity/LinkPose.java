package org.rotorkin.solvers.singularity;

import java.util.Arrays;

/**
 * A configuration of an arm of six turns, seen from a given one. Link k has turned by the rotor (w, v), whose term in the
 * distance is d = √((1 - |w|)² + v²). Its kink at zero is smoothed to √(d² + blur²).
 */
final class LinkPose {
    private static final int JOINTS = LinkKernel.JOINTS;

    private final double[] q;
    private final double[] values;
    private final double[] squares = new double[JOINTS];

    /** @param values those of the {@link LinkKernel}, which this takes over */
    LinkPose(double[] q, double[] values) {
        this.q = q;
        this.values = values;
        for (int link = 0; link < JOINTS; link++) {
            int at = LinkKernel.LINKS + 4 * link;
            double sign = values[at] < 0 ? -1 : 1;
            for (int i = at; i < at + 4; i++) {
                values[i] *= sign;
            }
            squares[link] = (1 - values[at]) * (1 - values[at]) + dot(at + 1, at + 1);
        }
    }

    private double dot(int a, int b) {
        return values[a] * values[b] + values[a + 1] * values[b + 1] + values[a + 2] * values[b + 2];
    }

    double[] q() {
        return q;
    }

    double wedge() {
        return values[0];
    }

    double[] slopes() {
        return Arrays.copyOfRange(values, LinkKernel.SLOPES, LinkKernel.AXES);
    }

    /** Each link's quaternion. */
    double[] links() {
        return Arrays.copyOfRange(values, LinkKernel.LINKS, values.length);
    }

    double cost(double blur) {
        double sum = 0;
        for (double square : squares) {
            sum += Math.sqrt(square + blur * blur);
        }
        return sum;
    }

    /** The terms of the first links alone. */
    double costUpTo(int last) {
        double sum = 0;
        for (int link = 0; link <= last; link++) {
            sum += Math.sqrt(squares[link]);
        }
        return sum;
    }

    /** The cost's slopes by turns about some axes: these ones', or with the other sign those of the given configuration. */
    double[] gradient(double blur, LinkPose axes) {
        double[] gradient = new double[JOINTS];
        double[] pull = new double[3];
        for (int link = JOINTS - 1; link >= 0; link--) {
            double size = 2 * Math.sqrt(squares[link] + blur * blur);
            for (int i = 0; i < 3; i++) {
                pull[i] += values[LinkKernel.LINKS + 4 * link + 1 + i] / size;
                gradient[link] += pull[i] * axes.values[LinkKernel.AXES + 3 * link + i];
            }
        }
        return gradient;
    }

    /**
     * The lower half of the cost's second derivatives. With s for a link's term and a and b for two axes in order, it adds
     * (w a.b + v.(a x b)) / 4s - (a.v)(b.v) / 4s³. Without the parts in v, that is safe but can crawl.
     *
     * @param trust the share of those parts that is taken
     */
    double[][] curvature(double blur, double trust) {
        double[][] second = new double[JOINTS][JOINTS];
        double[] along = new double[JOINTS];
        double weight = 0;
        double x = 0;
        double y = 0;
        double z = 0;
        for (int link = JOINTS - 1; link >= 0; link--) {
            int rotor = LinkKernel.LINKS + 4 * link;
            double square = squares[link] + blur * blur;
            double share = 1 / (4 * Math.sqrt(square));
            weight += share * (1 + trust * (values[rotor] - 1));
            x += trust * share * values[rotor + 1];
            y += trust * share * values[rotor + 2];
            z += trust * share * values[rotor + 3];
            int b = LinkKernel.AXES + 3 * link;
            for (int i = 0; i <= link; i++) {
                int a = LinkKernel.AXES + 3 * i;
                second[link][i] += weight * dot(a, b)
                        + values[a] * (values[b + 1] * z - values[b + 2] * y)
                        + values[a + 1] * (values[b + 2] * x - values[b] * z)
                        + values[a + 2] * (values[b] * y - values[b + 1] * x);
                along[i] = dot(a, rotor + 1);
                for (int j = 0; j <= i; j++) {
                    second[i][j] -= trust * share / square * along[i] * along[j];
                }
            }
        }
        return second;
    }
}
