package io.guidewright.bom.check;

import io.guidewright.bom.Bom;
import io.guidewright.bom.check.BomEntry.Kind;
import io.guidewright.catalog.Catalog;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what one line buys: first by its codes, then by its words, and last by its other cells. */
final class LineReader {
    private static final Pattern ASIDE = Pattern.compile("\\(\\p{L}[^()]*+\\)\\.?");

    private final Catalog catalog;
    private final Needs needs;
    private final BomWords words = new BomWords();
    private final Remarks remarks;
    private final UncountedCells uncounted;

    LineReader(Catalog catalog, Needs needs) {
        this.catalog = catalog;
        this.needs = needs;
        remarks = new Remarks(catalog, needs, words);
        uncounted = new UncountedCells(remarks, needs, words);
    }

    /** Nothing for a screw or any other part; more than one entry where the line names several bearings. */
    List<BomEntry> read(LineText text) {
        CodeReading codes = new CodeReading(text, catalog, needs);
        List<BomEntry> bearings = codes.bearings();
        if (!bearings.isEmpty()) {
            return bearings;
        }
        List<BomEntry> inWords = new WordReading(text, codes.clues()).entries();
        BomEntry completed = codes.clues().foreign.isEmpty() ? completed(text) : null;
        return completed == null ? inWords : List.of(completed);
    }

    /** A bearing in words, read again with the cell that gives its code. */
    private @Nullable BomEntry completed(LineText name) {
        Double quantity = name.line().quantity();
        BomCell code = quantity == null ? null : remarks.codeOf(name);
        if (quantity == null || code == null) {
            return null;
        }
        CodeReading codes = new CodeReading(name.plus(code), catalog, needs);
        if (codes.bearings().size() != 1) {
            Clues clues = codes.clues();
            return clues.foreign.isEmpty() || clues.doubt == null
                    ? null
                    : BomEntry.note(name.line(), Kind.UNCLEAR, clues.doubt).withKey(clues.foreign);
        }
        BomEntry bearing = codes.bearings().get(0);
        // A note such as "sold in packs of 12" need not say how many the product has.
        double least = quantity == 1
                ? bearing.count().least()
                : Math.min(
                        bearing.count().least(),
                        LineCount.of(quantity, 1, name.cells()).least());
        return bearing.with(bearing.kind(), new LineCount(least, bearing.count().most()));
    }

    /**
     * A line's entries once it is known what the whole BOM lists.
     *
     * @param listed the keys of the bearings that have a line of their own, known to the catalogue or not
     */
    List<BomEntry> settle(LineText text, List<BomEntry> entries, Set<String> listed, boolean bushListed) {
        Bom.Line line = text.line();
        if (entries.size() == 1 && entries.get(0).kind() == Kind.IN_WORDS) {
            boolean aside = !listed.isEmpty()
                    && line.quantity() == null
                    && ASIDE.matcher(line.text().strip()).matches();
            return List.of(
                    aside
                            ? BomEntry.note(line, Kind.RULED_OUT, "it is a remark in brackets")
                            : entries.get(0).with(Kind.UNCLEAR, LineCount.NONE));
        }
        if (entries.stream().allMatch(entry -> entry.kind() == Kind.RULED_OUT || entry.isCarriage())) {
            BomEntry mention = uncounted.mention(text, listed);
            if (mention == null) {
                mention = uncounted.inWords(line, listed, bushListed);
            }
            if (mention == null && !bushListed) {
                mention = uncounted.bushesWith(text);
            }
            return mention == null ? entries : List.of(mention);
        }
        BomEntry further = entries.stream().allMatch(BomEntry::isBearing) ? uncounted.further(text, listed) : null;
        return Stream.concat(Stream.ofNullable(further), entries.stream()).toList();
    }

    LineText textOf(Bom.Line line) {
        List<BomCell> cells = line.texts().stream()
                .map(text -> BomCell.of(BearingCodes.withCountsApart(text, catalog), words))
                .toList();
        return new LineText(line, cells, words);
    }
}
