package io.guidewright.bom.read;

import io.guidewright.bom.Bom;
import io.guidewright.files.Source;
import io.guidewright.files.UnreadableException;
import io.guidewright.files.sheet.Page;
import io.guidewright.files.sheet.Sheet;
import io.guidewright.units.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the tables of a file's sheets, or of a page. */
final class Tables {
    /** Far above real use, and within a 256 MB heap. */
    private static final int MOST_LINES = 50_000;

    private final Source source;
    private final BomColumns columns;
    private final @Nullable Page page;
    private final List<Table> tables = new ArrayList<>();
    private final List<Bom.Line> lines = new ArrayList<>();
    private final List<String> reading = new ArrayList<>();
    private final Titles titles;
    private final Leftovers leftovers;

    private Tables(Source source, BomColumns columns, @Nullable Page page) {
        this.source = source;
        this.columns = columns;
        this.page = page;
        titles = new Titles(page == null ? List.of() : page.outline());
        leftovers = new Leftovers(source, lines, reading);
    }

    static Bom read(Source source, BomColumns columns, String format, List<Sheet> sheets) throws UnreadableException {
        return new Tables(source, columns, null).read(format, sheets);
    }

    static Bom read(Source source, BomColumns columns, Page page) throws UnreadableException {
        return new Tables(source, columns, page).read(page.format(), page.tables());
    }

    private Bom read(String format, List<Sheet> whole) throws UnreadableException {
        List<Sheet> sheets = whole.stream()
                .flatMap(sheet -> SideBySide.split(sheet, columns).stream())
                .toList();
        boolean headed = find(sheets);
        reading.add("Read as " + format + ".");
        List<Bom.Gap> gaps = new ArrayList<>();
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            table.addTo(lines, gaps, i);
            reading.addAll(table.reading().sentences(i));
        }
        noteGuesses();
        if (page != null && !headed && !countsBearings()) {
            addMentions(page, sheets, gaps);
        }
        sheets.forEach(sheet -> leftovers.report(sheet, true, row -> page == null || mayListParts(row)));
        if (page != null) {
            leftovers.report(page.prose(), false, Tables::mayBePart);
        }
        refuseAbove(lines.size());
        return new Bom(source.name(), List.copyOf(lines), List.copyOf(reading), List.of(), gaps);
    }

    /** Once for the file; the reading has the rest. */
    private void noteGuesses() {
        List<Table> guessed = tables.stream()
                .filter(table -> !table.reading().guesses().isEmpty())
                .toList();
        if (!guessed.isEmpty()) {
            Section section = guessed.get(0).section();
            source.note(
                    section.sheet().place(section.rows().get(0)),
                    "judged by content: "
                            + String.join(", and ", guessed.get(0).reading().guesses())
                            + (guessed.size() > 1 ? "; guidewright bom shows the other tables" : ""));
        }
    }

    /** Where other parts are counted, only the rows with a code are read. */
    private void addMentions(Page text, List<Sheet> sheets, List<Bom.Gap> gaps) throws UnreadableException {
        Mentions mentions = new Mentions(titles);
        Predicate<Sheet.Row> wanted =
                row -> leftovers.isLeft(row) && (tables.isEmpty() || Codes.mayBeBearing(row.texts()));
        for (int i = 0; i < sheets.size(); i++) {
            mentions.add(sheets.get(i), tables.size() + i, wanted, line -> false);
        }
        Set<Integer> items = Lists.items(text);
        mentions.add(text.prose(), tables.size() + sheets.size(), wanted, line -> !items.contains(line));
        refuseAbove(mentions.size());
        mentions.addTo(lines, gaps, !tables.isEmpty());
        leftovers.markUsed(mentions.rows());
        if (!mentions.rows().isEmpty()) {
            reading.add(
                    "No table or list counts a bearing, so the text was read for codes and the counts beside them.");
        }
    }

    /** Whether a header names a quantity. */
    private boolean find(List<Sheet> sheets) throws UnreadableException {
        List<Section> bare = new ArrayList<>();
        boolean headed = false;
        for (Sheet sheet : sheets) {
            Sections sections = new Sections(source.name(), sheet, columns);
            List<Section> found = sections.headed();
            for (Section section : found) {
                headed = true;
                add(section);
            }
            if (found.isEmpty()) {
                bare.add(sections.whole());
            }
        }
        // Beside a table with headers, a sheet with none is more likely a price list or a calculation.
        boolean lacksBearings = page != null && !countsBearings();
        for (Section section : bare) {
            if (!headed || (lacksBearings && Layout.countsABearing(section))) {
                add(section);
            }
        }
        if (page != null) {
            addLists(Lists.of(page), headed);
        }
        if (tables.isEmpty() && (page == null || headed || !columns.hasNamed(List.of()))) {
            throw new UnreadableException(
                    source.name(),
                    headed && sheets.stream().allMatch(sheet -> sheet.rows().size() < 2)
                            ? "there is no line under the header"
                            : "no header row of a bill of materials was found; it needs " + columns.expected());
        }
        return headed;
    }

    /** Beside a table that has the bearings, a list is more likely a step of the assembly. */
    private void addLists(List<Section> lists, boolean headed) throws UnreadableException {
        boolean only = !headed && tables.isEmpty();
        boolean holdsBearings = lists.stream().anyMatch(list -> hasBearing(list.rows())) && !countsBearings();
        if ((only || holdsBearings) && columns.hasNamed(List.of())) {
            for (Section list : lists) {
                refuseAbove(leftovers.usedRows() + list.rows().size());
                tables.add(new Table(source.name(), list, Lists.LAYOUT, titles.over(list, Lists.LAYOUT)));
                leftovers.markUsed(list);
            }
        }
    }

    private boolean countsBearings() {
        return tables.stream().anyMatch(table -> hasBearing(table.section().rows()));
    }

    private static boolean hasBearing(List<Sheet.Row> rows) {
        return rows.stream().anyMatch(row -> Codes.mayBeBearing(row.texts()));
    }

    private static boolean mayBePart(Sheet.Row row) {
        return Codes.mayBeBearing(row.texts()) || Lists.isCounted(row);
    }

    /** A page has tables of pins and settings too. */
    private boolean mayListParts(Sheet.Row row) {
        return mayBePart(row)
                || (row.cells().size() > 1
                        && columns.headings(row.texts()).stream()
                                .anyMatch(heading ->
                                        heading.exact() && heading.role().names()));
    }

    private void add(Section found) throws UnreadableException {
        refuseAbove(leftovers.usedRows() + found.rows().size());
        if (found.rows().isEmpty() || !columns.hasNamed(found.headings())) {
            return;
        }
        List<Section> parts = SideBySide.split(found);
        List<Table> read = new ArrayList<>();
        for (Section part : parts) {
            Section section = page == null || parts.size() > 1 ? part : Shifts.mend(part);
            if (!section.rows().isEmpty()) {
                Layout layout = Layout.of(section);
                if (layout == null) {
                    return;
                }
                read.add(new Table(source.name(), section, layout, titles.over(section, layout)));
            }
        }
        tables.addAll(read);
        leftovers.markUsed(found);
    }

    private void refuseAbove(int count) throws UnreadableException {
        if (count > MOST_LINES) {
            throw new UnreadableException(
                    source.name(),
                    "the bill of materials has more than the limit of " + Rounding.round(MOST_LINES) + " lines");
        }
    }
}
