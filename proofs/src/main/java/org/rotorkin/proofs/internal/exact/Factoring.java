package org.rotorkin.proofs.internal.exact;

import edu.jas.arith.BigInteger;
import edu.jas.kern.ComputerThreads;
import edu.jas.kern.PreemptStatus;
import edu.jas.kern.PreemptingException;
import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.poly.PolyUtil;
import edu.jas.ufd.FactorFactory;
import edu.jas.ufd.GreatestCommonDivisor;
import edu.jas.ufd.GreatestCommonDivisorSubres;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** Factors ordinary polynomials over the integers, with JAS, before a deadline. */
public final class Factoring {
    private Factoring() {}

    /** The irreducible factors that are not constants, each as often as it divides. Where JAS fails, the polynomial stays whole. */
    public static List<Polynomial> factors(Polynomial polynomial, Deadline deadline) {
        List<Integer> variables = List.copyOf(polynomial.variables());
        if (variables.isEmpty()) {
            return List.of();
        }
        // The threads of JAS would keep the JVM from exiting.
        ComputerThreads.setNoThreads();
        // Symja forbids this when it starts, and JAS would then run on past any time limit.
        PreemptStatus.setAllow();
        java.math.BigInteger common = polynomial.terms().values().stream()
                .map(BigFraction::getDenominator)
                .reduce(java.math.BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
        GenPolynomialRing<BigInteger> jas = new GenPolynomialRing<>(
                BigInteger.ONE,
                variables.stream().map(variable -> "x" + variable).toArray(String[]::new));
        GenPolynomial<BigInteger> whole = jas.getZERO().copy();
        polynomial
                .terms()
                .forEach((monomial, coefficient) -> whole.doPutToMap(
                        ExpVector.create(
                                variables.stream().mapToLong(monomial::power).toArray()),
                        new BigInteger(coefficient.multiply(common).getNumerator())));
        return inTime(() -> checked(irreducible(whole).distinct().toList(), whole), List.of(whole), deadline).stream()
                .map(factor -> polynomial(factor, variables))
                .toList();
    }

    /** Divides the factors out again; a constant must be left. */
    private static List<GenPolynomial<BigInteger>> checked(
            List<GenPolynomial<BigInteger>> factors, GenPolynomial<BigInteger> whole) {
        GenPolynomial<BigInteger> rest = whole;
        List<GenPolynomial<BigInteger>> repeated = new ArrayList<>();
        for (GenPolynomial<BigInteger> factor : factors) {
            while (PolyUtil.baseSparsePseudoRemainder(rest, factor).isZERO()) {
                rest = PolyUtil.basePseudoDivide(rest, factor);
                repeated.add(factor);
            }
        }
        if (!rest.isConstant()
                || !factors.stream()
                        .allMatch(factor -> PolyUtil.baseSparsePseudoRemainder(whole, factor)
                                .isZERO())) {
            throw new IllegalStateException("the factors that were found do not multiply to the polynomial");
        }
        return repeated;
    }

    /** JAS takes minutes to find that a polynomial in five variables has no factors, so two quick tests come first. */
    private static Stream<GenPolynomial<BigInteger>> irreducible(GenPolynomial<BigInteger> whole) {
        int[] present = whole.degreeVector().dependencyOnVariables();
        for (int variable : present) {
            GenPolynomial<BigInteger> content = content(whole, variable);
            if (!content.isConstant()) {
                return Stream.concat(irreducible(content), irreducible(PolyUtil.basePseudoDivide(whole, content)));
            }
        }
        SplittableRandom random = new SplittableRandom(1);
        return Arrays.stream(present).anyMatch(variable -> staysWhole(whole, variable, random))
                ? Stream.of(whole.abs())
                : byJas(whole).keySet().stream();
    }

    private static Map<GenPolynomial<BigInteger>, Long> byJas(GenPolynomial<BigInteger> whole) {
        Map<GenPolynomial<BigInteger>, Long> factors =
                new TreeMap<>(FactorFactory.getImplementation(BigInteger.ONE).factors(whole));
        factors.keySet().removeIf(GenPolynomial::isConstant);
        return factors;
    }

    /** The product of the factors that lack a variable: the greatest common divisor of its powers' coefficients. */
    private static GenPolynomial<BigInteger> content(GenPolynomial<BigInteger> whole, int variable) {
        Map<Long, GenPolynomial<BigInteger>> coefficients = new HashMap<>();
        whole.getMap()
                .forEach((powers, coefficient) -> coefficients
                        .computeIfAbsent(
                                powers.getVal(variable),
                                unused -> whole.ring.getZERO().copy())
                        .doPutToMap(powers.subst(variable, 0), coefficient));
        SplittableRandom random = new SplittableRandom(1);
        // The modular method, which is the default, sometimes returns a residue of its prime as a coefficient.
        GreatestCommonDivisor<BigInteger> divisor = new GreatestCommonDivisorSubres<>();
        // A common factor would still be common with numbers for all variables but one of its own.
        boolean mayShare = Arrays.stream(whole.degreeVector().dependencyOnVariables())
                .filter(other -> other != variable)
                .anyMatch(other -> {
                    long[] point = random.longs(whole.ring.nvar, 2, 1000).toArray();
                    return !coefficients.values().stream()
                            .map(part -> restricted(part, other, point))
                            .reduce(divisor::gcd)
                            .orElseThrow()
                            .isConstant();
                });
        return mayShare
                ? coefficients.values().stream()
                        .sorted(Comparator.comparingInt(GenPolynomial::length))
                        .reduce(divisor::gcd)
                        .orElseThrow()
                : whole.ring.getONE();
    }

    /** Each factor has every variable by now, so it would show in one variable with numbers for the others. */
    private static boolean staysWhole(GenPolynomial<BigInteger> whole, int variable, SplittableRandom random) {
        GenPolynomial<BigInteger> line = restricted(
                whole, variable, random.longs(whole.ring.nvar, 2, 1000).toArray());
        return line.degree() == whole.degreeVector().getVal(variable)
                && List.copyOf(byJas(line).values()).equals(List.of(1L));
    }

    /** The polynomial in one variable, with the others at a point. */
    private static GenPolynomial<BigInteger> restricted(GenPolynomial<BigInteger> whole, int variable, long[] point) {
        GenPolynomial<BigInteger> line = new GenPolynomialRing<>(BigInteger.ONE, new String[] {"x"})
                .getZERO()
                .copy();
        whole.getMap()
                .forEach((powers, coefficient) -> line.doAddTo(
                        new BigInteger(IntStream.range(0, point.length)
                                .filter(i -> i != variable)
                                .mapToObj(i ->
                                        java.math.BigInteger.valueOf(point[i]).pow((int) powers.getVal(i)))
                                .reduce(coefficient.getVal(), java.math.BigInteger::multiply)),
                        ExpVector.create(new long[] {powers.getVal(variable)})));
        return line;
    }

    private static Polynomial polynomial(GenPolynomial<BigInteger> factor, List<Integer> variables) {
        Map<Monomial, BigFraction> terms = new HashMap<>();
        factor.getMap()
                .forEach((powers, coefficient) -> terms.put(
                        new Monomial(IntStream.range(0, variables.size())
                                .flatMap(i -> IntStream.range(0, (int) powers.getVal(i))
                                        .map(unused -> variables.get(i)))
                                .toArray()),
                        new BigFraction(coefficient.getVal())));
        return new Polynomial(terms);
    }

    /** JAS stops when its thread is interrupted. That thread is joined, so nothing is left running. */
    private static <T> T inTime(Supplier<T> work, T otherwise, Deadline deadline) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread worker = new Thread(task, "rotorkin-factoring");
        worker.setDaemon(true);
        worker.start();
        try {
            return task.get(deadline.timeLeft().toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw deadline.outOfTime();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw deadline.outOfTime();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof PreemptingException) {
                throw deadline.outOfTime();
            }
            return otherwise;
        } finally {
            stop(worker);
        }
    }

    private static void stop(Thread worker) {
        boolean wasInterrupted = Thread.interrupted();
        while (worker.isAlive()) {
            worker.interrupt();
            try {
                worker.join(10);
            } catch (InterruptedException e) {
                wasInterrupted = true;
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
