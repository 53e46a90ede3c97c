package io.guidewright.bom.check;

import static io.guidewright.design.Kind.GUIDE;

import io.guidewright.bom.check.BomWords.Role;
import io.guidewright.catalog.Catalog;
import io.guidewright.catalog.Identification.Match;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the codes in a line's other cells, such as its notes, where one may complete its name. */
final class Remarks {
    private static final Pattern FIGURE = Pattern.compile("(?i)(?<![a-z])[a-z]{0,5}+[ -]?\\d[a-z\\d]*+");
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

    boolean leavesAChoice(BomCell cell) {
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

    /** Whether it has no words but codes, sizes and those that describe a bearing. */
    static boolean isOnlyAName(BomCell cell) {
        String rest = cell.without(role -> role.isBearing() || role.isRemark() || role == Role.LINEAR);
        return FIGURE.matcher(rest)
                .replaceAll("")
                .replaceAll("(?i)\\b(?:[xyz]|mm)\\b", "")
                .codePoints()
                .noneMatch(Character::isLetter);
    }

    Set<String> codesIn(String text) {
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

    BomCell cell(String text) {
        return BomCell.of(BearingCodes.withCountsApart(text, catalog), words);
    }
}
