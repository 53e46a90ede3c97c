package io.guidewright.bom.read;

import io.guidewright.bom.Bom;
import io.guidewright.files.Source;
import io.guidewright.files.sheet.Sheet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rows that stand in no table. A bearing in one must still not go unseen. */
final class Leftovers {
    private static final int LONGEST_NAME = 80;
    private static final Pattern LINEAR =
            Pattern.compile("(?iu)" + Counts.anyWord("line-linear") + "|" + Counts.anyWord("line-linear-bearing"));

    private final Source source;
    private final List<Bom.Line> lines;
    private final List<String> reading;
    private final Set<Sheet.Row> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Sheet.Row> heads = Collections.newSetFromMap(new IdentityHashMap<>());

    Leftovers(Source source, List<Bom.Line> lines, List<String> reading) {
        this.source = source;
        this.lines = lines;
        this.reading = reading;
    }

    void markUsed(Section section) {
        used.addAll(section.rows());
        heads.addAll(section.head());
    }

    void markUsed(List<Sheet.Row> rows) {
        used.addAll(rows);
    }

    boolean isLeft(Sheet.Row row) {
        return !used.contains(row) && !heads.contains(row);
    }

    int usedRows() {
        return used.size();
    }

    /** The cells with a code; in a table's row with no bearing's code, also those that may name a bearing in words. */
    private static List<String> telling(Sheet.Row row, boolean inTable) {
        boolean inWords = inTable && !Codes.mayBeBearing(row.texts());
        return Stream.concat(
                        Codes.in(row, column -> true).stream(),
                        row.texts().stream()
                                .filter(text -> inWords
                                        && text.length() <= LONGEST_NAME
                                        && !Codes.hasCode(text)
                                        && LINEAR.matcher(text).find())
                                .distinct())
                .toList();
    }

    /** The notice names the first row that could matter, and there is none without such a row. */
    void report(Sheet sheet, boolean tabular, Predicate<Sheet.Row> matters) {
        List<List<String>> headers = sheet.rows().stream()
                .filter(heads::contains)
                .map(Sheet.Row::texts)
                .distinct()
                .toList();
        List<Sheet.Row> rows = sheet.rows().stream()
                .filter(row -> !used.contains(row) && !headers.contains(row.texts()))
                .toList();
        Stream.concat(sheet.rows().stream().filter(heads::contains), rows.stream())
                .map(row -> new Bom.Line(
                        sheet.place(row),
                        List.of(),
                        List.of(),
                        Counts.firstIn(row, column -> true),
                        -1,
                        telling(row, tabular && !heads.contains(row)),
                        0))
                .filter(line -> !line.remarks().isEmpty())
                .forEach(lines::add);
        if (rows.isEmpty()) {
            return;
        }
        String message = !tabular
                ? "this line may name a part, but text outside the tables is not counted"
                : rows.size() == sheet.rows().size()
                        ? "the rows from here on have no header with a quantity, and were not counted"
                        : "the rows from here down to the header were not counted";
        rows.stream()
                .filter(matters)
                .findFirst()
                .ifPresent(row -> source.note(sheet.place(tabular ? rows.get(0) : row), message));
        reading.add("Not counted, but searched for bearings: "
                + (sheet.name() == null ? "" : "sheet " + sheet.name() + ", ") + rows.size()
                + (rows.size() == 1 ? " row" : " rows") + " from row "
                + rows.get(0).number() + ".");
    }
}
