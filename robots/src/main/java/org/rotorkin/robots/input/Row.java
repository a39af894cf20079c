package org.rotorkin.robots.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A data row of a {@link Table}. */
public final class Row {
    private static final Pattern WITH_SPEED_UNIT = Pattern.compile("(.{0,40}[\\d.])\\h*([\\p{L}°].{1,40})");

    private final Table table;
    private final long line;
    private final List<String> cells;

    Row(Table table, long line, List<String> cells) {
        this.table = table;
        this.line = line;
        this.cells = cells;
    }

    List<String> cells() {
        return cells;
    }

    /** Whether the column exists and this row's cell in it is not empty. */
    public boolean has(String column) {
        return !text(column).isEmpty();
    }

    /** The text of a cell; empty if there is none. */
    public String text(String column) {
        int index = table.index(column);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** The same row with another text in one of its columns, which must exist. */
    public Row with(String column, String text) {
        table.require(column);
        List<String> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, table.index(column) + 1 - cells.size()), ""));
        changed.set(table.index(column), text);
        return new Row(table, line, changed);
    }

    /** The number in a cell, in metres or radians. It is in the usual unit unless the heading or the cell names one. */
    public double number(String column, Unit usual) {
        Unit unit = table.unit(column).orElse(usual);
        if (!unit.measuresSameAs(usual)) {
            throw table.problem("the column '" + column + "' holds " + usual.quantity() + ", but its unit is that of "
                    + unit.quantity());
        }
        return numberIn(column, unit);
    }

    /** The same, whatever unit the heading names. */
    public double numberIn(String column, Unit unit) {
        return parse(column, text(column), unit);
    }

    /**
     * The speed in a cell, in m/s or rad/s. It is in the usual unit each second, unless the cell or the heading names
     * another, such as {@code deg/s}, {@code m/min} or {@code rpm}. A column may mix turns and slides, so a heading's
     * unit of turning does not apply to a cell whose usual unit is a length.
     */
    public double speed(String column, Unit usual) {
        String text = text(column);
        Matcher own = WITH_SPEED_UNIT.matcher(text);
        Optional<SpeedUnit> inCell = own.matches() ? SpeedUnit.named(own.group(2)) : Optional.empty();
        SpeedUnit unit = inCell.or(() -> text.isEmpty()
                        ? Optional.empty()
                        : table.speedUnit(column).filter(named -> named.way().isLength() || !usual.isLength()))
                .orElse(new SpeedUnit(usual, 1));
        if (!unit.way().measuresSameAs(usual)) {
            throw problem(column + ": " + BadInputException.quote(text) + " must be " + usual.quantity()
                    + " in a time, but its unit is that of " + unit.way().quantity());
        }
        return parse(column, inCell.isPresent() ? own.group(1) : text, unit.way()) / unit.seconds();
    }

    private double parse(String column, String text, Unit unit) {
        if (text.isEmpty()) {
            throw problem(column + " is empty");
        }
        table.awaitDecimalMark(text);
        try {
            return Numbers.parse(table.decimalMark().withPoint(text), unit);
        } catch (IllegalArgumentException e) {
            throw problem(column + ": " + e.getMessage());
        }
    }

    /** A problem with this row. */
    public BadInputException problem(String cause) {
        return new BadInputException(table.source(), line, cause);
    }
}
