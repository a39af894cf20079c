package org.rotorkin.robots;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;

/**
 * The frame in which an arm's controller shows poses. ROS-Industrial's files have it as a link {@code base} that is
 * fixed to {@code base_link}, beside the arm.
 *
 * @param pose in the frame where the chain starts
 */
record ControllerFrame(String link, Motor pose) {
    /** That of the arm which ends at the tip, if the chain starts at another link that is fixed to it. */
    static Optional<ControllerFrame> of(LinkTree tree, String base, String tip) {
        List<Edge> arm = tree.pathFromRoot(tip);
        try {
            return arm.stream()
                    .flatMap(joint -> tree.jointsBelow(joint.parent()).stream())
                    .filter(joint -> joint.parent().endsWith("base_link")
                            && joint.parent().equals(joint.child() + "_link")
                            && !arm.contains(joint))
                    .map(Edge::child)
                    .filter(link -> !link.equals(base) && tree.rigidRoot(link).equals(tree.rigidRoot(base)))
                    .findFirst()
                    .map(link -> new ControllerFrame(
                            link, atRest(tree, base).inverse().times(atRest(tree, link))));
        } catch (IllegalArgumentException outsideTheChain) {
            return Optional.empty(); // A fault in a joint that the chain does not cross must do no harm.
        }
    }

    private static Motor atRest(LinkTree tree, String link) {
        return tree.pathFromRoot(link).stream()
                .map(joint -> joint.origin(new RightAngles(0)))
                .reduce(Motor.IDENTITY, Motor::times);
    }

    /** Whether its poses are not those of the chain. */
    boolean differs() {
        return !pose.isCloseTo(Motor.IDENTITY, Tolerances.SAME_FRAME);
    }

    /** How it lies, and what to do about that. */
    String note(String base) {
        String subject = "the controller's frame '" + link + "' ";
        if (!differs()) {
            return subject + "coincides with '" + base + "'";
        }
        List<String> differences = new ArrayList<>();
        if (pose.angle() > Tolerances.SAME_FRAME) {
            boolean isAboutZ = pose.rotate(Vec3.Z).minus(Vec3.Z).norm() < Tolerances.SAME_FRAME;
            differences.add((Math.PI - pose.angle() < Tolerances.TYPED_PI
                            ? "half a turn"
                            : brief(Math.toDegrees(pose.angle())) + " degrees")
                    + (isAboutZ ? " about z" : ""));
        }
        if (pose.position().norm() > Tolerances.SAME_FRAME) {
            differences.add(brief(pose.position().norm()) + " m");
        }
        return subject + "differs from '" + base + "' by " + String.join(" and ", differences) + ", so give --base "
                + link + " for a pendant's poses";
    }

    private static String brief(double value) {
        return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
    }
}
