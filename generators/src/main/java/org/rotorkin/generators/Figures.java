package org.rotorkin.generators;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.rotorkin.cga.Line;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Point;
import org.rotorkin.cga.Vec3;

/** Random places, directions and motions in space. */
final class Figures {
    private static final List<Vec3> AXES = List.of(Vec3.Z, Vec3.X, Vec3.Y);

    private Figures() {}

    static Arbitrary<Vec3> position() {
        return Combinators.combine(Numbers.any(), Numbers.any(), Numbers.any()).as(Vec3::new);
    }

    /** An axis or its opposite, the same tilted by 1e-9, or any direction. */
    static Arbitrary<Vec3> direction() {
        return Combinators.combine(Numbers.below(5), Numbers.below(6), position())
                .as((style, index, any) -> {
                    Vec3 axis = AXES.get(index / 2).times(index % 2 == 0 ? 1 : -1);
                    return (style < 2 || any.norm() == 0 ? axis : style == 2 ? axis.plus(any.times(1e-9)) : any)
                            .normalized();
                });
    }

    static Arbitrary<Line> line() {
        return Combinators.combine(position().map(Point::of), direction()).as(Line::through);
    }

    static Arbitrary<Motor> motor() {
        return Combinators.combine(line(), Numbers.angle(), Numbers.any())
                .as((axis, angle, advance) ->
                        Motor.translation(axis.direction().times(advance)).times(Motor.rotation(axis, angle)));
    }
}
