package io.guidewright.bom.check;

import static io.guidewright.design.Kind.GUIDE;

import io.guidewright.bom.Bom;
import io.guidewright.bom.check.BomEntry.Kind;
import io.guidewright.bom.check.BomWords.Role;
import io.guidewright.catalog.Catalog;
import io.guidewright.catalog.Identification.Match;
import io.guidewright.units.ValueException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the codes in a line's other cells, such as its notes, and in the text outside the tables. */
final class Remarks {
    private static final Pattern FIGURE = Pattern.compile("(?i)(?<![a-z])[a-z]{0,5}+[ -]?\\d[a-z\\d]*+");
    /** Of a model or a picture, such as the Y_holder_LM8UU that a part was drawn from. */
    private static final Pattern FILE_NAME = Pattern.compile("(?<!\\S)[^\\s_]*+_[^\\s_]*+_\\S*+");

    private static final Set<Role> SEVERAL = Set.of(Role.TWO, Role.THREE, Role.FOUR);
    private static final Pattern CLAUSE_END = Pattern.compile("[;(]|[,.] ");

    private final Catalog catalog;
    private final Needs needs;
    private final BomWords words;

    Remarks(Catalog catalog, Needs needs, BomWords words) {
        this.catalog = catalog;
        this.needs = needs;
        this.words = words;
    }

    /** The cell that gives the code of a bearing in words; null if there is none, or any doubt. */
    @Nullable
    BomCell codeOf(LineText name) {
        if (name.line().remarks().isEmpty() || !name.namesOnlyABearingOrRail()) {
            return null;
        }
        List<BomCell> cells = name.line().remarks().stream()
                .map(this::cell)
                .filter(cell -> !codesIn(cell.whole()).isEmpty())
                .toList();
        List<String> codes = cells.stream()
                .flatMap(cell -> codesIn(cell.whole()).stream())
                .distinct()
                .toList();
        if (codes.size() != 1 || cells.stream().anyMatch(this::leavesAChoice) || name.any(this::leavesAChoice)) {
            return null;
        }
        BomCell cell = cells.get(0);
        if (cell.is(role -> role == Role.SHAFT) && !cell.bare()) {
            // In "LM8UU, 8 mm shaft" the shaft only gives the size.
            cell = cell(CLAUSE_END.split(cell.whole(), 2)[0]);
        }
        return suits(name, cell, codes.get(0)) ? cell : null;
    }

    private boolean leavesAChoice(BomCell cell) {
        return cell.whole().contains("?")
                || words.in(cell.whole()).stream()
                        .anyMatch(term -> term.role() == Role.COMPARISON || term.role() == Role.DOUBT);
    }

    /** "Linear rail" is no bush, "MGN15 carriage" is no MGN12H, and a "bearing" is linear only if the code leads. */
    private boolean suits(LineText name, BomCell cell, String code) {
        boolean bush = matchesIn(cell.whole()).stream()
                .anyMatch(match -> match.part().data().kind() != GUIDE);
        if ((bush && name.any(part -> part.is(role -> role.isRail() || role == Role.GUIDE)))
                || (name.isARail() && matchesIn(cell.whole()).isEmpty() && !name.namesBlocks())
                || name.any(part -> givesAnotherModel(part, code))
                || cell.has(role -> role == Role.MADE)) {
            return false;
        }
        return name.any(part -> part.linear() || part.hintsAtABearing())
                || (codesIn(cell.subject().strip().split("[\\s,;]", 2)[0]).contains(code)
                        && name.any(part ->
                                Carriages.isABlock(part) || (part.is(role -> role == Role.BUSH) && isOnlyAName(part))));
    }

    private static boolean givesAnotherModel(BomCell name, String code) {
        String model = BearingCodes.model(name.subject());
        return model != null
                && (name.head() != null || BearingCodes.beginsLikeABearing(model))
                && !BearingCodes.fits(code, model);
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
            boolean more = buysMore(cell) || (line.quantity() != null && isOnlyAName(cell));
            if (!codes.isEmpty()
                    && !(listed.containsAll(codes) && (name.isAnotherPart() || isAnotherPart(cell) || !more))) {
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
                    && isOnlyAName(cell)
                    && codesIn(remark).isEmpty()) {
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
                cell -> !listed.containsAll(unreviewedIn(cell)) && buysMore(cell) && !leavesAChoice(cell),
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
                .filter(remark -> test.test(cell(remark)))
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

    /** Whether it has no words but codes, sizes and those that describe a bearing. */
    private static boolean isOnlyAName(BomCell cell) {
        String rest = cell.without(role -> role.isBearing() || role.isRemark() || role == Role.LINEAR);
        return FIGURE.matcher(rest)
                .replaceAll("")
                .replaceAll("(?i)\\b(?:[xyz]|mm)\\b", "")
                .codePoints()
                .noneMatch(Character::isLetter);
    }

    /** A short code in a cell of unknown meaning may as well be a bin or a drawing zone. */
    private Set<String> unreviewedIn(BomCell cell) {
        if (isAnotherPart(cell) && cell.isNamedAfterABearing()) {
            return Set.of();
        }
        Set<String> codes = codesIn(cell.subject());
        codes.removeIf(needs::has);
        return codes;
    }

    private static boolean isAnotherPart(BomCell cell) {
        return cell.is(role -> role.isAccessory() || role == Role.SHAFT);
    }

    private Set<String> codesIn(String text) {
        List<Match> matches = matchesIn(text);
        List<String> known = matches.stream().map(Match::key).toList();
        Set<String> codes = new HashSet<>();
        matches.stream()
                .filter(match -> !BearingCodes.isCommon(match) && !match.code().doubtful())
                .forEach(match -> codes.add(match.key()));
        String own = needs.ownPartIn(text);
        if (own != null) {
            codes.add(own);
        }
        BearingCodes.allForeign(text)
                .filter(code -> needs.ownPartIn(code) == null)
                .filter(code -> matchesIn(code).stream().noneMatch(match -> known.contains(match.key())))
                .forEach(codes::add);
        return codes;
    }

    private List<Match> matchesIn(String text) {
        return BearingCodes.matches(catalog.identify(text, null), catalog);
    }

    private BomCell cell(String text) {
        return BomCell.of(BearingCodes.withCountsApart(text, catalog), words);
    }
}
