package io.guidewright.bom.check;

import io.guidewright.bom.Bom;
import io.guidewright.catalog.Identification;
import io.guidewright.files.Place;
import org.jspecify.annotations.Nullable;

/**
 * What a line of a bill of materials says of a linear bearing.
 *
 * @param key of the part, or the code of a rail or of an unknown bearing; empty where the line gives none
 * @param match null but for a part of the catalogue
 * @param reason in a few words, why it was taken so
 */
record BomEntry(
        Bom.Line line, Kind kind, String key, Identification.@Nullable Match match, LineCount count, String reason) {
    enum Kind {
        BEARING,
        /** A rail that is named by its block's code; it brings that block unless another line buys it. */
        RAIL_OF_BLOCK,
        RAIL,
        /** A line that says only "carriage"; the other lines settle whether it may be a block. */
        CARRIAGE,
        /** The same for "X carriage", which is more often a made part. */
        AXIS_CARRIAGE,
        /** A line that names a bearing only in words; unclear, unless it is no line at all. */
        IN_WORDS,
        UNCLEAR,
        RULED_OUT
    }

    static BomEntry note(Bom.Line line, Kind kind, String reason) {
        return new BomEntry(line, kind, "", null, LineCount.NONE, reason);
    }

    boolean isBearing() {
        return kind == Kind.BEARING || kind == Kind.RAIL_OF_BLOCK;
    }

    boolean isCarriage() {
        return kind == Kind.CARRIAGE || kind == Kind.AXIS_CARRIAGE;
    }

    BomEntry with(Kind otherKind, LineCount otherCount) {
        return new BomEntry(line, otherKind, key, match, otherCount, reason);
    }

    String part() {
        return match == null ? key : match.part().name();
    }

    BomEntry withKey(String other) {
        return new BomEntry(line, kind, other, match, count, reason);
    }

    /** Such as "row 4" or "sheet Motion, row 4". */
    String where() {
        Place place = line.place();
        return (place.sheet() == null ? "" : "sheet " + place.sheet() + ", ") + "row " + place.line();
    }
}
