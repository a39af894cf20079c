package org.rotorkin.solvers.ik.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.ik.internal.kernel.CompiledForm;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.ik.internal.listing.Lines;
import org.rotorkin.solvers.ik.internal.listing.Listing;
import org.rotorkin.solvers.ik.internal.listing.Marks;
import org.rotorkin.solvers.ik.internal.motions.Motions;
import org.rotorkin.solvers.ik.internal.motions.StraightWrist;

/** The answer at a straight wrist: the branches that the closed form is clear of, and the families of the others. */
final class StraightLines {
    /** A joint that is this near the seed differs from it by rounding. */
    private static final double ROUNDING = 1e-14;

    private StraightLines() {}

    /** The lines, unless the pose is singular in some other way, or the limits leave it in doubt or with no solution. */
    static @Nullable Lines of(Pipeline pipeline, StraightWrist wrist, Motor pose, double @Nullable [] seed) {
        CompiledForm kernel = pipeline.kernel().orElseThrow();
        int jointCount = pipeline.ranges().jointCount();
        double[] outputs = kernel.apply(pose, pipeline.parameters());

        Verdict clear = Verdict.clearIn(outputs[outputs.length - 1], outputs.length / jointCount);
        double[] near = seed == null ? new double[jointCount] : seed;
        List<Motions.Member> members = wrist.members(
                pose, near, pipeline.locks(), outputs, tilted -> kernel.apply(tilted, pipeline.parameters()));
        if (members == null || Listing.of(outputs.clone(), clear, pipeline.ranges(), seed, true) == null) {
            return null;
        }
        List<double[]> roots = new ArrayList<>();
        List<Marks> marks = new ArrayList<>();
        for (Motions.Member member : members) {
            roots.add(withSeedsValues(member.joints(), near));
            marks.add(member.marks());
        }
        for (int branch : clear.branches()) {
            roots.add(Arrays.copyOfRange(outputs, branch * jointCount, (branch + 1) * jointCount));
            marks.add(Marks.ORDINARY);
        }
        Lines lines = Listing.of(roots, marks, roots.size(), pipeline.ranges(), seed, true);
        return lines.rootCount() > 0 ? lines : null;
    }

    /** So an arm at its home pose gets its own zeros back. */
    private static double[] withSeedsValues(double[] q, double[] seed) {
        Arrays.setAll(q, joint -> Math.abs(q[joint] - seed[joint]) < ROUNDING ? seed[joint] : q[joint]);
        return q;
    }
}
