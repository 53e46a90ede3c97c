package io.guidewright.rules;

import io.guidewright.catalog.RatedBearing;
import io.guidewright.design.Arrangement;
import io.guidewright.design.AxisSpec;
import io.guidewright.design.Kind;
import io.guidewright.design.LayoutSpec;
import io.guidewright.design.ShaftSpec;
import io.guidewright.mechanics.Calculation;
import io.guidewright.mechanics.part.Dimensions;
import io.guidewright.mechanics.part.Gap;
import io.guidewright.mechanics.part.Outline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The facts of the rules geometry and rail-length. They are not among those promised to company rules. */
public final class LayoutFacts {
    private LayoutFacts() {}

    /**
     * The tightest place of a layout. Absent where no two blocks are placed, and no shaft's support is in the way.
     *
     * @param gap null where a closed part meets a supported shaft, which no spacing cures
     * @param closedPart that part's name; null with a gap
     */
    public record Spacing(
            @Nullable Gap gap,
            boolean along,
            double apartMm,
            double touchMm,
            @Nullable String closedPart,
            boolean onShaft) {}

    /**
     * The shortest stated length that the blocks run along, and what takes it up. Absent where none is stated.
     *
     * @param field where the length is stated
     * @param spanMm between the outermost centres on one rail; the least possible where it is not stated
     * @param blockMm of one block, or one group in contact
     * @param doubtMm how much longer blocks of unknown length may be
     * @param codeMm the length in the ordering code
     * @param statedMm layout.railLength
     */
    public record Track(
            String field,
            double lengthMm,
            double strokeMm,
            double spanMm,
            boolean spanIsKnown,
            double blockMm,
            double doubtMm,
            @Nullable Double codeMm,
            @Nullable Double statedMm,
            boolean onShaft) {
        public double neededMm() {
            return strokeMm + spanMm + blockMm;
        }
    }

    static void add(Calculation calculation, List<Object> facts) {
        Outline block = Outline.of(calculation.bearing());
        Spacing spacing = spacing(calculation.axis(), calculation.bearing(), block);
        if (spacing != null) {
            facts.add(spacing);
        }
        Track track = track(calculation.axis(), calculation.bearing(), block);
        if (track != null) {
            facts.add(track);
        }
    }

    private static @Nullable Spacing spacing(AxisSpec axis, RatedBearing bearing, Outline block) {
        boolean onShaft = Outline.onShaft(bearing.kind());
        if (axis.shaft().ends() == ShaftSpec.Ends.SUPPORTED && Boolean.TRUE.equals(Outline.closed(bearing))) {
            return new Spacing(null, false, 0, 0, bearing.name(), onShaft);
        }
        Gap gap = null;
        for (Gap each : Gap.of(axis, block)) {
            gap = Gap.tighter(gap, each);
        }
        return gap == null ? null : new Spacing(gap, gap.along(), gap.apartMm(), gap.touchMm(), null, onShaft);
    }

    private static @Nullable Track track(AxisSpec axis, RatedBearing bearing, Outline block) {
        LayoutSpec layout = axis.layout();
        boolean onShaft = Outline.onShaft(bearing.kind());
        Double codeMm = bearing.railLengthMm();
        Double statedMm = layout.railLengthMm();
        // An open bush runs over the supports of a supported shaft, so their spacing does not stop it.
        Double supportsMm = onShaft && axis.shaft().ends() != ShaftSpec.Ends.SUPPORTED
                ? axis.shaft().spanMm()
                : null;
        String field = "layout.railLength";
        Double lengthMm = statedMm;
        if (codeMm != null && (lengthMm == null || codeMm < lengthMm)) {
            field = "bearing.part";
            lengthMm = codeMm;
        }
        if (supportsMm != null && (lengthMm == null || supportsMm <= lengthMm)) {
            field = "shaft.span";
            lengthMm = supportsMm;
        }
        if (lengthMm == null) {
            return null;
        }
        // A slide table is as long as its rails, and overhangs them as it moves.
        int blocks = bearing.kind() == Kind.TABLE ? 0 : layout.blocksInContact();
        int unplaced = layout.arrangement() instanceof Arrangement.Grid grid && grid.blockSpanMm() == 0
                ? grid.groupsPerRail() - 1
                : 0;
        return new Track(
                field,
                lengthMm,
                axis.motion().strokeMm(),
                unplaced > 0 ? unplaced * blocks * block.lengthMm() : Dimensions.spanOnOneRailMm(layout),
                unplaced == 0,
                blocks * block.lengthMm(),
                (unplaced + 1) * blocks * (block.longestMm() - block.lengthMm()),
                codeMm,
                statedMm,
                onShaft);
    }
}
