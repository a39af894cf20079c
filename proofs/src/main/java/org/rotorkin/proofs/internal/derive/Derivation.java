package org.rotorkin.proofs.internal.derive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.exact.Deadline;
import org.rotorkin.proofs.internal.exact.Polynomial;
import org.rotorkin.proofs.internal.exact.Ring;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.singularity.Singularities;
import org.rotorkin.solvers.singularity.Singularity;
import org.rotorkin.solvers.singularity.Wedges;

/** Finds an arm's singular set: the wedges of its exact screws, factored, split into cases, pruned and named. */
public final class Derivation {
    /** A component of the singular set: the configurations at which some formulas all vanish. */
    public record Case(String name, List<Scalar> equations) {}

    /** How many of a case's points are asked for its name. */
    private static final int VOTERS = 5;

    /** Those of one equation that may join several factors of a nearly ideal arm: enough to meet each of them. */
    private static final int VOTERS_OF_PARTS = 24;

    /** Wedges of more terms than this take over ten seconds to write, and nobody could read them. */
    private static final int MOST_TERMS_UNSPLIT = 10_000;

    private final ExactArm arm;
    private final Robot example;
    private final Task task;
    private final Ring ring;
    private final Unknowns unknowns;
    private final Writing writing;
    private final List<Scalar> q;
    private final List<Polynomial> wedges;
    private final List<List<Scalar>> withoutPoints = new ArrayList<>();

    public Derivation(ExactArm arm, Task task, Ring ring, Notation notation) {
        this.arm = arm;
        this.example = arm.example();
        this.task = task;
        this.ring = ring;
        this.unknowns = new Unknowns(
                ring, arm.jointSymbols(), joint -> !arm.joints().get(joint).isPrismatic(), arm.namedLengths());
        this.writing = new Writing(arm, unknowns, notation);
        this.q = arm.jointSymbols().stream().map(unknowns::symbol).toList();
        this.wedges = wedges();
    }

    /** The components, each with its shortest equation first. An arm that is singular everywhere has the one equation 0. */
    public List<Case> cases(Deadline deadline) {
        if (wedges.isEmpty()) {
            return List.of(new Case("degenerate", written(List.of(Polynomial.ZERO))));
        }
        RealPoints points = new RealPoints(unknowns, example, arm.exampleLengths(), deadline);
        CaseSplit split = new CaseSplit(unknowns, deadline);
        return split.merged(pruned(split, points)).stream()
                .flatMap(system -> Stream.concat(Stream.of(system), split.rightAnglesWithin(system)))
                .distinct()
                .map(system -> new Case(name(system, points.of(system)), written(system)))
                .toList();
    }

    /** The cases that were left out because a search found no real point of them, though none was shown to be empty. */
    public List<List<Scalar>> withoutPoints() {
        return withoutPoints;
    }

    public boolean isShortEnoughUnsplit() {
        return wedges.stream().mapToInt(Polynomial::size).sum() <= MOST_TERMS_UNSPLIT;
    }

    /** The whole set as one case: the wedges, which all vanish on it. */
    public Case unsplit() {
        return new Case(
                "unsplit",
                written(wedges.stream().map(Polynomial::monic).distinct().toList()));
    }

    private List<Scalar> written(Collection<Polynomial> system) {
        return system.stream()
                .sorted(Comparator.comparingInt(Polynomial::size))
                .map(writing::of)
                .toList();
    }

    /** The wedges do not depend on the frame, but the work does: from the middle, no screw passes many joints. */
    private List<Polynomial> wedges() {
        ExactChain chain = arm.chain(q, ring::number, unknowns::symbol);
        List<Multivector> screws = IntStream.rangeClosed(0, task == Task.PLANAR ? 0 : chain.tip())
                .filter(frame -> task == Task.PLANAR || Math.abs(2 * frame - arm.ownSteps()) <= 5)
                .mapToObj(frame -> screws(chain, frame))
                .min(Comparator.comparingInt(all -> all.stream()
                        .flatMap(this::coefficients)
                        .mapToInt(Polynomial::size)
                        .sum()))
                .orElseThrow();
        List<Integer> spin = task.toolAxis().isPresent() ? List.of(q.size()) : List.of();
        return Wedges.subsets(example, task).stream()
                .map(joints -> Stream.concat(spin.stream(), joints.stream()).toList())
                .map(joints -> Wedges.wedge(screws, joints))
                .flatMap(this::coefficients)
                .toList();
    }

    /**
     * Joints are dependent for an axis task exactly where their whole screws and that of the free spin are. So the
     * spin is one more screw, and none need be carried to the tip's frame.
     */
    private List<Multivector> screws(ExactChain chain, int frame) {
        return task.toolAxis()
                .map(axis -> Stream.concat(
                                chain.screws(Task.POSE, frame, frame).stream(), Stream.of(chain.spin(axis, frame)))
                        .toList())
                .orElseGet(() -> chain.screws(task, task.angleCount() > 0 ? frame : chain.tip(), frame));
    }

    private Stream<Polynomial> coefficients(Multivector x) {
        return Arrays.stream(x.masks())
                .mapToObj(mask -> ring.number(0).lift(x.coefficient(mask)).numerator());
    }

    /** Drops cases without real points or within others, the longest first, and then equations that the rest imply. */
    private List<Set<Polynomial>> pruned(CaseSplit split, RealPoints points) {
        Set<Set<Polynomial>> cases = split.of(wedges);
        Comparator<Set<Polynomial>> simplestFirst = Comparator.<Set<Polynomial>>comparingInt(Set::size)
                .thenComparingInt(
                        system -> system.stream().mapToInt(Polynomial::size).sum());
        List<Set<Polynomial>> kept = new ArrayList<>(cases.stream()
                .filter(system ->
                        cases.stream().noneMatch(other -> other.size() < system.size() && system.containsAll(other)))
                .filter(system -> system.stream().noneMatch(this::isImpossible) && !split.leavesCircle(system))
                .sorted(simplestFirst)
                .toList());
        for (int i = kept.size() - 1; i >= 0; i--) {
            Set<Polynomial> system = kept.remove(i);
            if (points.of(system).isEmpty()) {
                withoutPoints.add(0, written(system));
            } else if (!points.liesWithin(system, kept)) {
                kept.add(i, system);
            }
        }
        return kept.stream()
                .map(system -> {
                    Set<Polynomial> needed = system;
                    for (Polynomial equation : system.stream()
                            .sorted(Comparator.comparingInt(Polynomial::size).reversed())
                            .toList()) {
                        Set<Polynomial> rest = needed.stream()
                                .filter(other -> !other.equals(equation))
                                .collect(Collectors.toCollection(LinkedHashSet::new));
                        needed = !rest.isEmpty()
                                        && !points.of(rest).isEmpty()
                                        && points.liesWithin(rest, List.of(system))
                                ? rest
                                : needed;
                    }
                    return needed;
                })
                .toList();
    }

    /** Whether an equation has no real solution, for lengths that are not zero: by its amplitude, or as a sum of squares. */
    private boolean isImpossible(Polynomial equation) {
        boolean isSumOfSquares = equation.monic().terms().entrySet().stream()
                .allMatch(term -> term.getValue().signum() > 0
                        && term.getKey()
                                .variables()
                                .allMatch(variable -> term.getKey().power(variable) % 2 == 0));
        return (isSumOfSquares
                        && equation.terms().keySet().stream()
                                .anyMatch(term -> term.variables().allMatch(unknowns::isLength)))
                || Existence.of(equation, unknowns).filter(Existence::isFalse).isPresent();
    }

    /** The name that most of its points get. One equation that has parts with several names gets them all. */
    private String name(Set<Polynomial> system, List<double[]> points) {
        boolean mayHaveParts = system.size() == 1
                && system.iterator().next().variables().stream()
                                .map(unknowns::jointOf)
                                .filter(joint -> joint >= 0)
                                .distinct()
                                .count()
                        > 1;
        Map<String, Long> votes = points.stream()
                .limit(mayHaveParts ? VOTERS_OF_PARTS : VOTERS)
                .flatMap(point -> Singularities.of(arm.robot(Arrays.copyOfRange(point, q.size(), point.length)), task)
                        .at(Arrays.copyOf(point, q.size()))
                        .stream())
                .collect(Collectors.groupingBy(Singularity::kind, TreeMap::new, Collectors.counting()));
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(most -> votes.entrySet().stream()
                        // A single point may lie on another component by chance.
                        .filter(vote -> vote.equals(most) || (mayHaveParts && vote.getValue() > 1))
                        .flatMap(vote -> Arrays.stream(vote.getKey().split("\\+", -1)))
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining("+")))
                .orElse("other");
    }
}
