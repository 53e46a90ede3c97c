package io.guidewright.bom.check;

import io.guidewright.bom.Bom;
import io.guidewright.bom.check.BomEntry.Kind;
import io.guidewright.bom.check.BomWords.Role;
import io.guidewright.units.ValueException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the bearings that only a note names, or the text outside the tables. Each method gives null where there is none. */
final class UncountedCells {
    /** Of a model or a picture, such as the Y_holder_LM8UU that a part was drawn from. */
    private static final Pattern FILE_NAME = Pattern.compile("(?<!\\S)[^\\s_]*+_[^\\s_]*+_\\S*+");

    private static final Set<Role> SEVERAL = Set.of(Role.TWO, Role.THREE, Role.FOUR);

    private final Remarks remarks;
    private final Needs needs;
    private final BomWords words;

    UncountedCells(Remarks remarks, Needs needs, BomWords words) {
        this.remarks = remarks;
        this.needs = needs;
        this.words = words;
    }

    /** The finding for a bearing that a line only mentions; null if it mentions none that is news. */
    @Nullable
    BomEntry mention(LineText name, Set<String> listed) {
        Bom.Line line = name.line();
        for (String remark : line.remarks()) {
            boolean sentence = line.quantity() == null && remark.contains(" ");
            BomCell cell = BomCell.of(sentence ? FILE_NAME.matcher(remark).replaceAll("") : remark, words);
            Set<String> codes = unreviewedIn(cell);
            // "LM8UU" beside a count may be further pieces; "Grease each LM8UU" only repeats.
            boolean more = buysMore(cell) || (line.quantity() != null && Remarks.isOnlyAName(cell));
            if (!codes.isEmpty()
                    && !(listed.containsAll(codes) && (name.isAnotherPart() || cell.isAccessoryOrShaft() || !more))) {
                return uncounted(line, remark);
            }
        }
        return null;
    }

    /** The same for a row outside the tables that is a bearing in words: with a count, or of a sort that is not listed. */
    @Nullable
    BomEntry inWords(Bom.Line line, Set<String> listed, boolean bushListed) {
        for (String remark : line.texts().isEmpty() ? line.remarks() : List.<String>of()) {
            BomCell cell = BomCell.of(remark, words);
            boolean news =
                    line.quantity() != null || (cell.is(role -> role == Role.BUSH) ? !bushListed : listed.isEmpty());
            if (news
                    && cell.hintsAtABearing()
                    && Remarks.isOnlyAName(cell)
                    && remarks.codesIn(remark).isEmpty()) {
                return uncounted(line, remark);
            }
        }
        return null;
    }

    private static BomEntry uncounted(Bom.Line line, String remark) {
        boolean nameless = line.texts().isEmpty();
        return BomEntry.note(
                nameless ? new Bom.Line(line.place(), List.of(), List.of(remark), line.quantity(), -1) : line,
                Kind.UNCLEAR,
                (nameless ? "it" : ValueException.quote(remark)) + " stands in a cell that is not counted");
    }

    /** The finding for a note on a bearing's line that asks for another bearing too; null for an alternative. */
    @Nullable
    BomEntry further(LineText name, Set<String> listed) {
        return finding(
                name,
                cell -> !listed.containsAll(unreviewedIn(cell)) && buysMore(cell) && !remarks.leavesAChoice(cell),
                " names a further bearing in a cell that is not counted");
    }

    /** The finding for a guide shaft whose note says that bushes come with it. */
    @Nullable
    BomEntry bushesWith(LineText name) {
        boolean guides = name.any(cell -> cell.linear() || cell.has(role -> role == Role.GUIDE));
        return !name.any(cell -> cell.is(role -> role == Role.SHAFT))
                ? null
                : finding(
                        name,
                        cell -> name.addedTo(cell).has(Role::isBearing) && (guides || cell.hintsAtABearing()),
                        " says that bearings come with it, and no bush is listed");
    }

    private @Nullable BomEntry finding(LineText name, Predicate<BomCell> test, String reason) {
        return name.line().remarks().stream()
                .filter(remark -> test.test(remarks.cell(remark)))
                .findFirst()
                .map(remark -> BomEntry.note(name.line(), Kind.UNCLEAR, ValueException.quote(remark) + reason))
                .orElse(null);
    }

    /** As "4 x LM8UU for the bed", "Four LM8UU" and "also an LM8UU" do. */
    private static boolean buysMore(BomCell cell) {
        return cell.has(role -> role == Role.MORE)
                || cell.terms().stream().anyMatch(term -> term.start() == 0 && SEVERAL.contains(term.role()))
                || LineCount.of(1, 1, List.of(cell)).most() > 1;
    }

    /** A short code in a cell of unknown meaning may as well be a bin or a drawing zone. */
    private Set<String> unreviewedIn(BomCell cell) {
        if (cell.isAccessoryOrShaft() && cell.isNamedAfterABearing()) {
            return Set.of();
        }
        Set<String> codes = remarks.codesIn(cell.subject());
        codes.removeIf(needs::has);
        return codes;
    }
}
