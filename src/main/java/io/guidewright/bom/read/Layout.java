package io.guidewright.bom.read;

import io.guidewright.files.sheet.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a section is read by: by their headers, and where those do not settle it by their content.
 *
 * @param quantity −1 where each name starts with its count
 * @param rivals other columns that may as well be the quantity
 */
record Layout(List<Integer> numbers, List<Integer> descriptions, int quantity, List<Integer> rivals) {
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    private static final Pattern LINK = Pattern.compile("(?i)https?://|www\\.");

    private static final Pattern AMOUNT = Pattern.compile("\\d[\\d.,x× ]*+\\p{L}{1,3}[23²³]?");

    /** Null if it has no names or no counts. */
    static @Nullable Layout of(Section section) {
        List<Integer> numbers = new ArrayList<>(section.columns(Role.NUMBER));
        List<Integer> descriptions = new ArrayList<>(section.columns(Role.DESCRIPTION));
        descriptions.removeIf(column -> !section.heading(column).exact() && variety(section, column) == 0);
        for (int column : section.columns(Role.ITEM)) {
            // "Item" heads positions, part numbers or names.
            if (section.share(column, text -> isName(text) && text.contains(" ")) > 0.3) {
                descriptions.add(0, column);
            } else if (section.share(column, Layout::isName) > 0.5
                    || (numbers.isEmpty() && section.share(column, Codes::hasCode) > 0)) {
                numbers.add(column);
            }
        }
        long named = Stream.concat(numbers.stream(), descriptions.stream())
                .mapToLong(column -> variety(section, column))
                .max()
                .orElse(0);
        // An unknown column is the name only if it tells the lines apart far better than the known ones.
        mostVaried(section, Role.UNKNOWN, descriptions.isEmpty() && named < 2 ? named : 2 * named)
                .forEach(column -> descriptions.add(0, column));
        if (descriptions.isEmpty()) {
            descriptions.addAll(besideNumbers(section, numbers));
        }
        if (section.head().isEmpty()) {
            section.columns(Role.UNKNOWN).stream()
                    .filter(column -> !descriptions.contains(column) && section.share(column, Codes::isCode) > 0.5)
                    .forEach(descriptions::add);
        }
        descriptions.addAll(section.columns(Role.VARIANT));
        if (numbers.isEmpty() && descriptions.isEmpty()) {
            descriptions.addAll(mostVaried(section, Role.OTHER, 0));
        }
        if (numbers.isEmpty() && descriptions.isEmpty()) {
            return null;
        }
        descriptions.addAll(section.columns(Role.MAKER));
        List<Integer> counts = headedCounts(section);
        if (counts.isEmpty()) {
            if (Stream.concat(numbers.stream(), descriptions.stream())
                    .anyMatch(column -> section.share(column, text -> Counts.inName(text) != null) >= 0.5)) {
                return new Layout(numbers, descriptions, -1, List.of());
            }
            counts = summed(section);
        }
        if (counts.isEmpty()) {
            counts = mayCount(section, numbers, descriptions).stream()
                    .filter(column -> holdsCounts(section, column))
                    .toList();
            numbers.removeAll(counts);
        }
        if (counts.isEmpty() && (countsABearing(section) || isAShoppingList(section, numbers, descriptions))) {
            return new Layout(numbers, descriptions, -1, List.of());
        }
        return counts.isEmpty() || (numbers.isEmpty() && descriptions.isEmpty())
                ? null
                : new Layout(numbers, descriptions, counts.get(0), counts.subList(1, counts.size()));
    }

    List<Integer> names() {
        return Stream.concat(numbers.stream(), descriptions.stream()).toList();
    }

    /** A company's own numbers name nothing, so the words in the next column do, whatever heads it. */
    private static List<Integer> besideNumbers(Section section, List<Integer> numbers) {
        boolean opaque = numbers.stream()
                .allMatch(column -> section.share(column, text -> text.matches("[^\\s\\d]*+\\d\\S*+")) > 0.8
                        && !Codes.mayBeBearing(section.cells(column)));
        return numbers.stream()
                .map(column -> column + 1)
                .filter(next -> opaque
                        && section.heading(next).role() == Role.UNKNOWN
                        && section.share(next, text -> isName(text) && text.contains(" ")) > 0.5
                        && 2 * variety(section, next) > section.cells(next).size())
                .limit(1)
                .toList();
    }

    /** Names and prices, and no column of counts. It cannot count a bearing unless some names carry counts. */
    private static boolean isAShoppingList(Section section, List<Integer> numbers, List<Integer> descriptions) {
        List<String> names = Stream.concat(numbers.stream(), descriptions.stream())
                .flatMap(column -> section.cells(column).stream())
                .toList();
        return names.size() > 1
                && !section.columns(Role.PRICE).isEmpty()
                && (names.stream().anyMatch(name -> Counts.inName(name) != null)
                        || section.rows().stream().noneMatch(row -> Codes.mayBeBearing(row.texts())));
    }

    /** The quantity, then its rivals. What is needed goes before a total, and that before what is ordered. */
    private static List<Integer> headedCounts(Section section) {
        List<Integer> all = Stream.of(Role.QUANTITY, Role.TOTAL, Role.ORDER)
                .flatMap(role -> section.columns(role).stream())
                .toList();
        List<Integer> filled = all.stream()
                .filter(column -> section.heading(column).rank() == Heading.NAMED
                        || (section.heading(column).exact()
                                && section.heading(column).role() == Role.QUANTITY
                                && section.cells(column).isEmpty())
                        || section.share(column, Counts::isCount) > 0)
                .toList();
        if (filled.isEmpty()) {
            return all.stream()
                    .filter(column -> section.heading(column).role() != Role.ORDER)
                    .limit(1)
                    .toList();
        }
        int best = filled.get(0);
        Heading taken = section.heading(best);
        return filled.stream()
                .filter(column -> column == best
                        || (taken.exact()
                                ? section.heading(column).role() == taken.role()
                                        && (section.header(column).contains("/")
                                                || Heading.alike(section.header(column), section.header(best)))
                                : section.heading(column).role() == taken.role()
                                        || (section.heading(column).role() == Role.TOTAL
                                                && !section.header(best).contains("/")
                                                && section.columns(Role.LEVEL).isEmpty())))
                .toList();
    }

    /** Under a header of parts, a bearing's name carries a count, though most names do not. */
    static boolean countsABearing(Section section) {
        return Stream.of(Role.NUMBER, Role.DESCRIPTION, Role.ITEM, Role.VARIANT)
                .flatMap(role -> section.columns(role).stream())
                .filter(column -> section.heading(column).exact())
                .flatMap(column -> section.cells(column).stream())
                .anyMatch(text -> Codes.mayBeBearing(List.of(text)) && Counts.inName(text) != null);
    }

    /** A column for each assembly, and then one that adds them up in every row. */
    private static List<Integer> summed(Section section) {
        List<Integer> columns = Stream.concat(
                        section.columns(Role.UNKNOWN).stream(), section.columns(Role.SUM).stream())
                .filter(column -> section.share(column, Counts::isCount) > 0)
                .sorted()
                .toList();
        if (columns.size() < 3 || !section.columns(Role.PRICE).isEmpty()) {
            return List.of();
        }
        int last = columns.get(columns.size() - 1);
        List<Sheet.Row> rows = section.rows().stream()
                .filter(row -> Counts.isCount(row.cell(last).text()))
                .toList();
        boolean adds = rows.stream()
                .allMatch(row -> 2 * Counts.whole(row.cell(last).text())
                        == columns.stream()
                                .mapToInt(
                                        column -> Counts.whole(row.cell(column).text()))
                                .sum());
        return adds && rows.size() > 1 ? List.of(last) : List.of();
    }

    /** Beside a price, "Units" may count and "Total" is money; with none, "Unit" may be the price. "No." follows the name. */
    private static List<Integer> mayCount(Section section, List<Integer> numbers, List<Integer> descriptions) {
        boolean priced = !section.columns(Role.PRICE).isEmpty();
        int name = Stream.concat(numbers.stream(), descriptions.stream())
                .min(Integer::compare)
                .orElse(0);
        List<Integer> columns = new ArrayList<>(section.columns(Role.UNKNOWN));
        if (priced || section.columns(Role.SUM).isEmpty()) {
            columns.addAll(section.columns(Role.UNIT));
        } else if (section.columns(Role.UNIT).isEmpty()) {
            columns.addAll(section.columns(Role.SUM));
        }
        Stream.concat(numbers.stream(), section.columns(Role.ITEM).stream())
                .filter(column -> column > name)
                .distinct()
                .forEach(columns::add);
        return columns;
    }

    /** Whole numbers, some of them small, that do not just number the lines. Prices have fractions. */
    private static boolean holdsCounts(Section section, int column) {
        // Under "Units", material is given by its length or weight.
        List<String> cells = section.cells(column).stream()
                .filter(text -> section.heading(column).role() != Role.UNIT
                        || Counts.isCount(text)
                        || !AMOUNT.matcher(text).matches())
                .toList();
        List<Integer> counts =
                cells.stream().filter(Counts::isCount).map(Counts::whole).toList();
        int steps = counts.size() - 1;
        long rising = IntStream.range(0, steps)
                .filter(i -> counts.get(i + 1) == counts.get(i) + 1)
                .count();
        return counts.size() >= 0.6 * cells.size()
                && 3 * counts.size() >= section.rows().size()
                && counts.stream().anyMatch(count -> count <= 4)
                && cells.stream().noneMatch(text -> text.matches("\\D{0,3}\\d++[.,]\\d\\d\\D{0,4}"))
                && (steps < 1 || rising < 0.7 * steps)
                && (section.heading(column).role() == Role.UNKNOWN
                        || counts.stream().distinct().count() < counts.size());
    }

    private static List<Integer> mostVaried(Section section, Role role, long above) {
        return section.columns(role).stream()
                .max(Comparator.comparingLong(column -> variety(section, column)))
                .filter(column -> variety(section, column) > above)
                .stream()
                .toList();
    }

    private static long variety(Section section, int column) {
        return section.cells(column).stream().distinct().filter(Layout::isName).count();
    }

    static boolean isName(String text) {
        return WORD.matcher(text).find() && !LINK.matcher(text).lookingAt() && !Counts.isCount(text);
    }
}
