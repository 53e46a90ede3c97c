package io.guidewright.bom.check;

import static java.util.Objects.requireNonNullElse;

import io.guidewright.bom.check.BomEntry.Kind;
import io.guidewright.bom.check.BomWords.Role;
import io.guidewright.catalog.Catalog;
import io.guidewright.catalog.Identification;
import io.guidewright.catalog.Identification.Match;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the codes of one line: the bearings that they name, or else the clues that they give. */
final class CodeReading {
    private static final String PART_FOR_A_BEARING = "it is a part for a bearing";

    private final LineText text;
    private final Catalog catalog;
    private final Needs needs;
    private final Map<String, BomEntry> named = new LinkedHashMap<>();
    private final Clues clues = new Clues();
    private boolean hidesAnother;

    CodeReading(LineText text, Catalog catalog, Needs needs) {
        this.text = text;
        this.catalog = catalog;
        this.needs = needs;
        for (BomCell cell : text.cells()) {
            String own = needs.ownPartIn(cell.subject());
            Identification found = catalog.identify(cell.subject(), null);
            if (found instanceof Identification.Several) {
                found = catalog.identify(BearingCodes.withoutOtherTrades(cell.subject()), null);
            }
            if (own != null) {
                take(cell, own, null);
            } else if (found instanceof Match match && match.part().company() && cell.head() == null) {
                // A company's own number settles it, whatever the description calls the part.
                named.clear();
                named.put(match.key(), bearing(Kind.BEARING, match.key(), match));
                break;
            } else if (isLookAlike(cell, found)) {
                clues.refusal = "its code is another trade's too, and nothing else speaks of a bearing";
            } else {
                readCode(cell, found);
            }
        }
    }

    /** A line that names several counts as none of them, though each still needs an axis. */
    List<BomEntry> bearings() {
        if (named.size() < (hidesAnother ? 1 : 2)) {
            return List.copyOf(named.values());
        }
        List<BomEntry> each = new ArrayList<>();
        each.add(BomEntry.note(text.line(), Kind.UNCLEAR, "it names several bearings"));
        named.values().forEach(one -> each.add(one.with(Kind.BEARING, LineCount.NONE)));
        return each;
    }

    Clues clues() {
        return clues;
    }

    private void readCode(BomCell cell, Identification found) {
        String foreign = BearingCodes.foreign(cell.subject());
        String rail = BearingCodes.rail(cell.subject());
        if (found instanceof Match match) {
            take(cell, match.key(), ofNamedMaker(match));
            hidesAnother |= !match.part().company() && BearingCodes.namesTwoBushes(cell.subject());
        } else if (foreign == null && rail == null && found instanceof Identification.Unknown) {
            readReference(cell);
        } else if (isAccessory(cell)) {
            takeAccessory(cell);
        } else if (found instanceof Identification.Several several) {
            takeSeveral(cell, several);
        } else if (foreign != null) {
            clues.foreign = foreign;
            clues.doubt = foreign + " looks like a linear bearing that no catalogue holds";
        } else if (rail != null) {
            clues.rail = rail;
        } else if (found instanceof Identification.FamilyOnly family) {
            if (text.isARail()) {
                clues.rail = family.text();
            } else {
                clues.doubt = family.text() + " is not the whole name of a known part";
            }
        } else if (found instanceof Identification.NotABearing other) {
            clues.rail = cell.bare() ? requireNonNullElse(BearingCodes.model(cell.subject()), "") : clues.rail;
            clues.refusal = other.message();
        }
    }

    /** A code outside the subject, whole or not, as in "Holder for LM12UU" and "Rail for MGN12". */
    private void readReference(BomCell cell) {
        String whole = cell.whole();
        boolean refers = !cell.subject().equals(whole);
        boolean known = refers && namesABearing(whole);
        if (!known && !(refers && nearlyNamesABearing(whole))) {
            if (cell.is(Role::isAccessory) && BearingCodes.beginsLikeABearing(whole)) {
                clues.refusal = "it only borrows a bearing's code";
            }
            return;
        }
        if (cell.is(Role::isBearing) || (known && cell.head() == null)) {
            clues.doubt = known ? "it only refers to a known bearing" : "it only refers to a bearing";
        } else if (cell.is(Role::isRail)) {
            clues.rail = requireNonNullElse(BearingCodes.model(whole), "");
        } else {
            clues.refusal = PART_FOR_A_BEARING;
        }
    }

    private boolean namesABearing(String words) {
        return !BearingCodes.matches(catalog.identify(words, null), catalog).isEmpty();
    }

    private boolean nearlyNamesABearing(String words) {
        return BearingCodes.foreign(words) != null
                || BearingCodes.rail(words) != null
                || (catalog.identify(words, null) instanceof Identification.FamilyOnly
                        && !BearingCodes.isSquareTube(words));
    }

    /** A holder is no bearing, but a holder with one brings it. */
    private boolean isAccessory(BomCell cell) {
        String added = cell.additions();
        return cell.isAccessoryOrShaft()
                && !(cell.is(role -> role == Role.HOUSING) && BearingCodes.isHoused(cell.subject()))
                && !(cell.is(role -> role == Role.SHAFT) && BearingCodes.rail(cell.subject()) != null)
                && !namesABearing(added)
                && !nearlyNamesABearing(added)
                && needs.ownPartIn(added) == null;
    }

    private void takeAccessory(BomCell cell) {
        if (cell.is(role -> role == Role.HOUSING)
                || text.addedTo(cell).has(Role::isBearing)
                || cell.isListedAfterAnother()
                || (!cell.isNamedAfterABearing() && !cell.has(Role::isRail))) {
            clues.doubt = "it may or may not hold the bearing that it names";
        } else {
            clues.refusal = PART_FOR_A_BEARING;
        }
    }

    /** Where only one of the codes is a whole part, the line may buy that one or none of it. */
    private void takeSeveral(BomCell cell, Identification.Several several) {
        List<Match> matches = BearingCodes.matches(several, catalog);
        matches.forEach(match -> take(cell, match.key(), match));
        clues.doubt = "it names several bearings";
        if (matches.size() == 1) {
            named.computeIfPresent(matches.get(0).key(), (key, one) -> {
                boolean oneFamily = several.candidates().stream().allMatch(code -> BearingCodes.fits(key, code));
                return one.with(
                        oneFamily ? one.kind() : Kind.BEARING,
                        new LineCount(0, one.count().most()));
            });
        }
    }

    private void take(BomCell cell, String key, @Nullable Match match) {
        boolean set = match != null && match.blocks() > 1;
        if (!set && isAccessory(cell)) {
            takeAccessory(cell);
        } else if (text.any(BomCell::bare) && text.any(other -> other.has(Role::isRail))) {
            clues.rail = key;
        } else if (cell.head() == null && text.isCalledAnAccessory()) {
            clues.doubt = "its number is a bearing's, and its words name a part for one";
        } else if (match != null && !match.part().company() && cell.callsAPlainBushLong()) {
            clues.doubt = "it is called long, but its code is that of the standard length";
        } else if (!set && Carriages.isAnAxisCarriageFor(cell)) {
            clues.doubt = "it may be the block that it names, or a made part that sits on it";
        } else {
            boolean onlyRail = !set
                    && text.isARail()
                    && !text.namesBlocks()
                    && !text.any(other -> namesABearing(other.additions()));
            named.putIfAbsent(key, bearing(onlyRail ? Kind.RAIL_OF_BLOCK : Kind.BEARING, key, match));
        }
    }

    private BomEntry bearing(Kind kind, String key, @Nullable Match match) {
        double quantity = requireNonNullElse(text.line().quantity(), Double.NaN);
        LineCount count = LineCount.of(quantity, match == null ? 1 : match.blocks(), text.cells())
                .orAPack(text.cells());
        return new BomEntry(text.line(), kind, key, match, count, "");
    }

    /** A cell that holds only SC20 names a bearing if an axis uses that one, or if the rest of the line says so. */
    private boolean isLookAlike(BomCell cell, Identification found) {
        if (text.any(BomCell::hintsAtABearing)) {
            return false;
        }
        String rest = BearingCodes.withoutOtherTrades(cell.subject());
        if (!rest.equals(cell.subject())
                && !namesABearing(rest)
                && !nearlyNamesABearing(rest)
                && !(found instanceof Match own && own.part().company())) {
            return true;
        }
        if (found instanceof Match match && isNoListedModel(match) && !text.speaksOfBearings()) {
            return !needs.has(match.key());
        }
        boolean otherGoods = text.has(Role.OTHER_GOODS) && !text.speaksOfBearings();
        if (found instanceof Identification.FamilyOnly family && isTube(cell, family)) {
            return true;
        }
        return (otherGoods && (BearingCodes.isCommon(found) || BearingCodes.isServo(cell.subject())))
                || (found instanceof Match match
                        && match.code().doubtful()
                        && !needs.has(match.key())
                        && !(catalog.identify(text.subjects(), null) instanceof Match whole
                                && !whole.code().doubtful()));
    }

    /** Two letters and a size that their series does not have, as the post base RB2/M. */
    private static boolean isNoListedModel(Match match) {
        return BearingCodes.isCommon(match)
                && !match.part().rated()
                && match.part().dimensions().lengthMm() == null;
    }

    /** SHS is a series of THK's, and a square hollow section. "SHS 30 x 2" may give a wall or a count. */
    private boolean isTube(BomCell cell, Identification.FamilyOnly family) {
        return family.text().startsWith("SHS")
                && !text.has(Role.MAKER)
                && !text.any(other -> other.linear() || other.is(Role::isBearing))
                && (BearingCodes.isSquareTube(cell.subject())
                        || (BearingCodes.givesAWall(cell.subject()) && (text.has(Role.STOCK) || text.has(Role.TUBE)))
                        || (text.has(Role.TUBE) && !text.isARail()));
    }

    /** The maker may stand in another cell than the code. */
    private Match ofNamedMaker(Match match) {
        return catalog.identify(text.subjects(), null) instanceof Match whole
                        && whole.key().equals(match.key())
                ? new Match(
                        whole.part(),
                        match.blocks(),
                        match.key(),
                        whole.seals(),
                        whole.preloadClass(),
                        whole.preload(),
                        match.open(),
                        match.unknownSuffixes(),
                        match.code())
                : match;
    }
}
