package org.rotorkin.benchmarks.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/** The timings by kind, in microseconds and in K, beside their bounds. */
final class Report {
    private static final int MEAN_BOUND = 40;

    private record Row(Kind kind, String name, Timing timing, boolean isPeer) {}

    private final List<Row> rows = new ArrayList<>();

    void add(Kind kind, String name, Timing timing) {
        rows.add(new Row(kind, name, timing, false));
    }

    void addPeer(Kind kind, String name, Timing timing) {
        rows.add(new Row(kind, name, timing, true));
    }

    boolean hasPeer(Kind kind) {
        return rows.stream().anyMatch(row -> row.kind() == kind && row.isPeer());
    }

    void print(Timing k) {
        System.out.printf(Locale.ROOT, "K is %.0f ns at best and %.0f ns as a median%n%n", k.best(), k.median());
        System.out.printf("%-52s%10s%10s%10s%9s%9s%n", "", "best us", "best K", "median K", "solved", "bound K");
        for (Kind kind : Kind.values()) {
            List<Row> own = rows.stream().filter(row -> row.kind() == kind).toList();
            if (!own.isEmpty()) {
                System.out.println(kind.title());
            }
            own.forEach(row ->
                    print("  " + row.name(), row.timing(), k, row.isPeer() ? OptionalInt.empty() : kind.bound()));
        }
        List<Timing> fleet = rows.stream()
                .filter(row -> row.kind().isInMean() && !row.isPeer())
                .map(Row::timing)
                .toList();
        if (!fleet.isEmpty()) {
            int solved = fleet.stream().mapToInt(Timing::solved).sum() / fleet.size();
            print(
                    "the geometric mean of solve on " + fleet.size() + " arms",
                    new Timing(geometricMean(fleet, Timing::best), geometricMean(fleet, Timing::median), solved),
                    k,
                    OptionalInt.of(MEAN_BOUND));
        }
    }

    private static double geometricMean(List<Timing> timings, ToDoubleFunction<Timing> nanos) {
        return Math.exp(
                timings.stream().mapToDouble(nanos).map(Math::log).average().orElseThrow());
    }

    private static void print(String name, Timing timing, Timing k, OptionalInt bound) {
        double best = timing.best() / k.best();
        System.out.printf(
                Locale.ROOT,
                "%-52s%10.2f%10.2f%10.2f%8.2f%%%s%n",
                name,
                timing.best() / 1000,
                best,
                timing.median() / k.median(),
                100.0 * timing.solved() / Questions.COUNT,
                bound.isEmpty()
                        ? ""
                        : String.format(
                                Locale.ROOT, "%9d%s", bound.getAsInt(), best > bound.getAsInt() ? "  missed" : ""));
    }
}
