package io.guidewright.bom.read;

import io.guidewright.bom.Bom;
import io.guidewright.bom.Vocabulary;
import io.guidewright.files.InputLimits;
import io.guidewright.files.UnreadableException;
import io.guidewright.files.binding.DecimalEvidence;
import io.guidewright.files.sheet.Sheet;
import io.guidewright.units.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a section into lines. */
final class Table {
    private static final List<String> NOT_BOUGHT = Vocabulary.words("not-bought");
    private static final Pattern CHOICE =
            Pattern.compile("(?iu)" + Counts.anyWord("line-doubt") + "|" + Counts.anyWord("line-comparison"));

    private static final Pattern WITH_BUSHES = Pattern.compile("(?iu)" + Counts.anyWord("line-with") + ".{0,40}?(?:"
            + Counts.anyWord("line-bush") + "|" + Counts.anyWord("line-linear-bearing") + ")");

    private final String source;
    private final Section section;
    private final Layout layout;
    private final Levels levels;
    private final List<Sheet.Row> rows;
    private final List<String> titles;
    private final List<Integer> names;
    private final List<Integer> units;
    private final List<Integer> choices;
    private final int quantity;
    private final Decimals decimals;

    /** The titles are those that may multiply each row. */
    Table(String source, Section section, Layout layout, List<String> titles) throws UnreadableException {
        this.titles = titles;
        this.source = source;
        this.section = section;
        this.layout = layout;
        levels = Levels.of(source, section, layout);
        rows = section.rows();
        names = layout.names();
        units = section.columns(Role.UNIT).stream().limit(1).toList();
        quantity = layout.quantity();
        choices = IntStream.range(0, section.headers().size())
                .filter(column -> !layout.names().contains(column)
                        && CHOICE.matcher(section.header(column)).find())
                .boxed()
                .toList();
        DecimalEvidence evidence = new DecimalEvidence();
        rows.stream()
                .map(row -> row.cell(quantity))
                .filter(cell -> !cell.exact())
                .forEach(cell -> evidence.note(cell.text()));
        decimals = evidence.inSheet(true);
    }

    Section section() {
        return section;
    }

    TableReading reading() {
        return new TableReading(section, layout, levels);
    }

    void addTo(List<Bom.Line> lines, List<Bom.Gap> gaps, int table) throws UnreadableException {
        int first = lines.size();
        boolean totals = quantity >= 0 && section.heading(quantity).role() == Role.TOTAL;
        Doubts doubts = new Doubts(section, layout, levels, decimals);
        double[] factors = new double[rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            Sheet.Row row = rows.get(i);
            int parent = levels.parents().get(i);
            double above = parent < 0 || totals ? 1 : factors[parent];
            Double stated = i == 0 && isProduct(row) ? Double.valueOf(1) : count(row);
            boolean implied = stated == null && impliesOne(row);
            Double own = implied ? Double.valueOf(1) : stated;
            double total = own == null || own * above > 1e9 ? Double.NaN : own * above;
            // Lines that are indented under a title are not multiplied by it.
            factors[i] = levels.indented() && own == null && row.cell(quantity).isEmpty() ? above : total;
            List<String> numbers = texts(row, layout.numbers());
            List<String> descriptions = texts(row, layout.descriptions());
            Bom.Gap doubt = implied ? doubts.ofImpliedOne(row) : doubts.of(row, own, above, titles.get(i));
            boolean named = doubt != null && Codes.mayBeBearing(row.texts());
            if (doubt != null && named) {
                gaps.add(doubt);
            } else if (doubt != null) {
                total = Double.NaN;
            }
            if (doubt != null && !levels.doubtful()) {
                factors[i] = Double.NaN;
            }
            lines.add(new Bom.Line(
                    section.sheet().place(row, quantity < 0 ? names.get(0) : quantity),
                    numbers,
                    descriptions,
                    Double.isNaN(total) ? null : Double.valueOf(total),
                    parent < 0 ? -1 : first + parent,
                    remarks(row),
                    table));
        }
        rows.forEach(row -> addNeighbours(lines, row, table));
    }

    /** The other cells that hold a code, or say that bushes come with the part. Under a header such as "Alternative", that stands before it. */
    private List<String> remarks(Sheet.Row row) {
        List<String> remarks = new ArrayList<>(Codes.in(
                row, column -> (!names.contains(column) || isTooLong(row.cell(column))) && !choices.contains(column)));
        IntStream.range(0, row.cells().size())
                .filter(column -> !names.contains(column) && !choices.contains(column) && !isTooLong(row.cell(column)))
                .mapToObj(column -> row.cell(column).shown())
                .filter(text ->
                        !Codes.hasCode(text) && WITH_BUSHES.matcher(text).find())
                .forEach(remarks::add);
        for (int choice : choices) {
            Codes.in(row, column -> column == choice)
                    .forEach(code -> remarks.add(section.header(choice) + ": " + code));
        }
        return remarks;
    }

    /** A code with a count, under no header, may be of another table. The row's own bearing must not hide it. */
    private void addNeighbours(List<Bom.Line> lines, Sheet.Row row, int table) {
        IntPredicate loose = column -> column != quantity
                && !names.contains(column)
                && section.heading(column).role() == Role.UNKNOWN;
        IntPredicate count =
                column -> loose.test(column) && Counts.isCount(row.cell(column).text());
        List<String> codes =
                Codes.in(row, column -> loose.test(column) && (count.test(column - 1) || count.test(column + 1)));
        if (!codes.isEmpty()
                && Codes.mayBeBearing(
                        names.stream().map(column -> row.cell(column).shown()).toList())) {
            lines.add(new Bom.Line(
                    section.sheet().place(row), List.of(), List.of(), Counts.firstIn(row, count), -1, codes, table));
        }
    }

    /**
     * The product itself heads a list of levels, and often has no quantity. One at level 0, above all the rest, is the
     * size of a batch, and the designs are of one product.
     */
    private boolean isProduct(Sheet.Row row) {
        int level = section.columns(Role.LEVEL).stream().findFirst().orElse(-1);
        return !levels.indented()
                && rows.size() > 1
                && levels.parents().get(1) == 0
                && (row.cell(quantity).isEmpty()
                        || rows.stream()
                                .filter(other -> Levels.position(other, level).equals("0"))
                                .toList()
                                .equals(List.of(row)));
    }

    /** In a table whose names carry the counts, a name with none is most likely one piece. */
    private boolean impliesOne(Sheet.Row row) {
        return quantity < 0
                && !section.head().isEmpty()
                && isCountable(row)
                && names.stream()
                        .anyMatch(column -> Codes.namesBlock(row.cell(column).shown()));
    }

    private @Nullable Double count(Sheet.Row row) {
        if (!isCountable(row)) {
            return null;
        }
        if (quantity >= 0) {
            return Counts.pieces(row.cell(quantity), decimals);
        }
        for (int column : names) {
            Counts.Counted counted = Counts.inName(row.cell(column).shown());
            if (counted != null) {
                return (double) counted.count();
            }
        }
        return null;
    }

    /**
     * Not where a comma may have shifted the cells, the line is sold by length or weight, a cell is struck through, the
     * quantity is shared with the row above, or the line is only for reference, as Inventor marks what is not bought.
     */
    private boolean isCountable(Sheet.Row row) {
        return !row.merged().contains(quantity)
                && row.texts().stream().noneMatch(text -> NOT_BOUGHT.stream().anyMatch(text::equalsIgnoreCase))
                && !mayBeShifted(row)
                && units.stream()
                        .noneMatch(unit -> Counts.isMeasure(row.cell(unit).text()))
                && row.cell(quantity).problem() == null
                && names.stream()
                        .map(row::cell)
                        .allMatch(cell -> cell.problem() == null || cell.text().isEmpty());
    }

    /** The row is longer than its header, and a count stands where the quantity would have moved to. */
    private boolean mayBeShifted(Sheet.Row row) {
        return section.sheet().name() == null
                && quantity >= 0
                && quantity < section.headers().size()
                && IntStream.rangeClosed(
                                1, row.cells().size() - section.headers().size())
                        .anyMatch(shift ->
                                Counts.isCount(row.cell(quantity + shift).text()));
    }

    private static boolean isTooLong(Sheet.Cell cell) {
        return cell.shown().length() > InputLimits.TEXT_LENGTH;
    }

    private List<String> texts(Sheet.Row row, List<Integer> columns) throws UnreadableException {
        List<String> texts = new ArrayList<>();
        for (int column : columns) {
            Sheet.Cell cell = row.cell(column);
            String problem =
                    isTooLong(cell) ? InputLimits.TEXT_TOO_LONG : cell.text().isEmpty() ? cell.problem() : null;
            Heading heading = section.heading(column);
            if (problem != null
                    && (column == names.get(0)
                            || (heading.exact() && heading.role().names()))) {
                throw new UnreadableException(source, section.sheet().place(row, column), problem);
            }
            Counts.Counted counted = quantity < 0 ? Counts.inName(cell.shown()) : null;
            String text = counted == null ? cell.shown() : counted.name();
            if (problem == null && !text.isEmpty() && !(row.spanned().contains(column) && texts.contains(text))) {
                texts.add(text);
            }
        }
        return texts;
    }
}
