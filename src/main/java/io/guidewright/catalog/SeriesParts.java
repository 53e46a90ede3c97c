package io.guidewright.catalog;

import io.guidewright.catalog.table.CatalogRow;
import io.guidewright.catalog.table.CatalogTables;
import io.guidewright.catalog.table.CodeToken;
import io.guidewright.design.BearingSpec;
import io.guidewright.design.Element;
import io.guidewright.design.Figure;
import io.guidewright.design.Kind;
import io.guidewright.design.Material;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Makes the parts of a series from its own row and each model's. */
final class SeriesParts {
    private static final Map<String, Figure> SHARED = Map.of(
            "basis_km", Figure.RATING_BASIS,
            "friction", Figure.FRICTION,
            "seal_drag_n", Figure.SEAL_DRAG,
            "lateral_factor", Figure.LATERAL_FACTOR,
            "reverse_factor", Figure.REVERSE_FACTOR,
            "minor_share", Figure.MINOR_SHARE);
    private static final Map<String, Figure> RATINGS = Map.of(
            "dynamic_n", Figure.DYNAMIC_RATING,
            "static_n", Figure.STATIC_RATING,
            "roll_nm", Figure.ROLL_MOMENT,
            "pitch_nm", Figure.PITCH_MOMENT,
            "yaw_nm", Figure.YAW_MOMENT,
            "dynamic_torque_nm", Figure.DYNAMIC_TORQUE,
            "static_torque_nm", Figure.STATIC_TORQUE,
            "stiffness_n_per_um", Figure.STIFFNESS,
            "max_rpm", Figure.MAX_ROTATION);
    private static final Map<String, Figure> PAIRS =
            Map.of("pitch_pair_nm", Figure.PITCH_PAIR_MOMENT, "yaw_pair_nm", Figure.YAW_PAIR_MOMENT);
    private static final Map<String, Figure> GEOMETRY = Map.of(
            "size",
            Figure.SIZE,
            "pitch_per_mm",
            Figure.PITCH_FACTOR,
            "pitch_pair_per_mm",
            Figure.PITCH_PAIR_FACTOR,
            "yaw_per_mm",
            Figure.YAW_FACTOR,
            "yaw_pair_per_mm",
            Figure.YAW_PAIR_FACTOR,
            "roll_per_mm",
            Figure.ROLL_FACTOR,
            "length_mm",
            Figure.LENGTH,
            "shaft_mm",
            Figure.SHAFT_DIAMETER);
    private static final double MM_PER_SIXTEENTH = 25.4 / 16;

    private final Series series;
    private final String prefix;
    private final CatalogRow shared;
    private final Map<String, Part> listed = new ConcurrentHashMap<>();

    SeriesParts(Series series, String prefix, CatalogRow shared) {
        this.series = series;
        this.prefix = prefix;
        this.shared = shared;
    }

    /** Only the listed models are kept, since a text can name any number of others. */
    Part get(int size, String variant) {
        CatalogRow row = series.row(size, variant);
        return row == null
                ? part(size, variant, null)
                : listed.computeIfAbsent(size + "/" + variant, name -> part(size, variant, row));
    }

    private Part part(int size, String variant, @Nullable CatalogRow row) {
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        shared.copy(SHARED, figures);
        List<String> notes = new ArrayList<>();
        addNote(shared, notes);
        Kind kind = series.kind();
        String rowName = row == null ? "" : row.text("part");
        boolean own = row != null && CatalogTables.prefixOf(rowName).equals(prefix);
        putSize(row == null ? size : CatalogTables.sizeOf(rowName), kind, figures);
        if (row != null) {
            row.copy(GEOMETRY, figures);
            addNote(row, notes);
            if (own) {
                row.copy(RATINGS, figures);
                row.copy(PAIRS, figures);
            }
        }
        boolean resinForm = series.family().endsWith("-G");
        String name = prefix + size + (resinForm ? variant.replace("WG", "GW").replace("GL", "G-LUU") : variant);
        if (own && (series.isLater() ? !resinForm : CodeToken.squeeze(rowName).equals(CodeToken.squeeze(name)))) {
            name = rowName;
        }
        String source = row != null && own ? row.optional("rating_source") : null;
        Integer seals = shared.count("seals");
        if (name.endsWith("UU") || name.endsWith("YDD")) {
            seals = 2;
        } else if (name.endsWith("YD") && series.hasSealedModels()) {
            seals = 1;
        }
        BearingSpec data = new BearingSpec(
                name,
                series.maker(),
                kind,
                shared.choice("element", Element.class),
                shared.choice("material", Material.class),
                shared.flag("stainless"),
                shared.flag("greased"),
                seals,
                null,
                false,
                false,
                source,
                figures);
        String coefficientSource = row == null ? null : row.optional("coefficient_source");
        Integer ballRows = row == null ? null : row.count("ball_rows");
        PartDimensions dimensions = PartDimensions.of(row, figures);
        return new Part(
                name,
                series.maker(),
                series.family(),
                data,
                source,
                coefficientSource,
                notes,
                ballRows,
                false,
                dimensions,
                shared.text("sizing").equals("inch"));
    }

    private void putSize(int number, Kind kind, Map<Figure, Double> figures) {
        String sizing = shared.text("sizing");
        if (sizing.equals("way") || sizing.equals("unknown")) {
            return; // The sources do not say how this number gives a size.
        }
        double size = switch (sizing) {
            case "inch" -> Math.round(number * MM_PER_SIXTEENTH * 1e4) / 1e4;
            case "table" -> Integer.toString(number).charAt(0) - '0';
            default -> number;
        };
        figures.put(Figure.SIZE, size);
        if (kind.isBush() || kind.isSpline()) {
            figures.put(Figure.SHAFT_DIAMETER, size);
        }
    }

    private static void addNote(CatalogRow row, List<String> notes) {
        String note = row.optional("note");
        if (note != null) {
            notes.add(note);
        }
    }
}
