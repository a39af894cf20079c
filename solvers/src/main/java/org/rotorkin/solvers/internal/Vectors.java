package org.rotorkin.solvers.internal;

/** Arithmetic on short arrays, such as configurations. */
public final class Vectors {
    private Vectors() {}

    /** The dot product. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The Euclidean length. */
    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** The Euclidean distance. */
    public static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return Math.sqrt(sum);
    }

    /** The greatest difference in one entry. */
    public static double gap(double[] a, double[] b) {
        double most = 0;
        for (int i = 0; i < a.length; i++) {
            double difference = Math.abs(a[i] - b[i]);
            most = difference > most ? difference : most;
        }
        return most;
    }

    /** a + factor b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    /** factor a. */
    public static double[] times(double factor, double[] a) {
        return plus(new double[a.length], factor, a);
    }

    /** Whether no entry is infinite or NaN. */
    public static boolean isFinite(double[] a) {
        return Double.isFinite(dot(a, a));
    }
}
