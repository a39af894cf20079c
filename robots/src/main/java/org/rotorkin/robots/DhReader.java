package org.rotorkin.robots;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.input.Row;
import org.rotorkin.robots.input.Table;
import org.rotorkin.robots.input.Unit;

/** Reads a Denavit-Hartenberg table. */
final class DhReader {
    /** A title may speak of a convention too; only a colon or a convention's name makes it a statement. */
    private static final Pattern CONVENTION =
            Pattern.compile("(?i)convention(?:\\s*+[:=]\\W*+|\\W++(?=standard|modified))(\\w*)");

    /** The other names count only where the column itself is absent. */
    private static final List<String> HEADER =
            List.of("alpha|linktwist|twist", "a|linklength", "d|linkoffset", "theta|theta0|phi|φ|jointangle");

    private static final Pattern END_LABEL = Pattern.compile("(?i)flange|tool|tcp|end.?effector|ee");
    private static final Pattern LOST = Pattern.compile("[?\\x{FFFD}]");
    private static final Set<String> COLUMNS =
            Set.of("type", "name", "alpha", "a", "d", "theta", "offset", "lower", "upper", "speed");
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("r", "a"),
            Map.entry("jointtype", "type"),
            Map.entry("thetaoffset", "theta"),
            Map.entry("min", "lower"),
            Map.entry("qmin", "lower"),
            Map.entry("lowerlimit", "lower"),
            Map.entry("max", "upper"),
            Map.entry("qmax", "upper"),
            Map.entry("upperlimit", "upper"),
            Map.entry("maxspeed", "speed"),
            Map.entry("speedmax", "speed"),
            Map.entry("speedlimit", "speed"),
            Map.entry("velocity", "speed"),
            Map.entry("maxvelocity", "speed"),
            Map.entry("velocitylimit", "speed"),
            Map.entry("vmax", "speed"));
    private static final Set<String> LABELS =
            Set.of("", "i", "joint", "link", "no", "index", "j", "axis", "frame", "kinematics", "jointi", "linki");

    private static final Pattern NAMED_LENGTH =
            Pattern.compile("([-−]?)\\s*(?!(?i:nan|inf|infinity|pi|q\\d+|sin|cos|sqrt)$)([a-zA-Z][a-zA-Z\\d_]{0,19})");

    private final Table table;
    private final boolean allowsNames;
    private final RightAngles rightAngles;
    private final Consumer<String> notes;
    private final UnitDoubts doubts;
    private final List<Double> speeds = new ArrayList<>();
    private int jointCount;

    /** A table, and the speed limits of its joints, which are infinite where it gives none. */
    record Contents(DhTable table, List<Double> speeds) {
        /** The arm of a table without named lengths. */
        Robot robot() {
            return table.robot(length -> 0)
                    .withSpeedLimits(
                            speeds.stream().mapToDouble(Double::doubleValue).toArray());
        }
    }

    private DhReader(Table table, boolean allowsNames, RightAngles rightAngles, Consumer<String> notes) {
        this.allowsNames = allowsNames;
        this.rightAngles = rightAngles;
        this.table = table;
        this.notes = notes;
        this.doubts = new UnitDoubts(table, notes);
    }

    /** Lengths may be names only if {@code allowsNames}. */
    static Contents read(
            InputStream in,
            String source,
            String name,
            @Nullable DhConvention given,
            boolean allowsNames,
            RightAngles rightAngles,
            Consumer<String> notes) {
        Table table = Table.read(in, source, DhReader::columnName, HEADER);
        return new DhReader(table, allowsNames, rightAngles, notes).read(name, given);
    }

    /** Textbooks put an index on each heading, and perhaps its meaning before it: alpha_i, a(i-1), link twist α. */
    private static String columnName(String heading) {
        String name = Table.plainName(DhCell.plain(heading)
                        .replace("ϑ", "θ")
                        .replace("⍺", "α")
                        .replace("q⁻", "lower")
                        .replace("q⁺", "upper"))
                .replaceFirst(
                        "^(?:(?:link|joint)(?:length|twist|offset|angle|distance))?(alpha|a|r|d|theta|phi|φ)(?:[ijkn]1?)?$",
                        "$1");
        return SYNONYMS.getOrDefault(name, name);
    }

    private Contents read(String name, @Nullable DhConvention given) {
        refuseLostHeadings();
        List.of("alpha", "a", "d").forEach(table::require);
        table.columns().stream()
                .filter(column -> !COLUMNS.contains(column) && !LABELS.contains(column))
                .forEach(column -> notes.accept(table.source() + ": the column '" + column + "' is ignored"));
        DhConvention convention = convention(given);
        warnOfKhalilsLetters();
        List<Row> rows = new ArrayList<>();
        for (Row row : table) {
            if (rows.size() == 2 * Robot.MAX_AXES) {
                throw row.problem("a chain may have at most " + Robot.MAX_AXES + " moving joints");
            }
            rows.add(row);
        }
        rows.forEach(this::refuseOffsetsElsewhere);
        List<DhTable.Link> links = new ArrayList<>();
        for (DhVariables.Entry entry : DhVariables.entries(rows, allowsNames, notes)) {
            Row row = entry.row();
            if (entry.type() == 'R') {
                warnOfEndAsJoint(row);
            }
            try {
                DhTable.Link link = link(row, entry.type());
                links.addAll(entry.isReversed() ? reversed(link, convention) : List.of(link));
            } catch (BadInputException e) {
                throw e;
            } catch (IllegalArgumentException e) {
                throw row.problem(String.valueOf(e.getMessage()));
            }
        }
        try {
            doubts.checkOffsets(links);
            DhTable whole = new DhTable(name, convention, List.copyOf(links));
            whole.robot(length -> 1); // refuses what no chain can be
            return new Contents(whole, List.copyOf(speeds));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(table.source(), 0, String.valueOf(e.getMessage()));
        }
    }

    /** A code page without Greek letters saves θ as a question mark. To pass over that column would lose the offsets. */
    private void refuseLostHeadings() {
        for (int i = 0; i < table.columns().size(); i++) {
            if (LOST.matcher(table.heading(i)).lookingAt()) {
                throw table.problem("the heading " + BadInputException.quote(table.heading(i))
                        + " lost a letter when the file was saved; write alpha and theta, or save it as UTF-8");
            }
        }
    }

    /** To pass over a column that has q2 - π/2 would lose the offsets. */
    private void refuseOffsetsElsewhere(Row row) {
        for (String column : table.columns()) {
            if (!table.has("theta") && !COLUMNS.contains(column)) {
                DhCell cell = DhCell.of(DhCell.plain(row.text(column)), DhCell.ANGLE);
                if (cell.hasVariable() && cell.offset().matches(".*[1-9π].*|.*pi.*")) {
                    throw row.problem("the column '" + column + "' seems to hold the joints' angles; head it theta");
                }
            }
        }
    }

    private void warnOfEndAsJoint(Row row) {
        if (!row.has("type")
                && table.columns().stream()
                        .filter(LABELS::contains)
                        .map(row::text)
                        .anyMatch(END_LABEL.asMatchPredicate())) {
            notes.accept(row.problem("this row is taken as a turn; if it is fixed, add a column 'type', with F for it")
                    .getMessage());
        }
    }

    /** Khalil's tables have the columns alpha, d, theta, r, where d is the common normal and r lies along z. */
    private void warnOfKhalilsLetters() {
        List<String> columns = table.columns();
        if (Collections.indexOfSubList(columns, List.of("alpha", "d", "theta", "a")) >= 0
                && Table.plainName(DhCell.plain(table.heading(columns.indexOf("a"))))
                        .startsWith("r")) {
            notes.accept(table.problem(
                            "r is taken as a, the common normal; if the table has Khalil's letters, rename its d to a and its r to d")
                    .getMessage());
        }
    }

    private DhConvention convention(@Nullable DhConvention given) {
        List<String> words = table.preamble().stream()
                .map(CONVENTION::matcher)
                .filter(Matcher::find)
                .map(match -> match.group(1).toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        if (words.size() > 1) {
            throw new BadInputException(table.source(), 0, "the file states two conventions");
        }
        Optional<String> stated = words.stream().findFirst();
        if (stated.isEmpty() && given != null) {
            return given;
        }
        DhConvention inFile = Arrays.stream(DhConvention.values())
                .filter(convention -> convention.name().equalsIgnoreCase(stated.orElse("")))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                table.source(),
                                0,
                                stated.map(word -> "'" + word + "' is not a DH convention")
                                                .orElse("the DH convention is not stated")
                                        + "; begin the file with '# convention: standard' or '# convention: modified', or give --dh"));
        if (given != null && given != inFile) {
            throw new BadInputException(
                    table.source(),
                    0,
                    ("the file's convention is " + inFile + ", but " + given + " was asked for")
                            .toLowerCase(Locale.ROOT));
        }
        return inFile;
    }

    /** A turn or a slide against z is one along z between two half turns about x. */
    private static List<DhTable.Link> reversed(DhTable.Link link, DhConvention convention) {
        DhTable.Length none = new DhTable.Length(0, Optional.empty());
        DhTable.Link halfTurn = new DhTable.Link(Optional.empty(), Math.PI, none, none, 0);
        DhTable.Link own = new DhTable.Link(
                link.joint(),
                link.alpha() + Math.PI,
                link.a(),
                new DhTable.Length(-link.d().factor(), link.d().symbol()),
                -link.theta());
        return convention == DhConvention.STANDARD ? List.of(halfTurn, own) : List.of(own, halfTurn);
    }

    private DhTable.Link link(Row row, char type) {
        double offset = row.has("offset")
                ? type == 'P' ? row.numberIn("offset", slideUnit("offset")) : angle(row, "offset")
                : 0;
        double theta = (row.has("theta") ? angle(row, "theta") : 0) + (type == 'P' ? 0 : offset);
        DhTable.Length d = length(row, "d");
        if (type == 'P' && offset != 0) {
            d = new DhTable.Length(row.number("d", Unit.METRE) + offset, Optional.empty());
        }
        return new DhTable.Link(
                type == 'F' ? Optional.empty() : Optional.of(joint(row, type)),
                rightAngles.snap(angle(row, "alpha")),
                length(row, "a"),
                d,
                rightAngles.snap(theta));
    }

    private DhTable.Length length(Row row, String column) {
        Matcher named = NAMED_LENGTH.matcher(row.text(column));
        if (!named.matches()) {
            double length = row.number(column, Unit.METRE);
            doubts.checkLength(row, column, length);
            return new DhTable.Length(length, Optional.empty());
        }
        if (!allowsNames) {
            throw row.problem(column + ": " + BadInputException.quote(row.text(column))
                    + " is not a number; named lengths serve only to derive formulas");
        }
        return new DhTable.Length(named.group(1).isEmpty() ? 1 : -1, Optional.of(named.group(2)));
    }

    private Joint joint(Row row, char type) {
        jointCount++;
        String name = row.has("name") ? row.text("name") : "q" + jointCount;
        double lower = limit(row, "lower", type, Double.NEGATIVE_INFINITY);
        double upper = limit(row, "upper", type, Double.POSITIVE_INFINITY);
        speeds.add(speed(row, type));
        return type == 'P' ? Joint.prismatic(name, lower, upper) : Joint.revolute(name, lower, upper);
    }

    /** Kinematics needs no speed, so one that cannot be read is only noted. */
    private double speed(Row row, char type) {
        if (row.text("speed").matches("(?i)-?|\\+?inf(inity)?")) {
            return Double.POSITIVE_INFINITY;
        }
        try {
            double speed = row.speed("speed", type == 'P' ? slideUnit("d") : Unit.RADIAN);
            if (speed < 0) {
                throw row.problem("speed: " + BadInputException.quote(row.text("speed")) + " is negative");
            }
            if (type != 'P') {
                doubts.checkTurningSpeed(row, "speed", speed);
            }
            return speed > 0 ? speed : Double.POSITIVE_INFINITY;
        } catch (BadInputException e) {
            notes.accept(e.getMessage() + "; the speed limit of q" + jointCount + " is taken as unknown");
            return Double.POSITIVE_INFINITY;
        }
    }

    private double limit(Row row, String column, char type, double none) {
        if (!row.has(column) || row.text(column).matches(none > 0 ? "(?i)\\+?inf(inity)?" : "(?i)-inf(inity)?")) {
            return none;
        }
        return type == 'P' ? row.numberIn(column, slideUnit(column)) : angle(row, column);
    }

    /** A slide's limits are in the unit of d, though their heading may name the unit of the turns' limits. */
    private Unit slideUnit(String column) {
        return table.unit(column)
                .filter(Unit::isLength)
                .or(() -> table.unit("d"))
                .orElse(Unit.METRE);
    }

    private double angle(Row row, String column) {
        double angle = row.number(column, Unit.RADIAN);
        doubts.checkAngle(row, column, angle);
        return angle;
    }
}
