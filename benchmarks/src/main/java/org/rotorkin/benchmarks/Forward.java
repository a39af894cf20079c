package org.rotorkin.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.trace.Rows;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.BatchKinematics;
import org.rotorkin.solvers.ik.PoseBatch;
import us.ihmc.euclid.referenceFrame.ReferenceFrame;
import us.ihmc.euclid.transform.RigidBodyTransform;
import us.ihmc.euclid.tuple3D.Vector3D;
import us.ihmc.mecano.multiBodySystem.RevoluteJoint;
import us.ihmc.mecano.multiBodySystem.RigidBody;

/** Forward kinematics and the singularity wedge of the IRB 6640, and mecano's forward kinematics of the same arm. */
public class Forward extends Timed {
    private final Workload workload = Workload.of("irb6640");
    private final Robot robot = workload.robot();
    private final BatchKinematics kinematics = BatchKinematics.of(robot, Task.POSE);
    private final Rows joints = Rows.ofSize(Workload.SIZE, 6);
    private final Rows wedges = Rows.ofSize(Workload.SIZE, 1);
    private final PoseBatch poses = PoseBatch.ofSize(Workload.SIZE);
    private final RigidBody base = new RigidBody("base", ReferenceFrame.getWorldFrame());
    private final List<RevoluteJoint> chain = new ArrayList<>();

    @Setup
    public void prepareAndCheck() {
        RigidBody link = base;
        Vec3 origin = Vec3.ZERO;
        for (Axis axis : robot.axes()) {
            RevoluteJoint joint = new RevoluteJoint(
                    "joint" + chain.size(),
                    link,
                    vector(axis.origin().minus(origin)),
                    vector(axis.screw().direction()));
            link = new RigidBody("link" + chain.size(), joint, 1, 1, 1, 1, new Vector3D());
            origin = axis.origin();
            chain.add(joint);
        }
        IntStream.range(0, 6 * Workload.SIZE)
                .forEach(i -> joints.set(i / 6, i % 6, workload.configurations().get(i / 6)[i % 6]));
        kinematics.forward(joints, poses);
        for (int i = 0; i < Workload.SIZE; i++) {
            Vec3 wrist = poses.get(i).times(robot.home().inverse()).move(origin);
            if (!poses.get(i).isCloseTo(workload.poses().get(i), 1e-12)
                    || !mecano(workload.configurations().get(i))
                            .getTranslation()
                            .epsilonEquals(vector(wrist), 1e-12)) {
                throw new IllegalStateException("the kinematics differ in configuration " + i);
            }
        }
    }

    private static Vector3D vector(Vec3 v) {
        return new Vector3D(v.x(), v.y(), v.z());
    }

    private RigidBodyTransform mecano(double[] q) {
        for (int i = 0; i < q.length; i++) {
            chain.get(i).setQ(q[i]);
        }
        base.updateFramesRecursively();
        return chain.get(q.length - 1).getFrameAfterJoint().getTransformToRoot();
    }

    @Benchmark
    public void mecano(Blackhole sink) {
        workload.configurations().forEach(q -> sink.consume(mecano(q)));
    }

    @Benchmark
    public void onePose(Blackhole sink) {
        workload.configurations().forEach(q -> sink.consume(robot.forward(q)));
    }

    @Benchmark
    @Warmup(iterations = 5, time = 1)
    public void batch() {
        kinematics.forward(joints, poses);
    }

    @Benchmark
    @Warmup(iterations = 7, time = 1)
    public void wedgeBatch() {
        kinematics.wedges(joints, wedges);
    }
}
