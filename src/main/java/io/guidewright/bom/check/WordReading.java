package io.guidewright.bom.check;

import io.guidewright.bom.Bom;
import io.guidewright.bom.check.BomEntry.Kind;
import io.guidewright.bom.check.BomWords.Role;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells what a line is whose codes name no part, from its words and the clues of those codes. */
final class WordReading {
    private static final Pattern LENGTH = Pattern.compile("(?i)\\d{3}|\\d ?(?:mm ?)?[x×*] ?\\d|\\d ?c?m\\b");

    private final LineText text;
    private final Clues clues;
    /** The items of the cells that list several, such as "rods and linear bearings". */
    private final List<BomCell> listed;

    WordReading(LineText text, Clues clues) {
        this.text = text;
        this.clues = clues;
        listed = text.cells().stream()
                .filter(cell -> cell.linear() || cell.has(role -> role == Role.LINEAR_BEARING))
                .flatMap(cell -> ListedItems.of(cell, text.words()).stream())
                .toList();
    }

    List<BomEntry> entries() {
        Bom.Line line = text.line();
        String rail = clues.rail != null ? clues.rail : railInWords();
        String doubt =
                clues.doubt == null && buysBlocks(rail != null) ? "it buys blocks and does not say which" : clues.doubt;
        if (doubt != null) {
            // "SBR12 block" names the units for an SBR12 rail.
            String key =
                    clues.foreign.isEmpty() && rail != null && BearingCodes.isOpenUnit(rail) ? rail : clues.foreign;
            return List.of(BomEntry.note(line, Kind.UNCLEAR, doubt).withKey(key));
        }
        if (rail != null) {
            String reason = BearingCodes.isSupportedShaft(rail) ? "a supported round rail" : "a rail without a block";
            return List.of(BomEntry.note(line, Kind.RAIL, reason).withKey(rail));
        }
        if (hintsAtABearing()) {
            return List.of(
                    text.has(Role.STAGE)
                            ? BomEntry.note(line, Kind.UNCLEAR, "it is a stage, and does not say which guide is inside")
                            : BomEntry.note(line, Kind.IN_WORDS, "it names a linear bearing only in words"));
        }
        if (text.any(BomCell::isLinearBearingHousing) && !text.has(Role.MADE)) {
            return List.of(BomEntry.note(line, Kind.UNCLEAR, "it may or may not hold the bearing that it names"));
        }
        BomEntry carriage = Carriages.read(text);
        if (carriage != null) {
            return List.of(carriage);
        }
        String refusal = clues.refusal != null ? clues.refusal : refusal();
        return refusal == null ? List.of() : List.of(BomEntry.note(line, Kind.RULED_OUT, refusal));
    }

    /** The model of the profile rail that the words name; empty if they give none, and null for no such rail. */
    private @Nullable String railInWords() {
        boolean ofAMaker = text.has(Role.MAKER);
        boolean named = (!isPlain() && text.any(cell -> cell.is(Role::isRail) && (cell.linear() || ofAMaker)))
                || listed.stream().anyMatch(WordReading::isProfileRail);
        return named
                ? text.cells().stream()
                        .filter(cell -> cell.is(Role::isRail))
                        .map(cell -> BearingCodes.model(cell.whole()))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("")
                : null;
    }

    private static boolean isProfileRail(BomCell item) {
        return item.is(Role::isRail) && item.linear() && !item.isPlainRail();
    }

    private boolean isPlain() {
        return text.any(BomCell::isPlainRail);
    }

    private boolean buysBlocks(boolean rail) {
        boolean railWithMore = !isPlain()
                && text.any(cell -> cell.is(Role::isRail) && !cell.additions().isEmpty());
        return (rail || railWithMore) && text.namesBlocks();
    }

    /** A cell such as "machined" rules out a carriage on a rail, but not what is called a linear bearing or a stage. */
    private boolean hintsAtABearing() {
        boolean made = text.any(WordReading::saysOnlyMade)
                && text.any(cell -> cell.is(role -> role == Role.BLOCK))
                && !text.has(Role.LINEAR)
                && !text.has(Role.LINEAR_BEARING)
                && !text.has(Role.STAGE);
        return !made
                && (text.any(cell -> cell.hintsAtABearing() && !isACategory(cell))
                        || listed.stream().anyMatch(BomCell::hintsAtABearing));
    }

    private static boolean saysOnlyMade(BomCell cell) {
        return cell.namesOnlyHowItIsMade()
                && cell.without(role -> role == Role.MADE).matches("(?i)\\W*+(?:3D|CNC)?\\W*+");
    }

    /** The words only describe a shaft that is named first, or has a length. Before "8 mm shaft" they name the part. */
    private boolean isACategory(BomCell cell) {
        return text.any(other -> !other.equals(cell)
                && other.is(role -> role == Role.SHAFT)
                && (text.cells().indexOf(other) < text.cells().indexOf(cell)
                        || LENGTH.matcher(other.subject()).find())
                && !other.has(role -> role == Role.LINEAR_BEARING)
                && !other.hintsAtABearing());
    }

    private @Nullable String refusal() {
        if (!text.any(cell -> cell.head() != null
                && (cell.linear() || cell.has(role -> role == Role.LINEAR_BEARING || role.isRail())))) {
            return null;
        }
        return isPlain() && !text.isCalledAnAccessory()
                ? "a shaft, an extrusion or a DIN rail takes no profile block"
                : "it only borrows a bearing's words";
    }
}
