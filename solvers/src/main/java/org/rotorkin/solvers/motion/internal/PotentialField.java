package org.rotorkin.solvers.motion.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.rotorkin.solvers.internal.Vectors;

/** Descends the distance to the goal plus Zaplana's repulsion (6.76) from the singularities. */
public record PotentialField(double reach, double gain) implements FreeSpace.Method {
    /** A step of the descent, short enough to follow the field round a singularity. */
    private static final double STRIDE = 0.05;

    /** The most that a joint moves in the first random step out of a local minimum. The last is three times as long. */
    private static final double ESCAPE = 0.6;

    /** More escapes than this seldom help; a sampling planner is then the better tool. */
    private static final int MOST_ESCAPES = 20;

    /** A local minimum is beside something that blocks about half of all steps, so an escape tries several. */
    private static final int ESCAPE_TRIES = 5;

    @Override
    public Optional<List<double[]>> path(FreeSpace space, double[] start, double[] goal) {
        List<double[]> path = new ArrayList<>(List.of(start));
        RandomGenerator random = new SplittableRandom(1);
        int sure = 0;
        for (int escapes = 0; escapes <= MOST_ESCAPES; escapes++) {
            descend(space, path, goal);
            if (space.joins(path.get(path.size() - 1), goal)) {
                while (sure < path.size() - 1 && space.keepsDistance(path.get(sure), path.get(sure + 1))) {
                    sure++;
                }
                if (sure == path.size() - 1) {
                    path.add(goal);
                    return Optional.of(path);
                }
                path.subList(sure + 1, path.size()).clear();
            }
            double[] here = path.get(path.size() - 1);
            double stride = ESCAPE * (1 + 2.0 * escapes / MOST_ESCAPES);
            Stream.generate(() -> random.doubles(goal.length, -1, 1).toArray())
                    .limit(ESCAPE_TRIES)
                    .map(step -> space.chain().clamped(Vectors.plus(here, stride, step)))
                    .filter(aside -> space.mayJoin(here, aside) && space.contains(aside))
                    .findFirst()
                    .ifPresent(path::add);
        }
        return Optional.empty();
    }

    /** Adds steps to a path until it is beside the goal or in a local minimum. */
    private void descend(FreeSpace space, List<double[]> path, double[] goal) {
        Optional<double[]> next = lower(space, path.get(path.size() - 1), goal);
        while (next.isPresent()) {
            path.add(next.get());
            next = lower(space, next.get(), goal);
        }
    }

    private Optional<double[]> lower(FreeSpace space, double[] here, double[] goal) {
        if (FreeSpace.length(here, goal) <= STRIDE) {
            return Optional.empty();
        }
        double room = room(space, here);
        double height = potential(here, room, goal);
        // Minus the slope of the repulsion in d: gain (1 / d - 1 / reach) / d².
        double push = gain * repulsion(room) / Math.pow(Math.max(room, leastRoom()), 2);
        double[] pull = Vectors.times(1 / FreeSpace.length(here, goal), Vectors.plus(goal, -1, here));
        double[] force = push > 0 ? Vectors.plus(pull, push, space.clearance().slope(here)) : pull;
        for (double stride = STRIDE; stride > Tolerances.LEAST_STRIDE && Vectors.norm(force) > 0; stride /= 3) {
            double[] next = space.chain().clamped(Vectors.plus(here, stride / Vectors.norm(force), force));
            if (potential(next, room(space, next), goal) < height - Tolerances.LEAST_DESCENT * stride
                    && space.mayJoin(here, next)
                    && (!space.searches() || space.contains(next))) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    private double potential(double[] q, double room, double[] goal) {
        return FreeSpace.length(q, goal) + gain / 2 * Math.pow(repulsion(room), 2);
    }

    private static double room(FreeSpace space, double[] q) {
        return space.clearance().estimate(q) - space.clearance().threshold();
    }

    private double leastRoom() {
        return Tolerances.LEAST_CLEARANCE * reach;
    }

    /** 1 / room - 1 / reach. An estimate may leave a free configuration no room, so the pole gives way to a tangent. */
    private double repulsion(double room) {
        return Math.max(0, (room > leastRoom() ? 1 / room : (2 - room / leastRoom()) / leastRoom()) - 1 / reach);
    }
}
