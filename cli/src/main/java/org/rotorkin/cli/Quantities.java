package org.rotorkin.cli;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.input.Numbers;
import org.rotorkin.robots.input.Row;
import org.rotorkin.robots.input.Table;
import org.rotorkin.robots.input.Unit;
import org.rotorkin.solvers.Task;

/** Reads and writes an arm's configurations and poses in the user's units. */
final class Quantities {
    static final List<String> POSE_COLUMNS = List.of("x", "y", "z", "qw", "qx", "qy", "qz");

    private static final List<String> ANGLE_COLUMNS = List.of("roll", "pitch", "yaw");

    private static final double LARGEST_VALUE = 1e9;

    private final Robot robot;
    private final Unit angle;
    private final Unit length;
    private final Consumer<String> notes;
    private boolean warnedOfDegrees;

    Quantities(Robot robot, Unit angle, Unit length, Consumer<String> notes) {
        this.robot = robot;
        this.angle = angle;
        this.length = length;
        this.notes = notes;
    }

    static String columnName(String heading) {
        return Table.plainName(heading).replaceFirst("^theta(?=\\d+$)", "q");
    }

    /** q1..qn. */
    List<String> jointColumns() {
        return IntStream.rangeClosed(1, robot.jointCount())
                .mapToObj(i -> "q" + i)
                .toList();
    }

    /** The names by which a header of joints is known. */
    List<String> jointHeadings() {
        List<String> own =
                robot.joints().stream().map(joint -> columnName(joint.name())).toList();
        return robot.jointCount() == 1 && own.equals(jointColumns())
                ? own
                : Stream.concat(jointColumns().stream(), own.stream())
                        .distinct()
                        .toList();
    }

    Unit unit(int joint) {
        return robot.joints().get(joint).isPrismatic() ? length : angle;
    }

    Unit length() {
        return length;
    }

    Unit angle() {
        return angle;
    }

    /** Tells the user something when the command has succeeded. */
    void note(String text) {
        notes.accept(text);
    }

    /** A configuration given as an option's list. */
    double[] joints(String option, String list) {
        List<String> items = items(list);
        if (items.size() != robot.jointCount()) {
            throw new IllegalArgumentException(option + " has " + items.size() + " values, but " + robot.name()
                    + " has " + robot.jointCount() + " joints");
        }
        return IntStream.range(0, items.size())
                .mapToDouble(i -> joint(option, i, items.get(i)))
                .toArray();
    }

    double joint(String option, int joint, String text) {
        return checked(
                number(option, text, unit(joint)),
                text,
                unit(joint),
                robot.joints().get(joint),
                cause -> new BadInputException(option, 0, cause));
    }

    /** Reads the configuration from each row of a table, by q1..qn or by the joints' own names. */
    Function<Row, double[]> joints(Table table) {
        List<ToDoubleFunction<Row>> readers = IntStream.range(0, robot.jointCount())
                .mapToObj(joint -> joint(table, joint))
                .toList();
        for (String extra : List.of("q0", "q" + (robot.jointCount() + 1))) {
            if (table.has(extra)) {
                notes.accept(table.problem("warning: the column " + extra + " is ignored, since " + robot.name()
                                + " has " + robot.jointCount() + " joints, counted from q1")
                        .getMessage());
            }
        }
        return row -> readers.stream()
                .mapToDouble(reader -> reader.applyAsDouble(row))
                .toArray();
    }

    ToDoubleFunction<Row> joint(Table table, int joint) {
        List<String> own =
                robot.joints().stream().map(each -> columnName(each.name())).toList();
        boolean byOwnNames =
                !jointColumns().stream().allMatch(table::has) && own.stream().allMatch(table::has);
        String numbered = jointColumns().get(joint);
        String column = byOwnNames || (!table.has(numbered) && table.has(own.get(joint))) ? own.get(joint) : numbered;
        if (!column.equals(numbered) && Collections.frequency(own, column) > 1) {
            throw table.problem(
                    "two joints' names differ only in case or punctuation; head the columns q1..q" + own.size());
        }
        table.require(column);
        Unit unit = table.unit(column).orElse(unit(joint));
        return row -> checked(
                row.number(column, unit(joint)),
                row.text(column),
                unit,
                robot.joints().get(joint),
                row::problem);
    }

    /** A pose given as an option's list. A task without orientation needs only its own coordinates. */
    Motor pose(String option, String list, Task task) {
        List<String> items = items(list);
        if (items.size() != POSE_COLUMNS.size()
                && (task == Task.POSE || items.size() < task.dimension() || items.size() > 3)) {
            throw new IllegalArgumentException(
                    option + " has " + items.size() + " values, but must be " + String.join(",", columnsOf(task)));
        }
        double[] numbers = {0, 0, 0, 1, 0, 0, 0};
        for (int i = 0; i < items.size(); i++) {
            numbers[i] = number(option, items.get(i), i < 3 ? length : Unit.NONE);
        }
        return Motor.of(
                new Vec3(numbers[0], numbers[1], numbers[2]),
                new Quaternion(numbers[3], numbers[4], numbers[5], numbers[6]));
    }

    static List<String> columnsOf(Task task) {
        return task == Task.POSE ? POSE_COLUMNS : POSE_COLUMNS.subList(0, task.dimension());
    }

    /** Reads the pose from each row of a table, with a quaternion or with roll, pitch and yaw. */
    Function<Row, Motor> poses(Table table, Task task) {
        boolean byAngles =
                task == Task.POSE && !table.has("qw") && ANGLE_COLUMNS.stream().anyMatch(table::has);
        (byAngles ? Stream.concat(columnsOf(Task.POSITION).stream(), ANGLE_COLUMNS.stream()) : columnsOf(task).stream())
                .forEach(table::require);
        return row -> {
            Vec3 position = new Vec3(
                    row.number("x", length),
                    row.number("y", length),
                    task == Task.PLANAR ? 0 : row.number("z", length));
            if (byAngles) {
                return Motor.translation(position)
                        .times(Motor.rollPitchYaw(
                                angle(table, row, "roll"), angle(table, row, "pitch"), angle(table, row, "yaw")));
            }
            Quaternion turn = task != Task.POSE
                    ? Quaternion.IDENTITY
                    : new Quaternion(
                            row.number("qw", Unit.NONE),
                            row.number("qx", Unit.NONE),
                            row.number("qy", Unit.NONE),
                            row.number("qz", Unit.NONE));
            try {
                return Motor.of(position, turn);
            } catch (IllegalArgumentException e) {
                throw row.problem(String.valueOf(e.getMessage()));
            }
        };
    }

    private double angle(Table table, Row row, String column) {
        return checked(
                row.number(column, angle),
                row.text(column),
                table.unit(column).orElse(angle),
                Joint.revolute(column, -6.3, 6.3),
                row::problem);
    }

    /** Refuses a value that doubles cannot place, and warns once of radians that look like degrees and pass the joint's range. */
    private double checked(
            double value, String text, Unit unit, Joint joint, Function<String, BadInputException> problem) {
        if (Math.abs(value) >= LARGEST_VALUE) {
            throw problem.apply(joint.name() + " = " + BadInputException.quote(text)
                    + " is too large; a joint's value must be under 1e9");
        }
        boolean isLarge = Math.abs(value) > (joint.isLimited() || value == Math.rint(value) ? 6.3 : 20)
                && !(joint.isLimited() && joint.allows(value));
        if (isLarge && unit == Unit.RADIAN && !warnedOfDegrees && Numbers.isBare(text)) {
            warnedOfDegrees = true;
            notes.accept(problem.apply("warning: " + joint.name() + " = " + text
                            + " is read as radians but looks like degrees; if so, give --degrees")
                    .getMessage());
        }
        return value;
    }

    List<Object> write(double[] q) {
        return IntStream.range(0, q.length)
                .<Object>mapToObj(joint -> unit(joint).fromBase(q[joint]))
                .toList();
    }

    List<Object> write(Motor pose) {
        Vec3 p = pose.position();
        Quaternion q = pose.quaternion().canonical();
        return List.of(
                length.fromBase(p.x()), length.fromBase(p.y()), length.fromBase(p.z()), q.w(), q.x(), q.y(), q.z());
    }

    private static List<String> items(String list) {
        String bare = list.strip().replaceAll("^[\\[(]|[\\])]$", "").strip();
        return List.of(bare.split(bare.contains(",") ? "\\s*,\\s*" : "\\s+", -1));
    }

    static double number(String option, String text, Unit unit) {
        try {
            return Numbers.parse(text, unit);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
        }
    }
}
