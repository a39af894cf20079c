package org.rotorkin.solvers.ik;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rotorkin.solvers.construction.Figure;
import org.rotorkin.solvers.ik.internal.Route;
import org.rotorkin.solvers.ik.internal.listing.Marks;

/** One configuration that reaches the pose, or one member of a family of them. */
public final class Solution {
    private final double[] joints;
    private final Marks marks;
    private final Route route;

    Solution(double[] joints, Marks marks, Route route) {
        this.joints = joints;
        this.marks = marks;
        this.route = route;
    }

    /** The values q1..qn, in radians and metres. */
    public double[] joints() {
        return joints.clone();
    }

    /** The value of one joint, counted from 0, in radians or metres. */
    public double joint(int index) {
        return joints[index];
    }

    /** Whether the arm is at a singularity here: on the arm scaled to size 1, a singular value under 1e-6. */
    public boolean isSingular() {
        return marks.singular();
    }

    /** The joints, counted from 0, that vary along the family that this stands for. Empty for a lone solution. */
    public List<Integer> freeJoints() {
        return marks.freeJoints();
    }

    /** The branch in words, such as {@code front up noflip}; see {@link IkSolver#posture}. */
    public String posture() {
        return route.postures().of(joints);
    }

    /**
     * The spheres, planes, circles and points that the construction used on this solution's branch. They are recorded
     * by running it again on numbers. A wrist that is only nearly spherical gives those of the ideal one. There is none where no
     * closed form is used, for an arm with too few joints for its task, or where a singular pose leaves a shape undefined.
     */
    public Optional<Figure> figure() {
        return route.figure(joints);
    }

    @Override
    public String toString() {
        return Arrays.toString(joints)
                + (isSingular() ? " singular" : "")
                + freeJoints().stream()
                        .map(joint -> " q" + (joint + 1))
                        .collect(Collectors.joining("", freeJoints().isEmpty() ? "" : " free:", ""));
    }
}
