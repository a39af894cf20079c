package org.rotorkin.solvers.motion.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.internal.Vectors;

/** Grows a tree from each end by the quick tests alone. Where they meet, the slow test confirms a path or cuts a branch. */
public record TwoTrees(int samples, long seed) implements FreeSpace.Method {
    /** The longest edge of a tree. Longer ones fail too often between the singularities of six joints. */
    private static final double STRIDE = 0.6;

    /** A new branch tries to join this many of the other tree's nearest. */
    private static final int PARTNERS = 3;

    private static final class Branch {
        private final double[] q;
        private final @Nullable Branch parent;
        private boolean isSure;

        Branch(double[] q, @Nullable Branch parent) {
            this.q = q;
            this.parent = parent;
        }

        /** The branches from the root to this one. */
        List<Branch> line() {
            List<Branch> line = new ArrayList<>();
            for (Branch branch = this; branch != null; branch = branch.parent) {
                line.add(branch);
            }
            Collections.reverse(line);
            return line;
        }
    }

    @Override
    public Optional<List<double[]>> path(FreeSpace space, double[] start, double[] goal) {
        List<List<Branch>> trees = List.of(
                new ArrayList<>(List.of(new Branch(start, null))), new ArrayList<>(List.of(new Branch(goal, null))));
        RandomGenerator random = new SplittableRandom(seed);
        for (int i = 0; i <= samples; i++) {
            List<Branch> own = trees.get(i % 2);
            List<Branch> other = trees.get(1 - i % 2);
            Optional<Branch> grown =
                    i == 0 ? Optional.of(own.get(0)) : grow(space, own, space.sampleBeside(random, start, goal));
            Optional<Branch> met = grown.flatMap(branch -> byNearness(other, branch.q)
                    .limit(PARTNERS)
                    .filter(partner -> space.joins(partner.q, branch.q))
                    .findFirst());
            if (met.isPresent() && confirm(space, own, grown.orElseThrow()) && confirm(space, other, met.get())) {
                List<Branch> line = (i % 2 == 0 ? grown : met).orElseThrow().line();
                List<Branch> rest = (i % 2 == 0 ? met : grown).orElseThrow().line();
                Collections.reverse(rest);
                return Optional.of(Stream.concat(line.stream(), rest.stream())
                        .map(branch -> branch.q)
                        .toList());
            }
        }
        return Optional.empty();
    }

    /** Whether the way from the root keeps the distance. If not, all beyond the bad edge is cut off. */
    private static boolean confirm(FreeSpace space, List<Branch> tree, Branch tip) {
        for (Branch branch : tip.line()) {
            branch.isSure = branch.isSure || branch.parent == null || space.keepsDistance(branch.parent.q, branch.q);
            if (!branch.isSure) {
                tree.removeIf(other -> other.line().contains(branch));
                return false;
            }
        }
        return true;
    }

    private static Stream<Branch> byNearness(List<Branch> tree, double[] q) {
        return tree.stream().sorted(Comparator.comparingDouble(branch -> FreeSpace.length(branch.q, q)));
    }

    private static Optional<Branch> grow(FreeSpace space, List<Branch> tree, double[] towards) {
        Branch nearest =
                Collections.min(tree, Comparator.comparingDouble(branch -> FreeSpace.length(branch.q, towards)));
        double share = Math.min(1, STRIDE / FreeSpace.length(nearest.q, towards));
        Optional<Branch> grown = Optional.of(Vectors.plus(nearest.q, share, Vectors.plus(towards, -1, nearest.q)))
                .filter(q -> space.mayJoin(nearest.q, q) && space.contains(q))
                .map(q -> new Branch(q, nearest));
        grown.ifPresent(tree::add);
        return grown;
    }
}
