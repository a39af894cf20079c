package org.rotorkin.solvers.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;

class MotionLimitsTest {
    private static final Robot ARM = Robots.load("ur5e");
    private static final double[] SPEEDS = {1, 1.5, 2, 3, 2.5, 4};
    private static final double[] ACCELERATIONS = {3, 2, 6, 10, 8, 20};
    private static final MotionLimits BY_SPEED = MotionLimits.of(ARM).withSpeeds(SPEEDS);
    private static final MotionLimits LIMITS = BY_SPEED.withAccelerations(ACCELERATIONS);
    private static final double KEPT = 1 + 1e-6;

    private static double[] q(double... first) {
        return Arrays.copyOf(first, 6);
    }

    private static List<double[]> rows(DenseTiming curve, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> curve.at((double) i / steps, 0))
                .toList();
    }

    private static double use(double[] values, double[] limits) {
        double use = 0;
        for (int j = 0; j < values.length; j++) {
            use = Math.max(use, Math.abs(values[j]) / limits[j]);
        }
        return use;
    }

    private static double[] quotient(double[] from, double[] to, double time) {
        double[] rate = new double[from.length];
        Arrays.setAll(rate, j -> (to[j] - from[j]) / time);
        return rate;
    }

    /** Checks the limits densely, also by differences, and gives the share of the time at which one is reached. */
    private static double activeShare(Robot arm, TimedMotion motion, double[] speeds, double[] accelerations) {
        int samples = 4001;
        double step = motion.duration() / samples;
        double worst = 0;
        int active = 0;
        boolean isInside = true;
        for (int i = 0; i <= samples; i++) {
            double t = i * step;
            double use = Math.max(use(motion.velocities(t), speeds), use(motion.accelerations(t), accelerations));
            double[] before = quotient(motion.joints(t - step), motion.joints(t), step);
            double[] after = quotient(motion.joints(t), motion.joints(t + step), step);
            worst = Math.max(worst, Math.max(use, use(after, speeds)));
            worst = Math.max(worst, use(quotient(before, after, step), accelerations));
            worst = Math.max(worst, use(quotient(motion.velocities(t), after, step / 2), accelerations));
            active += use > 0.98 ? 1 : 0;
            isInside &= arm.allows(motion.joints(t));
        }
        assertThat(worst).isLessThan(KEPT);
        assertThat(isInside).isTrue();
        return (double) active / samples;
    }

    /** The same from the rows and their times alone: the use of the nearest limit at each row but the ends. */
    private static double[] rowUses(List<double[]> rows, TimedMotion motion) {
        double[] uses = new double[Math.max(0, rows.size() - 2)];
        for (int i = 1; i < rows.size() - 1; i++) {
            double[] before = quotient(rows.get(i - 1), rows.get(i), motion.time(i) - motion.time(i - 1));
            double[] after = quotient(rows.get(i), rows.get(i + 1), motion.time(i + 1) - motion.time(i));
            uses[i - 1] = Math.max(
                    Math.max(use(before, SPEEDS), use(after, SPEEDS)),
                    use(quotient(before, after, (motion.time(i + 1) - motion.time(i - 1)) / 2), ACCELERATIONS));
        }
        return uses;
    }

    private static TimedMotion checked(List<double[]> rows) {
        TimedMotion motion = LIMITS.fastest(rows);
        assertThat(activeShare(ARM, motion, SPEEDS, ACCELERATIONS)).isGreaterThan(0.97);
        assertThat(Arrays.stream(rowUses(rows, motion)).max().orElse(0)).isLessThan(KEPT);
        for (int i = 0; i < rows.size(); i += 1 + rows.size() / 200) {
            assertThat(motion.joints(motion.time(i))).containsExactly(rows.get(i), within(1e-11));
        }
        return motion;
    }

    private static double trapezoid(double length, double speed, double acceleration) {
        return length > speed * speed / acceleration
                ? length / speed + speed / acceleration
                : 2 * Math.sqrt(length / acceleration);
    }

    @ParameterizedTest
    @CsvSource({"2,1,3,1", "2,1,3,2", "2,1,3,500", "0.1,1,3,1", "0.1,1,3,7", "3,1,1e4,1", "1e-7,1,3,1", "3,1e9,2,10"})
    void aStraightLineIsATrapezoid(double length, double speed, double acceleration, int steps) {
        List<double[]> rows = IntStream.rangeClosed(0, steps)
                .mapToObj(i -> q(length * i / steps / 2, -length * i / steps))
                .toList();
        TimedMotion motion =
                BY_SPEED.withSpeeds(speed).withAccelerations(acceleration).fastest(rows);
        double least = trapezoid(length, speed, acceleration);
        assertThat(motion.duration()).isBetween(least / KEPT, least * 1.001);
        assertThat(motion.velocities(motion.duration() / 2)[1])
                .isCloseTo(-Math.min(speed, Math.sqrt(length * acceleration)), withinPercentage(0.1));
    }

    @Test
    void theArmStopsAtCornersAndReversals() {
        TimedMotion motion = checked(List.of(q(0), q(1), q(1, 2), q(1, 0.5)));
        assertThat(motion.duration())
                .isCloseTo(trapezoid(1, 1, 3) + trapezoid(2, 1.5, 2) + trapezoid(1.5, 1.5, 2), withinPercentage(0.1));
        assertThat(motion.velocities(motion.time(1))).containsExactly(q(), within(1e-12));
        List<double[]> zigzag =
                IntStream.range(0, 301).mapToObj(i -> q(i % 2 * 3)).toList();
        assertThat(checked(zigzag).duration()).isCloseTo(300 * trapezoid(3, 1, 3), withinPercentage(0.1));
    }

    @Test
    void smoothCurvesTakeAsLongAsADenseIntegration() {
        Random random = new Random(1);
        for (int trial = 0; trial < 6; trial++) {
            DenseTiming curve = DenseTiming.random(random, 6);
            double least = curve.duration(SPEEDS, ACCELERATIONS);
            List<double[]> rows = rows(curve, 500);
            TimedMotion motion = checked(rows);
            assertThat(motion.duration()).isCloseTo(least, withinPercentage(0.3));
            assertThat(Arrays.stream(rowUses(rows, motion)).average().orElseThrow())
                    .isGreaterThan(0.98);
            assertThat(checked(rows(curve, 40)).duration()).isCloseTo(least, withinPercentage(4));
            List<double[]> uneven = DoubleStream.concat(DoubleStream.of(0, 1), random.doubles(300))
                    .sorted()
                    .mapToObj(s -> curve.at(s, 0))
                    .toList();
            assertThat(checked(uneven).duration()).isCloseTo(least, withinPercentage(2));
        }
    }

    /** The table of docs/paths.md. */
    @ParameterizedTest
    @CsvSource({
        "100,1e15,2.58", "100,1e6,2.58", "100,1e4,2.60",
        "1000,1e15,2.58", "1000,1e6,2.60", "1000,1e4,8.10",
        "10000,1e15,2.58", "10000,1e6,9.03"
    })
    void roundedRowsSlowTheMotionAsTheirOwnDifferencesAsk(int steps, double scale, double duration) {
        List<double[]> rounded = rows(DenseTiming.random(new Random(2), 6), steps).stream()
                .map(row -> Arrays.stream(row)
                        .map(x -> Math.rint(x * scale) / scale)
                        .toArray())
                .toList();
        TimedMotion motion = checked(rounded);
        assertThat(motion.duration()).isCloseTo(duration, within(0.01));
        assertThat(Arrays.stream(rowUses(rounded, motion)).average().orElseThrow())
                .isGreaterThan(0.6);
    }

    @Test
    void wildWalksAlongTheLimitsStayInsideThem() {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            double[] heading = random.doubles(6, -1, 1).toArray();
            List<double[]> rows = new ArrayList<>(List.of(q(6.2, -6.2, 6.28)));
            for (int count = 2 + random.nextInt(30); rows.size() < count; ) {
                double[] last = rows.get(rows.size() - 1);
                double size = Math.pow(10, -4 * random.nextDouble());
                double[] next = new double[6];
                Arrays.setAll(heading, j -> 0.9 * heading[j] + 0.3 * random.nextGaussian());
                Arrays.setAll(next, j -> Math.max(-2 * Math.PI, Math.min(2 * Math.PI, last[j] + size * heading[j])));
                rows.add(next);
            }
            checked(rows);
        }
    }

    @Test
    void aHugeStepAmongSmallOnesStaysStraight() {
        List<double[]> rows = new ArrayList<>();
        IntStream.rangeClosed(-20, 0).forEach(i -> rows.add(q(i * 0.002, i * 0.002)));
        IntStream.rangeClosed(0, 20).forEach(i -> rows.add(q(3 + i * 0.002, i * 0.002)));
        TimedMotion motion = checked(rows);
        for (double t = motion.time(20); t < motion.time(21); t += 0.003) {
            assertThat(motion.joints(t)[1]).isCloseTo(0, within(0.01));
        }
    }

    @Test
    void repeatedRowsShareATimeAndCauseNoStop() {
        TimedMotion plain = LIMITS.fastest(List.of(q(0), q(1), q(2)));
        TimedMotion repeated = LIMITS.fastest(List.of(q(0), q(0), q(1), q(1), q(1, 1e-12), q(2), q(2)));
        assertThat(IntStream.range(0, 7).mapToDouble(repeated::time).toArray())
                .containsExactly(0, 0, plain.time(1), plain.time(1), plain.time(1), plain.time(2), plain.time(2));
        for (MotionLimits limits : List.of(LIMITS, BY_SPEED, LIMITS.withToolSpeed(1))) {
            for (List<double[]> still : List.of(List.of(q(1)), List.of(q(1), q(1)))) {
                TimedMotion motion = limits.fastest(still);
                assertThat(motion.duration()).isZero();
                assertThat(motion.time(still.size() - 1)).isZero();
                assertThat(motion.joints(1)).containsExactly(q(1));
                assertThat(motion.velocities(0)).containsExactly(q());
            }
        }
    }

    @Test
    void bySpeedsAloneEachStepHasAJointAtItsLimit() {
        List<double[]> rows = rows(DenseTiming.random(new Random(4), 6), 50);
        TimedMotion motion = BY_SPEED.fastest(rows);
        for (int i = 1; i < rows.size(); i++) {
            double[] velocity = quotient(rows.get(i - 1), rows.get(i), motion.time(i) - motion.time(i - 1));
            assertThat(use(velocity, SPEEDS)).isCloseTo(1, within(1e-12));
            assertThat(motion.velocities((motion.time(i) + 2 * motion.time(i - 1)) / 3))
                    .containsExactly(velocity, within(1e-11));
        }
    }

    @ParameterizedTest
    @CsvSource({"ur5e,6,1", "ur5e,6,200", "stanford,6,30", "tx90-rail,7,3", "bmm,10,30"})
    void theToolKeepsItsSpeed(String name, int joints, int steps) {
        Robot arm = Robots.load(name).withoutLimits();
        MatrixArm oracle = MatrixArm.of(arm);
        List<double[]> rows = rows(DenseTiming.random(new Random(5), joints), steps);
        MotionLimits limits = MotionLimits.of(arm).withSpeeds(100).withToolSpeed(0.25);
        for (TimedMotion motion :
                List.of(limits.fastest(rows), limits.withAccelerations(200).fastest(rows))) {
            double[] speeds = IntStream.range(1, 400)
                    .mapToDouble(i -> motion.duration() * i / 400)
                    .map(t -> norm3(oracle.jacobian(motion.joints(t)).operate(motion.velocities(t))))
                    .toArray();
            assertThat(Arrays.stream(speeds).max().orElseThrow()).isLessThan(0.25 * KEPT);
            assertThat(Arrays.stream(speeds).average().orElseThrow()).isGreaterThan(0.248);
        }
    }

    private static double norm3(double[] v) {
        return Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
    }

    @Test
    void aMimicAxisCountsInTheToolsSpeedAndASpinDoesNot() {
        Joint driver = Joint.continuous("q");
        Robot geared = Robot.builder("geared")
                .joint(driver, Vec3.Z)
                .mimic(driver, Joint.Type.REVOLUTE, Vec3.Z, 2, 0)
                .link(0.5, 0, 0)
                .build();
        assertThat(MotionLimits.of(geared)
                        .withSpeeds(10)
                        .withToolSpeed(0.1)
                        .fastest(List.of(new double[] {0}, new double[] {2}))
                        .duration())
                .isBetween(30.0, 30.03);
        assertThat(BY_SPEED.withToolSpeed(0.01)
                        .fastest(List.of(q(), q(0, 0, 0, 0, 0, 4)))
                        .duration())
                .isCloseTo(1, within(1e-3));
    }

    @Test
    void aHundredThousandRowsAreTimed() {
        DenseTiming curve = DenseTiming.random(new Random(6), 6);
        List<double[]> rows = rows(curve, 100_000);
        TimedMotion motion = LIMITS.fastest(rows);
        assertThat(motion.duration()).isCloseTo(curve.duration(SPEEDS, ACCELERATIONS), withinPercentage(0.1));
        assertThat(Arrays.stream(rowUses(rows, motion)).max().orElseThrow()).isBetween(0.999, 1.001);
    }

    @Test
    void theMotionKeepsItsOwnCopies() {
        List<double[]> rows = List.of(q(0), q(1));
        TimedMotion motion = LIMITS.fastest(rows);
        double[] before = motion.joints(0.1);
        rows.get(0)[0] = 5;
        motion.joints(0)[0] = 5;
        assertThat(motion.joints(0.1)).containsExactly(before);
        assertThat(motion.joints(Double.NEGATIVE_INFINITY)).containsExactly(q(0));
    }

    @Test
    void peakSpeedsNameTheStepAndTheLimit() {
        List<double[]> rows = List.of(q(0, 0), q(1, 0.1), q(1, 0.1), q(1.5, -0.9));
        List<PeakSpeed> peaks = BY_SPEED.peakSpeeds(rows, new double[] {0, 1.5, 1.5, 2});
        assertThat(peaks.subList(0, 3))
                .containsExactly(
                        new PeakSpeed(0, 3, 1, OptionalDouble.of(1)),
                        new PeakSpeed(1, 3, 2, OptionalDouble.of(1.5)),
                        new PeakSpeed(2, 0, 0, OptionalDouble.of(2)));
        assertThat(peaks).filteredOn(PeakSpeed::exceedsLimit).containsExactly(peaks.get(1));
        assertThat(MotionLimits.of(Robots.load("puma560")).peakSpeeds(rows, new double[] {0, 1, 2, 3}))
                .allMatch(peak -> peak.limit().isEmpty() && !peak.exceedsLimit());
        assertThatThrownBy(() -> BY_SPEED.peakSpeeds(rows, new double[] {0, 1, 2, 2}))
                .hasMessage("time must increase, but row 4 is at 2.0 s and row 3 at 2.0 s");
        assertThatThrownBy(() -> BY_SPEED.peakSpeeds(rows, new double[] {0, 1, 0.5, 2}))
                .hasMessageContaining("row 3");
        assertThatThrownBy(() -> BY_SPEED.peakSpeeds(rows, new double[] {0, 1, Double.NaN, 2}))
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> BY_SPEED.peakSpeeds(rows, new double[3])).hasMessageContaining("3 times");
    }

    @Test
    void faultsAreRefusedByName() {
        List<double[]> rows = List.of(q(0), q(1));
        assertThatThrownBy(() -> MotionLimits.of(Robots.load("puma560")).fastest(rows))
                .hasMessageStartingWith("puma560 has no speed limit for any joint");
        assertThatThrownBy(() -> MotionLimits.of(Robots.load("tx90-rail")).fastest(List.of(new double[7])))
                .hasMessageStartingWith("tx90-rail has no speed limit for q1;");
        assertThatThrownBy(() -> LIMITS.withSpeeds(1, 2)).hasMessageContaining("2 speed limits");
        assertThatThrownBy(() -> LIMITS.withAccelerations(0)).hasMessageContaining("positive");
        assertThatThrownBy(() -> LIMITS.withToolSpeed(Double.NaN)).hasMessageContaining("positive");
        assertThatThrownBy(() -> LIMITS.fastest(List.of())).hasMessageContaining("needs a configuration");
        assertThatThrownBy(() -> LIMITS.fastest(List.of(q(0), q(Double.NaN)))).hasMessageStartingWith("row 2: q1");
        assertThatThrownBy(() -> LIMITS.fastest(List.of(q(0), q(1e200)))).hasMessageContaining("too long");
        assertThatThrownBy(() -> LIMITS.withSpeeds(1e-200).fastest(rows)).hasMessageContaining("too low");
        assertThatThrownBy(() -> LIMITS.fastest(rows).joints(Double.NaN)).hasMessageContaining("NaN");
        assertThat(LIMITS.withSpeeds(1e300)
                        .withAccelerations(1e300)
                        .fastest(rows)
                        .duration())
                .isBetween(0.0, 1e-20);
    }
}
