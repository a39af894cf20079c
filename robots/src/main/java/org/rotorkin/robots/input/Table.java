package org.rotorkin.robots.input;

import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table that is read as a stream, by its header. It can be iterated once.
 *
 * <p>The encoding, the line ends, the delimiter and the decimal mark are found from the file. Titles above the header,
 * blank rows and lines that begin with {@code #} are passed over. Headings may have any case and order, and units.
 */
public final class Table implements Iterable<Row> {
    /** The header must be among this many lines; as many rows show the decimal mark. */
    private static final int LOOKAHEAD = 200;

    /** As many as a spreadsheet can have. */
    private static final int MAX_COLUMNS = 16_384;

    /** How long an ambiguous cell of a live table waits for rows that show the decimal mark. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** The label of the sums that a spreadsheet puts under a table. Read as data, they are one more pose or joint. */
    private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub-?)?totals?:?");

    /** The line under the header of a table in Markdown. Where rows start with a bar, a line without one is prose. */
    private static final Pattern RULE = Pattern.compile("[\\s|:+]*+-[\\s|:+-]*+");

    /** Prose may name the columns too. */
    private static final Pattern SENTENCE = Pattern.compile("[|│]|, (?:[\\p{L}\\p{N}]++ ){2}.*[.:]\\s*+$");

    private final String source;
    private final boolean isLive;
    private final Lines lines;
    private final List<String> preamble = new ArrayList<>();
    private final List<Heading> headings = new ArrayList<>();
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Optional<Unit>> units = new HashMap<>();
    private final Deque<Row> ahead = new ArrayDeque<>();
    private final Header header;
    private final DecimalMark decimalMark;
    private int observed;
    private @Nullable String heldLine;
    private @Nullable BadInputException heldProblem;

    private record Header(List<String> cells, char delimiter, long line) {}

    private Table(InputStream in, String source, UnaryOperator<String> naming, List<String> expected, boolean isLive) {
        this.source = source;
        this.isLive = isLive;
        this.lines = new Lines(in, source);
        Expected known = new Expected(expected);
        this.header = findHeader(naming, known);
        this.decimalMark = new DecimalMark(header.delimiter());
        for (String cell : header.cells()) {
            headings.add(Heading.of(cell));
            columns.add(name(cell, naming, known));
        }
        known.renameSynonyms(columns);
        lookAhead();
    }

    /**
     * Starts reading a table. The caller closes the stream.
     *
     * @param source the file's name, for messages
     * @param naming gives the column's name for a heading without its unit; see {@link #plainName}
     * @param expected names by which the header is known: it has two of them, or the only one. Synonyms may follow a
     *     name, as in {@code x|tx}; where no column has the name, the first synonym that is there stands for it
     * @throws BadInputException if no header is found
     */
    public static Table read(InputStream in, String source, UnaryOperator<String> naming, List<String> expected) {
        return new Table(in, source, naming, expected, false);
    }

    /**
     * Like {@link #read}, for a stream whose writer may wait for an answer to each row. A row is delivered as soon as
     * it has arrived. The decimal mark is found from the rows so far, and a later row that puts an earlier number in
     * doubt is refused.
     */
    public static Table readLive(InputStream in, String source, UnaryOperator<String> naming, List<String> expected) {
        return new Table(in, source, naming, expected, true);
    }

    /** A heading in lower case, with Greek letters spelled out, and with nothing but letters and digits. */
    public static String plainName(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("α", "alpha")
                .replace("θ", "theta")
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static String name(String cell, UnaryOperator<String> naming, Expected expected) {
        String whole = naming.apply(cell);
        return expected.contains(whole) ? whole : naming.apply(Heading.of(cell).label());
    }

    /** NumPy writes the header as a comment. Such a line is the header if data follows it directly. */
    private Header findHeader(UnaryOperator<String> naming, Expected expected) {
        Optional<Header> commented = Optional.empty();
        for (String line = lines.next(); line != null && preamble.size() < LOOKAHEAD; line = lines.next()) {
            Optional<Header> found =
                    asHeader(line.replaceFirst("^\\s*#+(?=\\s*[^,;\\t\\s])\\s*", ""), naming, expected);
            boolean isComment = line.stripLeading().startsWith("#");
            if (found.isPresent() && !isComment) {
                return found.get();
            }
            if (commented.isPresent() && !isComment && !line.isBlank()) {
                heldLine = line;
                return commented.get();
            }
            commented = found.isPresent() ? found : commented;
            preamble.add(line);
        }
        return commented.orElseThrow(() -> new BadInputException(
                source,
                0,
                preamble.stream().allMatch(String::isBlank)
                        ? "the file is empty"
                        : "no header was found; expected a line that names the columns "
                                + String.join(", ", expected.names())));
    }

    private Optional<Header> asHeader(String line, UnaryOperator<String> naming, Expected expected) {
        Header best = null;
        long most = Math.min(2, expected.names().size()) - 1L;
        for (char delimiter : Cells.DELIMITERS.toCharArray()) {
            List<String> cells = Cells.split(line, delimiter).orElse(List.of());
            if (cells.size() > MAX_COLUMNS && delimiter != ' ') {
                throw new BadInputException(
                        source, lines.number(), "a table may have at most " + MAX_COLUMNS + " columns");
            }
            long known = cells.stream()
                    .limit(MAX_COLUMNS)
                    .map(cell -> name(cell, naming, expected))
                    .filter(expected::contains)
                    .map(expected::meaning)
                    .distinct()
                    .count();
            // Words of a title are also split by spaces, so there most cells must be known.
            if (known > most
                    && (delimiter != ' '
                            || (best == null
                                    && !SENTENCE.matcher(line).find()
                                    && known >= Math.min(3, expected.names().size())))) {
                best = new Header(cells, delimiter, lines.number());
                most = known;
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * Reads the rows that show the decimal mark; of a live table, the first and those that have arrived. A fault in
     * them is held until its turn, so that the rows before it are still delivered.
     */
    private void lookAhead() {
        try {
            while (observed < LOOKAHEAD && heldProblem == null) {
                Row row = nextRow(!isLive || observed == 0);
                if (row == null) {
                    return;
                }
                if (observed > 0 || !takeUnits(row)) {
                    ahead.add(observe(row));
                }
            }
        } catch (BadInputException e) {
            heldProblem = e;
        }
    }

    /** Gives the headings their units, if that is what the row holds. */
    private boolean takeUnits(Row row) {
        List<String> cells = row.cells().stream()
                .map(cell -> cell.replaceAll("[\\[\\]()]", ""))
                .toList();
        if (!cells.stream()
                .allMatch(cell -> cell.isEmpty()
                        || (!cell.equals("1") && Unit.named(cell).isPresent())
                        || SpeedUnit.named(cell).isPresent())) {
            return false;
        }
        for (int i = 0; i < Math.min(cells.size(), headings.size()); i++) {
            headings.set(i, headings.get(i).withUnit(cells.get(i)));
        }
        return true;
    }

    private Row observe(Row row) {
        if (observed < LOOKAHEAD) {
            row.cells().forEach(decimalMark::observe);
            Optional<String> misread = decimalMark.misread();
            if (misread.isPresent()) {
                throw row.problem("this row's decimal mark makes " + BadInputException.quote(misread.get())
                        + " in an earlier row ambiguous; write one decimal mark throughout, and no thousands marks");
            }
            if (++observed == LOOKAHEAD) {
                decimalMark.close();
            }
        }
        return row;
    }

    /** Gives later rows a moment to show how a cell is meant. Their writer may be waiting for us, so no more. */
    void awaitDecimalMark(String cell) {
        if (isLive && decimalMark.needsMoreRows(cell)) {
            long start = System.nanoTime();
            do {
                LockSupport.parkNanos(PATIENCE_NANOS / 100);
                lookAhead();
            } while (decimalMark.needsMoreRows(cell) && System.nanoTime() - start < PATIENCE_NANOS);
        }
    }

    /** Null at the end, or if the row has not arrived and is not to be waited for. */
    private @Nullable Row nextRow(boolean waits) {
        while (waits || lines.hasArrived()) {
            String line = nextLine();
            if (line == null) {
                break;
            }
            if (isComment(line)) {
                continue;
            }
            long number = lines.number();
            List<String> cells = splitAcrossLines(line, number);
            if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new BadInputException(
                        source,
                        number,
                        "the row has " + cells.size() + " cells but the header has " + columns.size()
                                + (header.delimiter() == ','
                                        ? "; decimal commas need semicolons between the cells"
                                        : ""));
            }
            if (!cells.stream().allMatch(String::isEmpty) && !cells.equals(header.cells())) {
                refuseTotal(cells, number);
                return new Row(this, number, cells);
            }
        }
        return null;
    }

    private void refuseTotal(List<String> cells, long number) {
        String label =
                cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
        if (TOTAL.matcher(label).matches()) {
            throw new BadInputException(
                    source,
                    number,
                    "the row " + BadInputException.quote(label)
                            + " looks like sums; delete it, or rename it if it is data");
        }
    }

    /** A label such as #1, or a spreadsheet's #REF!, begins a row that has all its cells; that is no comment. */
    private boolean isComment(String line) {
        String text = line.stripLeading();
        return text.startsWith("```") // the end of a table pasted from Markdown
                || (header.delimiter() == '│' && !text.contains("│"))
                || (header.delimiter() == '|'
                        && (RULE.matcher(text).matches()
                                || (header.cells().get(0).isEmpty() && !text.contains("|"))))
                || (text.startsWith("#")
                        && (text.startsWith("# ")
                                || Cells.split(line, header.delimiter())
                                                .map(List::size)
                                                .orElse(0)
                                        != columns.size()));
    }

    private List<String> splitAcrossLines(String first, long number) {
        StringBuilder text = new StringBuilder(first);
        Optional<List<String>> cells = Cells.split(first, header.delimiter());
        for (int count = 0; cells.isEmpty(); count++) {
            String more = nextLine();
            if (more == null || count == LOOKAHEAD || text.length() > Lines.MAX_LENGTH) {
                throw new BadInputException(source, number, "a quotation mark is never closed");
            }
            cells = Cells.split(text.append('\n').append(more).toString(), header.delimiter());
        }
        return cells.get();
    }

    private @Nullable String nextLine() {
        String held = heldLine;
        heldLine = null;
        return held != null ? held : lines.next();
    }

    /** The file's name. */
    public String source() {
        return source;
    }

    /** The lines above the header. */
    public List<String> preamble() {
        return List.copyOf(preamble);
    }

    /** The names of the columns, from left to right. */
    public List<String> columns() {
        return List.copyOf(columns);
    }

    /** The heading of a column as it was written; columns count from 0. */
    public String heading(int index) {
        return headings.get(index).text();
    }

    /** Whether there is a column of this name. */
    public boolean has(String column) {
        return columns.contains(column);
    }

    /** Refuses the table if it lacks the column. */
    public void require(String column) {
        if (!has(column)) {
            throw problem("there is no column '" + column + "'; the header has "
                    + BadInputException.quote(String.join(", ", header.cells())));
        }
    }

    /** The unit that a column's heading names. */
    public Optional<Unit> unit(String column) {
        return units.computeIfAbsent(column, unused -> {
            if (!has(column)) {
                return Optional.empty();
            }
            Heading heading = onlyHeading(column);
            return heading.unit().isBlank()
                    ? Optional.empty()
                    : Optional.of(Unit.named(heading.unit())
                            .orElseThrow(() -> problem("the unit in " + BadInputException.quote(heading.text())
                                    + " is none of m, cm, mm, in, rad and deg")));
        });
    }

    /** The same for a column of speeds. */
    Optional<SpeedUnit> speedUnit(String column) {
        Heading heading = onlyHeading(column);
        return heading.unit().isBlank()
                ? Optional.empty()
                : Optional.of(SpeedUnit.named(heading.unit())
                        .orElseThrow(() -> problem("the unit in " + BadInputException.quote(heading.text())
                                + " is not one of speed, such as rad/s, deg/s, rpm, m/s or mm/s")));
    }

    private Heading onlyHeading(String column) {
        if (columns.lastIndexOf(column) != index(column)) {
            throw problem("two columns are named '" + column + "'");
        }
        return headings.get(index(column));
    }

    /** A problem with the header. */
    public BadInputException problem(String cause) {
        return new BadInputException(source, header.line(), cause);
    }

    int index(String column) {
        return columns.indexOf(column);
    }

    DecimalMark decimalMark() {
        return decimalMark;
    }

    @Override
    public Iterator<Row> iterator() {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                if (ahead.isEmpty() && heldProblem != null) {
                    throw heldProblem;
                }
                Row row = ahead.isEmpty() ? nextRow(true) : null;
                if (row != null) {
                    ahead.add(observe(row));
                }
                return !ahead.isEmpty();
            }

            @Override
            public Row next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return ahead.remove();
            }
        };
    }
}
