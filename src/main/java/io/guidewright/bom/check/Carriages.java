package io.guidewright.bom.check;

import io.guidewright.bom.Bom;
import io.guidewright.bom.check.BomEntry.Kind;
import io.guidewright.bom.check.BomWords.Role;
import io.guidewright.bom.check.BomWords.Term;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a bought block from a made part where a line says only "carriage". */
final class Carriages {
    private static final Set<Role> QUALIFIERS =
            EnumSet.of(Role.BOUGHT, Role.MAKER, Role.PIECES, Role.PACK, Role.AXIS, Role.LONG, Role.VARIANT);
    private static final Pattern FIGURE = Pattern.compile("(?i)(?<![a-z])[a-z]{0,4}+-?\\d[a-z\\d]*+|\\b(?:mm|мм)\\b");
    private static final Pattern AXIS_LETTER = Pattern.compile("(?i)(?<![a-z\\d])[xyz]{1,2}(?![a-z\\d]| \\d)");
    private static final Pattern TIMES = Pattern.compile("(?i)(?<![a-z])x(?= \\d)");
    private static final Pattern LINK = Pattern.compile("(?i)(?:https?://|www\\.)([^\\s/]++)");

    private Carriages() {}

    /** Null for a line that names something else. */
    static @Nullable BomEntry read(LineText text) {
        if (!text.any(cell -> cell.is(role -> role == Role.BLOCK)) || text.any(BomCell::isAccessoryOrShaft)) {
            return null;
        }
        Bom.Line line = text.line();
        boolean ofAMaker =
                text.has(Role.MAKER) && !text.any(cell -> cell.has(role -> role.isAccessory() || role == Role.BUSH));
        BomCell name = text.cells().stream()
                .filter(Carriages::saysOnlyCarriage)
                .findFirst()
                .orElse(null);
        if (!ofAMaker && (name == null || text.has(Role.OTHER_GOODS) || text.any(BomCell::namesOnlyHowItIsMade))) {
            return null;
        }
        if (name == null
                || ofAMaker
                || text.has(Role.BOUGHT)
                || line.remarks().stream().anyMatch(remark -> showsAPurchase(remark, text.words()))
                || line.texts().stream().anyMatch(BearingCodes::isShopNumber)) {
            return BomEntry.note(line, Kind.UNCLEAR, "it is a bought carriage, and does not say which");
        }
        return BomEntry.note(line, isOfAnAxis(name) ? Kind.AXIS_CARRIAGE : Kind.CARRIAGE, "");
    }

    /** A supplier, or a link to one, in a cell with a code. A link to a model that is to be printed shows none. */
    private static boolean showsAPurchase(String remark, BomWords words) {
        Matcher link = LINK.matcher(remark);
        String source = link.find() ? link.group(1) : remark;
        return words.in(source).stream()
                .findFirst()
                .filter(term -> term.role() == Role.BOUGHT || term.role() == Role.MAKER)
                .isPresent();
    }

    /** "Carriage" and "X carriage block"; an "X carriage" is more often a made part. */
    static boolean isABlock(BomCell cell) {
        return saysOnlyCarriage(cell)
                && (!isOfAnAxis(cell)
                        || cell.terms().stream()
                                        .filter(term -> term.role() == Role.BLOCK)
                                        .count()
                                > 1);
    }

    /** As in "X carriage for MGN12H", where the code follows "for". */
    static boolean isAnAxisCarriageFor(BomCell cell) {
        Term head = cell.head();
        return head != null
                && head.role() == Role.BLOCK
                && AXIS_LETTER
                        .matcher(cell.subject().substring(0, head.start()))
                        .find()
                && cell.terms().stream()
                        .anyMatch(term -> term.role() == Role.FOR
                                && BearingCodes.model(cell.subject().substring(0, term.start())) == null);
    }

    private static boolean saysOnlyCarriage(BomCell cell) {
        if (!cell.is(role -> role == Role.BLOCK)) {
            return false;
        }
        String rest = FIGURE.matcher(cell.without(role -> role == Role.BLOCK || QUALIFIERS.contains(role)))
                .replaceAll("0");
        if (cell.has(role -> role == Role.BOUGHT)) {
            // What follows the name gives the variant: "Carriage, long, preload ZA".
            rest = rest.split("[,(]", 2)[0];
        }
        return TIMES.matcher(AXIS_LETTER.matcher(rest).replaceAll(""))
                .replaceAll("")
                .codePoints()
                .noneMatch(Character::isLetter);
    }

    private static boolean isOfAnAxis(BomCell cell) {
        return cell.has(role -> role == Role.AXIS)
                || AXIS_LETTER.matcher(cell.subject()).find();
    }
}
