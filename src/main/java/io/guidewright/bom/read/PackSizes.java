package io.guidewright.bom.read;

import io.guidewright.files.sheet.Sheet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the cell by which a row's quantity may count packs, and not pieces. */
final class PackSizes {
    private static final String PACK = Counts.anyWord("header-pack");
    private static final Pattern HEADER = Pattern.compile("(?iu)" + PACK + "|" + Counts.anyWord("header-pack-size"));
    private static final Pattern UNIT = Pattern.compile("(?iu)" + PACK);
    private static final String SEVERAL = "(?<![\\p{IsLatin}\\d.,])(?:[2-9]|[1-9]\\d{1,2})(?![.,]?\\d)";
    private static final Pattern FIGURE = Pattern.compile(SEVERAL);

    /** As in "pack of 4", "4-pack" and "4 pcs/lot". */
    private static final Pattern SIZED = Pattern.compile("(?iu)" + PACK + " (?:\\p{L}{1,3} )?" + SEVERAL + "|" + SEVERAL
            + "[ -]?(?:\\p{L}{1,6}[ /](?:per )?)?" + PACK);

    /** A header such as "Need (pcs)" says that the quantity counts no packs. */
    private static final Pattern PIECES = Pattern.compile("(?iu)[(\\[]" + Counts.anyWord("line-pieces"));

    private final Section section;
    private final Layout layout;
    private final List<Integer> sizes;

    PackSizes(Section section, Layout layout) {
        this.section = section;
        this.layout = layout;
        boolean inPieces = layout.quantity() >= 0
                && PIECES.matcher(section.header(layout.quantity())).find();
        sizes = inPieces ? List.of() : sizeColumns();
    }

    private List<Integer> sizeColumns() {
        return others(section.headers().size())
                .filter(column -> section.heading(column).role() != Role.PRICE
                        && HEADER.matcher(section.header(column)).find())
                .boxed()
                .toList();
    }

    /** The cell's column, or −1. */
    int multiplying(Sheet.Row row, double quantity) {
        return others(row.cells().size())
                .filter(column -> multiplies(row, column, quantity))
                .findFirst()
                .orElse(-1);
    }

    private boolean multiplies(Sheet.Row row, int column, double quantity) {
        String text = row.cell(column).shown();
        Role role = section.heading(column).role();
        if (sizes.contains(column)) {
            return Counts.isCount(text)
                    ? Counts.whole(text) > 1 && !fillsPacks(row, column, quantity)
                    : text.matches("[\\p{L}\\d +./-]++") && FIGURE.matcher(text).find();
        }
        if (layout.names().contains(column)) {
            return false;
        }
        if (role == Role.UNIT) {
            return UNIT.matcher(text).find()
                    || (text.contains(" ") && FIGURE.matcher(text).find());
        }
        if (role == Role.QUANTITY && Counts.isPieceUnit(section.header(column))) {
            return Counts.whole(text) > quantity;
        }
        // Beside a greater quantity, a remark on packs only says how the part is sold.
        return quantity == 1
                && Codes.mayBeBearing(row.texts())
                && SIZED.matcher(text).find();
    }

    /** Another column gives the packs that hold the quantity, which therefore counts pieces. */
    private boolean fillsPacks(Sheet.Row row, int size, double quantity) {
        int pieces = Counts.whole(row.cell(size).shown());
        return others(row.cells().size())
                .filter(column -> column != size
                        && (sizes.contains(column) || section.heading(column).role() == Role.ORDER))
                .map(column -> Counts.whole(row.cell(column).shown()))
                .anyMatch(packs -> Math.min(packs, pieces) < quantity && packs * pieces >= quantity);
    }

    private IntStream others(int width) {
        return IntStream.range(0, width).filter(column -> column != layout.quantity());
    }
}
