package io.guidewright.selection;

import static java.util.Objects.requireNonNullElse;

import io.guidewright.catalog.Catalog;
import io.guidewright.catalog.Caveat;
import io.guidewright.catalog.Identification;
import io.guidewright.catalog.Order;
import io.guidewright.catalog.Part;
import io.guidewright.catalog.RatedBearing;
import io.guidewright.design.AxisSpec;
import io.guidewright.design.BearingSpec;
import io.guidewright.design.FaultException;
import io.guidewright.design.Figure;
import io.guidewright.design.Kind;
import io.guidewright.design.LayoutSpec;
import io.guidewright.design.Preload;
import io.guidewright.designfile.read.AxisInput;
import io.guidewright.mechanics.part.Dimensions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Catalogue parts in the place of an axis's own. */
public final class Candidates {
    /**
     * The axis with another part.
     *
     * @param caveats what the code does not keep of the design's seals, preload and figures
     */
    record Fitted(String code, List<Caveat> caveats, Variant variant) {}

    private record Ranked(Part part, int distance, double sizeMm, int kinship, double ratingN) {}

    private final Catalog catalog;
    private final AxisInput axis;
    private final Kind kind;
    private final @Nullable RatedBearing own;
    private final @Nullable Part listed;
    private final Likeness likeness;
    private final @Nullable Double codedRailMm;

    /** {@code own} is null for a design that names no part that can be reviewed. */
    Candidates(Catalog catalog, AxisInput axis, Kind kind, @Nullable RatedBearing own) {
        BearingSpec stated = axis.spec().bearing();
        Identification.Match written = catalog.identify(requireNonNullElse(stated.part(), ""), stated.maker())
                        instanceof Identification.Match match
                ? match
                : null;
        this.listed = written == null ? null : written.part();
        this.codedRailMm = own != null
                ? own.railLengthMm()
                : written == null ? null : written.code().railLengthMm();
        this.catalog = catalog;
        this.axis = axis;
        this.kind = kind;
        this.own = own;
        this.likeness = new Likeness(kind, axis.spec(), own, listed);
    }

    Likeness likeness() {
        return likeness;
    }

    /** Those most like the design's own first, and among them the smallest: by size, kinship and dynamic rating. */
    List<Part> ranked(Predicate<Part> wanted) {
        return catalog.parts(kind).stream()
                .filter(wanted)
                .map(part ->
                        new Ranked(part, likeness.distance(part), sizeMm(part), likeness.kinship(part), ratingN(part)))
                .sorted(Comparator.comparingInt(Ranked::distance)
                        .thenComparingDouble(Ranked::sizeMm)
                        .thenComparingInt(Ranked::kinship)
                        .thenComparing(ranked ->
                                own == null || !own.name().equals(ranked.part().name()))
                        .thenComparingDouble(Ranked::ratingN)
                        .thenComparing(ranked -> ranked.part().name()))
                .map(Ranked::part)
                .toList();
    }

    /** Infinite where it is not known, so that such a part comes last. */
    public static double sizeMm(Part part) {
        return requireNonNullElse(Dimensions.shaftMm(part.data()), Double.POSITIVE_INFINITY);
    }

    static double ratingN(Part part) {
        return requireNonNullElse(part.data().figure(Figure.DYNAMIC_RATING), 0.0);
    }

    /** The same for all parts of one maker's series. */
    public static List<@Nullable String> series(Part part) {
        return Arrays.asList(part.maker(), part.family());
    }

    public static String label(@Nullable String maker, String name) {
        return maker == null || name.startsWith(maker + " ") ? name : maker + " " + name;
    }

    /** The part by the code to order it with. The design's seals and preload fields stay only where that code is silent. */
    Fitted fit(Part part) throws FaultException {
        return fit(part, own == null ? bare(part) : catalog.order(part, own));
    }

    /** The design's own part in each heavier preload class. */
    List<Fitted> morePreload() {
        return listed == null ? List.of() : morePreload(listed);
    }

    /** A part in each preload class above the design's, the lightest first. */
    List<Fitted> morePreload(Part part) {
        List<Fitted> heavier = new ArrayList<>();
        for (Order order : own == null ? List.<Order>of() : catalog.heavierPreloads(part, own)) {
            List<Caveat> caveats = new ArrayList<>(List.of(Caveat.preload("with more preload")));
            caveats.addAll(order.caveats());
            try {
                heavier.add(fit(part, new Order(order.code(), order.maker(), caveats)));
            } catch (FaultException e) {
                break; // The part cannot be reviewed on the catalogue's figures alone.
            }
        }
        return heavier;
    }

    /** The same, but ordered in stainless steel where a suffix does that. */
    Candidates stainless() {
        try {
            BearingSpec stated = axis.spec().bearing();
            return new Candidates(
                    catalog,
                    axis,
                    kind,
                    catalog.resolve(new BearingSpec(
                            stated.part(),
                            stated.maker(),
                            stated.kind(),
                            stated.element(),
                            null,
                            true,
                            stated.greased(),
                            stated.seals(),
                            stated.preload(),
                            stated.loadBetweenRows(),
                            stated.coated(),
                            stated.source(),
                            stated.figures())));
        } catch (FaultException e) {
            return this;
        }
    }

    /** To strike out a stated stiffness or clearance changes nothing in the machine, so it is no fix. */
    boolean isOwnButForItsStiffness(Part part) {
        BearingSpec stated = axis.spec().bearing();
        return part.equals(listed)
                && (stated.figure(Figure.STIFFNESS) != null || stated.figure(Figure.CLEARANCE) != null);
    }

    private Fitted fit(Part part, Order order) throws FaultException {
        BearingSpec stated = axis.spec().bearing();
        List<Caveat> caveats = new ArrayList<>(order.caveats());
        Integer seals = stated.seals();
        Preload preload = stated.preload();
        if (seals != null || preload != null) {
            RatedBearing coded = catalog.resolve(spec(order, null, null, null));
            seals = seals == null ? null : keptSeals(seals, coded, caveats);
            preload = preload == null ? null : keptPreload(preload, coded, caveats);
        }
        if (stated.figure(Figure.FRICTION) != null) {
            caveats.add(Caveat.figure("with its own friction, not bearing.friction"));
        }
        if (stated.figure(Figure.STIFFNESS) != null) {
            caveats.add(Caveat.figure("with its own stiffness, not bearing.stiffness"));
        }
        // No catalogue gives the clearance of a bush, which comes from its shaft and housing.
        Double clearanceUm = kind.isBush() ? stated.figure(Figure.CLEARANCE) : null;
        if (stated.figure(Figure.CLEARANCE) != null) {
            caveats.add(Caveat.figure(
                    kind.isBush()
                            ? "fit it with the clearance of bearing.clearance"
                            : "with its own clearance, not bearing.clearance"));
        }
        Map<String, @Nullable String> changes = new LinkedHashMap<>();
        for (String key : axis.fields().get("bearing").keys()) {
            if (!(key.equals("seals") && seals != null)
                    && !(key.equals("preload") && preload != null)
                    && !(key.equals("clearance") && clearanceUm != null)) {
                changes.put("bearing." + key, null);
            }
        }
        changes.put("bearing.part", order.code());
        if (order.maker() != null) {
            changes.put("bearing.maker", order.maker());
        }
        String use = "Use " + label(part.maker(), order.code())
                + (caveats.isEmpty() ? "" : " (" + String.join("; ", Caveat.phrases(caveats)) + ")");
        AxisSpec fitted = onTheSameRail(axis.spec().with(spec(order, seals, preload, clearanceUm)), changes);
        return new Fitted(order.code(), caveats, new Variant(fitted, use, changes));
    }

    /** The new code names no rail, so the length in the design's own code moves to the layout. */
    private AxisSpec onTheSameRail(AxisSpec fitted, Map<String, @Nullable String> changes) {
        LayoutSpec layout = fitted.layout();
        Double statedMm = layout.railLengthMm();
        if (codedRailMm == null || (statedMm != null && statedMm <= codedRailMm)) {
            return fitted;
        }
        changes.put("layout.railLength", Math.round(codedRailMm) + " mm");
        return fitted.with(layout.with(layout.arrangement(), codedRailMm), fitted.loading(), fitted.motion());
    }

    private Order bare(Part part) {
        boolean named = catalog.identify(part.name(), null) instanceof Identification.Match match
                && Objects.equals(match.part().maker(), part.maker())
                && match.part().data().kind() == kind;
        return new Order(part.name(), named ? null : part.maker(), List.of());
    }

    private static @Nullable Integer keptSeals(int stated, RatedBearing coded, List<Caveat> caveats) {
        Integer seals = coded.data().seals();
        if (seals == null) {
            if (stated > 0) {
                caveats.add(Caveat.seals("order it with the seals of bearing.seals"));
            }
            return stated;
        }
        if (seals < stated && caveats.stream().noneMatch(caveat -> caveat.topic() == Caveat.Topic.SEALS)) {
            caveats.add(seals == 0 ? Caveat.NO_SEALS : Caveat.seals("with one seal only"));
        }
        return null;
    }

    private static @Nullable Preload keptPreload(Preload stated, RatedBearing coded, List<Caveat> caveats) {
        if (coded.preloadClass() != null && coded.data().preload() != null) {
            caveats.add(Caveat.preload("class " + coded.preloadClass() + " replaces bearing.preload"));
            return null;
        }
        if (stated.amount() > 0) {
            caveats.removeIf(caveat -> caveat.isLoss() && caveat.topic() == Caveat.Topic.PRELOAD);
            caveats.add(Caveat.preload("order it with the preload of bearing.preload"));
        }
        return stated;
    }

    private static BearingSpec spec(
            Order order, @Nullable Integer seals, @Nullable Preload preload, @Nullable Double clearanceUm) {
        return new BearingSpec(
                order.code(),
                order.maker(),
                null,
                null,
                null,
                null,
                null,
                seals,
                preload,
                false,
                false,
                null,
                clearanceUm == null ? Map.of() : Map.of(Figure.CLEARANCE, clearanceUm));
    }
}
