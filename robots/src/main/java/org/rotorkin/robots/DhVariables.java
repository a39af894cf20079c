package org.rotorkin.robots;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.rotorkin.robots.input.Row;

/** Takes the joints' own values out of a DH table's cells. Where the table has no types, they tell what moves. */
final class DhVariables {
    /** A row that has only numbers and named lengths left, with its type: R, P or F. */
    record Entry(Row row, char type, boolean isReversed) {}

    private static final List<String> NUMERIC = List.of("alpha", "a", "d", "theta", "offset", "lower", "upper");

    private final boolean allowsNames;
    private final Consumer<String> notes;
    private final int rowCount;
    private final long withVariables;
    private final Set<String> indices = new HashSet<>();
    private int lastIndex;

    private DhVariables(List<Row> rows, boolean allowsNames, Consumer<String> notes) {
        this.allowsNames = allowsNames;
        this.notes = notes;
        this.rowCount = rows.size();
        this.withVariables = rows.stream()
                .filter(row -> angle(row).hasVariable()
                        || DhCell.of(row.text("d"), DhCell.SLIDE).hasVariable())
                .count();
    }

    static List<Entry> entries(List<Row> written, boolean allowsNames, Consumer<String> notes) {
        List<Row> rows = written.stream().map(DhVariables::plain).toList();
        DhVariables variables = new DhVariables(rows, allowsNames, notes);
        List<Entry> entries = new ArrayList<>();
        rows.forEach(row -> entries.add(variables.entry(row)));
        return entries;
    }

    private static Row plain(Row written) {
        Row row = written;
        for (String column : NUMERIC) {
            row = row.has(column) ? row.with(column, DhCell.plain(row.text(column))) : row;
        }
        return row;
    }

    private static DhCell angle(Row row) {
        return DhCell.of(row.text("theta"), DhCell.ANGLE);
    }

    private Entry entry(Row row) {
        DhCell turn = angle(row);
        DhCell slide = slide(row, turn);
        char type = row.has("type") ? stated(row) : inferred(row, turn, slide);
        if ((turn.hasVariable() && type != 'R') || (slide.hasVariable() && type != 'P')) {
            throw row.problem("'" + (type == 'R' || !turn.hasVariable() ? slide : turn).variable()
                    + "' stands for a joint's value, but the row "
                    + (type == 'R' ? "turns" : type == 'P' ? "slides" : "is fixed"));
        }
        DhCell own = type == 'P' ? slide : turn;
        if (!own.index().isEmpty() && !indices.add(own.variable())) {
            throw row.problem("'" + own.variable()
                    + "' moves an earlier row too; a DH table cannot tie joints, but a URDF file can");
        }
        if (!own.index().isEmpty()) {
            if (Integer.parseInt(own.index()) < lastIndex) {
                notes.accept(row.problem("'" + own.variable()
                                + "' comes after a higher number; joint values go by the order of the rows")
                        .getMessage());
            }
            lastIndex = Integer.parseInt(own.index());
        }
        return new Entry(
                own.hasVariable() ? row.with(type == 'P' ? "d" : "theta", own.offset()) : row, type, own.isReversed());
    }

    /** A bare d3 is the slide's value in a row that slides, or that has no angle's name where other rows have. */
    private DhCell slide(Row row, DhCell turn) {
        DhCell sure = DhCell.of(row.text("d"), DhCell.SLIDE);
        boolean slides = row.has("type")
                ? stated(row) == 'P' && (withVariables > 0 || !allowsNames)
                : withVariables > 0 && !turn.hasVariable();
        DhCell likely = sure.hasVariable() || !slides ? sure : DhCell.of(row.text("d"), DhCell.LENGTH);
        if (likely.hasVariable() && !sure.hasVariable() && !row.has("type") && allowsNames) {
            notes.accept(row.problem("'" + likely.variable()
                            + "' is taken as a slide's value; if it is a length, add a column 'type'")
                    .getMessage());
        }
        return likely;
    }

    private char inferred(Row row, DhCell turn, DhCell slide) {
        if (turn.hasVariable() || slide.hasVariable() || withVariables == 0) {
            return slide.hasVariable() && !turn.hasVariable() ? 'P' : 'R';
        }
        // A few names among numbers rather show where the offsets are.
        boolean isFixed = 2 * withVariables >= rowCount;
        notes.accept(row.problem("the row names no joint's value, and is taken as " + (isFixed ? "fixed" : "a turn")
                        + "; a column 'type' would say")
                .getMessage());
        return isFixed ? 'F' : 'R';
    }

    private static char stated(Row row) {
        return switch (DhCell.plain(row.text("type")).toLowerCase(Locale.ROOT)) {
            case "r", "revolute", "continuous" -> 'R';
            case "p", "prismatic" -> 'P';
            case "f", "fixed" -> 'F';
            default -> throw row.problem("the type '" + row.text("type") + "' is none of R, P and F (fixed)");
        };
    }
}
