package org.rotorkin.proofs.internal.derive;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.exact.Decimals;
import org.rotorkin.proofs.internal.exact.Exact;
import org.rotorkin.proofs.internal.exact.Polynomial;
import org.rotorkin.proofs.internal.exact.Ring;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.singularity.Singularities;
import org.rotorkin.solvers.singularity.Singularity;
import org.rotorkin.solvers.singularity.Wedges;

/** Finds an arm's singular set: the wedges of its exact screws, factored, split into cases, pruned and named. */
public final class Derivation {
    /** A component of the singular set: the configurations at which some polynomials all vanish. */
    public record Case(String name, List<Polynomial> equations) {}

    /** What a variable of the ring stands for, given the scalar for each name. */
    private interface Meaning {
        Scalar in(Function<String, Scalar> symbol);
    }

    private final ExactArm arm;
    private final Robot example;
    private final Task task;
    private final Ring ring;
    private final List<Scalar> q = new ArrayList<>();
    private final Map<String, Scalar> lengths = new LinkedHashMap<>();
    private final List<TrigFactors.Angle> angles = new ArrayList<>();
    private final Map<Integer, Meaning> meanings = new HashMap<>();

    /** The joints are the ring's first variables, and the named lengths the next. */
    public Derivation(ExactArm arm, Task task, Ring ring) {
        this.arm = arm;
        this.example = arm.example();
        this.task = task;
        this.ring = ring;
        arm.jointSymbols().forEach(name -> q.add(free(name)));
        arm.exampleLengths().keySet().forEach(name -> lengths.put(name, free(name)));
        for (int joint = 0; joint < q.size(); joint++) {
            if (!example.joints().get(joint).isPrismatic()) {
                Scalar part = q.get(joint).dividedBy(ring.number(ring.angleParts()));
                String name = arm.jointSymbols().get(joint);
                Meaning angle = symbol -> symbol.apply(name).dividedBy(Scalar.of(ring.angleParts()));
                angles.add(new TrigFactors.Angle(
                        meaning(part.cos(), symbol -> angle.in(symbol).cos()),
                        meaning(part.sin(), symbol -> angle.in(symbol).sin())));
            }
        }
    }

    private Scalar free(String name) {
        Scalar variable = ring.free(name);
        meaning(variable, symbol -> symbol.apply(name));
        return variable;
    }

    private int meaning(Scalar variable, Meaning formula) {
        int number = ((Exact) variable).numerator().variables().iterator().next();
        meanings.put(number, formula);
        return number;
    }

    /** The components, each with its shortest equation first. An arm that is singular everywhere has the one equation 0. */
    public List<Case> cases() {
        List<Polynomial> wedges = wedges();
        if (wedges.isEmpty()) {
            return List.of(new Case("degenerate", List.of(Polynomial.ZERO)));
        }
        Set<Integer> constants =
                IntStream.range(0, lengths.size()).mapToObj(i -> q.size() + i).collect(Collectors.toSet());
        RealPoints points = new RealPoints(q.size(), this::variablesAt);
        CaseSplit split = new CaseSplit(ring, angles, constants);
        return split.merged(pruned(split.of(wedges), points)).stream()
                .map(system -> new Case(
                        name(points.of(system)),
                        system.stream()
                                .sorted(Comparator.comparingInt(Polynomial::size))
                                .toList()))
                .toList();
    }

    /** Joint values in metres and radians, from those whose slides are in sizes of the arm. */
    private double[] configuration(double[] scaled) {
        double size = example.size();
        return IntStream.range(0, scaled.length)
                .mapToDouble(
                        joint -> scaled[joint] * (example.joints().get(joint).isPrismatic() ? size : 1))
                .toArray();
    }

    private double[] variablesAt(double[] scaled) {
        double[] joints = configuration(scaled);
        double[] values = new double[Collections.max(meanings.keySet()) + 1];
        int length = joints.length;
        for (double value : arm.exampleLengths().values()) {
            values[length++] = value;
        }
        for (int joint = 0, angle = 0; joint < joints.length; joint++) {
            values[joint] = joints[joint];
            if (!example.joints().get(joint).isPrismatic()) {
                values[angles.get(angle).cos()] = Math.cos(joints[joint] / ring.angleParts());
                values[angles.get(angle++).sin()] = Math.sin(joints[joint] / ring.angleParts());
            }
        }
        return values;
    }

    /** The wedges do not depend on the frame, but the work does: from the middle, no screw passes many joints. */
    private List<Polynomial> wedges() {
        ExactChain chain = arm.chain(q, ring::number, name -> Objects.requireNonNull(lengths.get(name)));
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
    private List<Set<Polynomial>> pruned(Set<Set<Polynomial>> cases, RealPoints points) {
        Comparator<Set<Polynomial>> simplestFirst = Comparator.<Set<Polynomial>>comparingInt(Set::size)
                .thenComparingInt(
                        system -> system.stream().mapToInt(Polynomial::size).sum());
        List<Set<Polynomial>> kept = new ArrayList<>(cases.stream()
                .filter(system ->
                        cases.stream().noneMatch(other -> other.size() < system.size() && system.containsAll(other)))
                .sorted(simplestFirst)
                .toList());
        for (int i = kept.size() - 1; i >= 0; i--) {
            ring.deadline().check();
            Set<Polynomial> system = kept.remove(i);
            if (!points.liesWithin(system, kept)) {
                kept.add(i, system);
            }
        }
        return kept.stream()
                .map(system -> {
                    Set<Polynomial> needed = system;
                    for (Polynomial equation : system.stream()
                            .sorted(Comparator.comparingInt(Polynomial::size).reversed())
                            .toList()) {
                        ring.deadline().check();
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

    /** The name that most of its points get. */
    private String name(List<double[]> points) {
        Singularities singularities = Singularities.of(example, task);
        Map<String, Long> votes = points.stream()
                .limit(5)
                .flatMap(point -> singularities.at(configuration(point)).stream())
                .collect(Collectors.groupingBy(Singularity::kind, TreeMap::new, Collectors.counting()));
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("other");
    }

    /** An equation of a case on another kind of scalar, scaled to show the arm's lengths. */
    public Scalar formula(Polynomial equation, Function<String, Scalar> symbol, Function<BigFraction, Scalar> number) {
        return (equation.isZero() ? equation : scaled(equation))
                .evaluate(
                        variable ->
                                Objects.requireNonNull(meanings.get(variable)).in(symbol),
                        number);
    }

    private Polynomial scaled(Polynomial equation) {
        BigFraction largest = equation.terms().values().stream()
                .max(Comparator.comparing(BigFraction::abs))
                .orElseThrow();
        Polynomial unit = equation.times(largest.abs().reciprocal());
        if (unit.terms().values().stream().allMatch(BigFraction::isInteger)) {
            return unit;
        }
        // Whole numbers without a common divisor, shifted to about one, are decimals that end.
        BigInteger whole = unit.terms().values().stream()
                .map(BigFraction::getDenominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
        Polynomial decimal = unit.times(
                new BigFraction(whole, BigInteger.TEN.pow(whole.toString().length() - 1)));
        Polynomial plain = digits(unit) <= digits(decimal) || digits(decimal) > 16L * unit.size() ? unit : decimal;
        List<BigFraction> own = arm.lengths();
        Stream<BigFraction> products = own.stream().flatMap(a -> own.stream().map(a::multiply));
        Polynomial best = Stream.concat(own.stream(), products)
                .map(unit::times)
                .min(Comparator.comparingLong((Polynomial candidate) -> candidate.terms().values().stream()
                                .filter(value -> !own.contains(value.abs()))
                                .count())
                        .thenComparingLong(Derivation::digits))
                .orElse(unit);
        return digits(best) <= digits(plain)
                        || best.terms().values().stream().allMatch(value -> own.contains(value.abs()))
                ? best
                : plain;
    }

    private static long digits(Polynomial polynomial) {
        return polynomial.terms().values().stream()
                .map(Decimals::text)
                .mapToLong(text -> text.length() + (text.contains("/") ? 10 : 0))
                .sum();
    }
}
