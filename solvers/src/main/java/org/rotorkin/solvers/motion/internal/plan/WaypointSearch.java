package org.rotorkin.solvers.motion.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.ik.Solutions;

/**
 * A {@link StretchSearch} for rows that may be far apart. Routes fork only at rows, so a stretch that ends before a long leg
 * is sought again with rows filled in. For one thread.
 */
public final class WaypointSearch {
    /** A leg longer than this, in metres and radians, may need a fork on its way. */
    private static final double LONG = 0.15;

    /** No leg is filled in beyond this length, in which any arm of a few metres would be far out of reach. */
    private static final double ABSURD = 100;

    private final PathArm arm;
    private final Wishes wishes;
    private final Course course;
    private final StretchSearch coarse;
    private @Nullable StretchSearch fine;

    /** For each row, its place in the fine course. */
    private final int[] places;

    public WaypointSearch(PathArm arm, Wishes wishes, Course course) {
        this.arm = arm;
        this.wishes = wishes;
        this.course = course;
        this.coarse = new StretchSearch(arm, wishes, course);
        this.places = new int[course.size()];
    }

    /** See {@link StretchSearch#fromStart}. */
    public Optional<Stretch> fromStart(double[] start) {
        return coarse.fromStart(start).map(found -> longer(found, search -> search.fromStart(start)));
    }

    /** See {@link StretchSearch#from}. */
    public Optional<Stretch> from(int row, Solutions solutions, double[] near, boolean comesFromNear) {
        return coarse.from(row, solutions, near, comesFromNear)
                .map(found -> longer(found, search -> search.from(places[row], solutions, near, comesFromNear)));
    }

    private Stretch longer(Stretch found, Function<StretchSearch, Optional<Stretch>> again) {
        int next = found.endRow();
        if (next == course.size()
                || arm.lacksDirections()
                || course.tipStep(next) < LONG
                || arm.solver().solve(course.aim(next).pose()).isEmpty()) {
            return found;
        }
        return again.apply(fine())
                .map(filled -> atRows(filled, found.firstRow()))
                .filter(other -> other.endRow() > next)
                .orElse(found);
    }

    private Stretch atRows(Stretch filled, int firstRow) {
        return new Stretch(
                firstRow,
                Arrays.stream(places, firstRow, places.length)
                        .takeWhile(place -> place < filled.endRow())
                        .mapToObj(place -> filled.configurations().get(place - filled.firstRow()))
                        .toList(),
                filled.end());
    }

    private StretchSearch fine() {
        if (fine == null) {
            List<Motor> poses = new ArrayList<>();
            for (int row = 0; row < places.length; row++) {
                boolean isFilled = row > 0 && course.tipStep(row) >= LONG && course.tipStep(row) < ABSURD;
                poses.addAll(
                        isFilled
                                ? course.shortStepsTo(row)
                                : List.of(course.aim(row).pose()));
                places[row] = poses.size() - 1;
            }
            fine = new StretchSearch(
                    arm,
                    new Wishes(wishes.clearance(), wishes.collides(), wishes.cost(), place -> {}),
                    new Course(arm, poses));
        }
        return fine;
    }
}
