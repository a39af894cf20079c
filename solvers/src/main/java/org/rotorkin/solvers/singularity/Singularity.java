package org.rotorkin.solvers.singularity;

import java.util.List;
import org.rotorkin.ga.Multivector;

/**
 * What an arm has lost in a singular configuration. Joints are counted from 0.
 *
 * @param kind what a roboticist would call it: {@code wrist}, {@code elbow} or {@code shoulder}, by the joints that the vanishing factor of the
 *     wedges depends on; several of them joined by {@code +}; or {@code degenerate} for an arm that is singular everywhere
 * @param reasons the geometry behind it, such as "axes 4 and 6 coincide"
 * @param dependentJoints the sets whose screws are dependent though no smaller part of them is, the smallest first
 * @param lostTwists orthonormal vectors of G6 along which the tip cannot move: vx, vy, vz, wx, wy and wz in the base
 *     frame, whatever the task, with zero for what the task leaves free
 * @param selfMotions independent unit vectors of joint speeds that leave the tip still
 */
public record Singularity(
        String kind,
        List<String> reasons,
        List<List<Integer>> dependentJoints,
        List<Multivector> lostTwists,
        List<List<Double>> selfMotions) {}
