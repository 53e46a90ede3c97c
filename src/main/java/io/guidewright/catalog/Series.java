package io.guidewright.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.guidewright.catalog.table.CatalogRow;
import io.guidewright.catalog.table.CatalogTables;
import io.guidewright.catalog.table.SuffixTable;
import io.guidewright.design.Kind;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A family of parts under one prefix: how its models are named, and what they share. */
final class Series {
    private static final Map<String, Pattern> VARIANTS = new ConcurrentHashMap<>();

    private final String prefix;
    private final CatalogRow shared;
    private final Edition edition;
    private final SeriesParts parts;
    private volatile @Nullable List<PreloadClass> preloadClasses;

    Series(String prefix, CatalogRow shared, Edition edition) {
        this.prefix = prefix;
        this.shared = shared;
        this.edition = edition;
        this.parts = new SeriesParts(this, prefix, shared);
    }

    /** The series whose suffixes can be added to this part's name. */
    static @Nullable Series of(Part part) {
        for (Series series : Edition.CURRENT.series(CatalogTables.prefixOf(part.name()))) {
            if (series.family().equals(part.family())
                    && series.maker().equals(part.maker())
                    && (!part.company() || series.isNamed(part.name()))) {
                return series;
            }
        }
        return null;
    }

    private boolean isNamed(String name) {
        return edition.namesUnder(maker(), prefix).contains(name);
    }

    /** Whether 1.0.0 did not know this series. */
    boolean isLater() {
        return shared.optional("since") != null;
    }

    boolean isOpen() {
        return shared.optional("open") != null;
    }

    boolean isBush() {
        return shared.text("suffixes").equals("BUSH")
                || (isLater() && shared.text("kind").equals("bush"));
    }

    /** NSK lists a bush with seals as a model of its own. */
    boolean hasSealedModels() {
        return shared.text("suffixes").equals("NSK");
    }

    boolean sharesPrefix() {
        for (Series other : edition.series(prefix)) {
            if (!other.maker().equals(maker())) {
                return true;
            }
        }
        return false;
    }

    List<String> sealCodes() {
        return shared.words("seal_codes");
    }

    List<PreloadClass> preloadClasses() {
        List<PreloadClass> classes = preloadClasses;
        if (classes == null) {
            classes = PreloadClass.of(maker(), family());
            preloadClasses = classes;
        }
        return classes;
    }

    @Nullable
    PreloadClass preloadClass(String name) {
        for (PreloadClass known : preloadClasses()) {
            if (known.name().equals(name)) {
                return known;
            }
        }
        return null;
    }

    String family() {
        return shared.text("family");
    }

    String maker() {
        return shared.text("maker");
    }

    SuffixTable suffixes() {
        return SuffixTable.named(shared.text("suffixes"));
    }

    /** The letters of the model at the start of {@code tail}, or null if this series needs some and finds none. */
    @Nullable
    String variantOf(String tail) {
        Matcher matcher = VARIANTS.computeIfAbsent(shared.text("variant"), Pattern::compile)
                .matcher(tail);
        return matcher.lookingAt() ? matcher.group() : null;
    }

    boolean covers(int size) {
        List<String> sizes = shared.words("sizes");
        for (String range : sizes) {
            int dash = range.indexOf('-');
            int last = Integer.parseInt(range.substring(dash + 1));
            if (size <= last && size >= (dash < 0 ? last : Integer.parseInt(range.substring(0, dash)))) {
                return true;
            }
        }
        return sizes.isEmpty();
    }

    /** Whether the number looks like one of this series, which keeps LM317 and SW 13 out. */
    boolean isUsualSize(int size) {
        return switch (shared.text("sizing")) {
            case "inch" -> size <= 64 && (size <= 4 || (size <= 12 && size % 2 == 0) || size % 4 == 0);
            case "table", "way" -> size >= 1000;
            default -> size <= 150 && (size <= 10 || size % 5 == 0 || size == 12 || size == 13 || size == 16);
        };
    }

    /** Whether the tables list any model of this series. Units such as SMA20 have none, though SMA20R has. */
    boolean hasRows() {
        if (isLater()) {
            return true;
        }
        String lender = requireNonNullElse(shared.optional("rows_of"), prefix);
        for (String name : edition.namesUnder(maker(), lender)) {
            String tail = CatalogTables.variantOf(name);
            String variant = family().endsWith("-G") ? "G" + tail : family().equals("SEBS-BM") ? tail + "M" : tail;
            if (variant.equals(variantOf(variant))) {
                return true;
            }
        }
        return false;
    }

    /** The row that holds this model's figures: its own, or that of the steel model which it is a form of. */
    @Nullable
    CatalogRow row(int size, String variant) {
        String plain = variant;
        if (variant.endsWith("GL")) {
            plain = variant + "UU";
        } else if (family().endsWith("-G")) {
            plain = variant.replace("G", "");
        } else if (family().equals("SEBS-BM")) {
            plain = variant.replace("M", "");
        }
        CatalogRow own = CatalogTables.row(maker(), prefix, size, plain);
        String lender = shared.optional("rows_of");
        CatalogRow row = own != null || lender == null ? own : CatalogTables.row(maker(), lender, size, plain);
        return row != null && edition.holds(row) ? row : null;
    }

    Kind kind() {
        return requireNonNull(shared.choice("kind", Kind.class));
    }

    Part part(int size, String variant) {
        return parts.get(size, variant);
    }
}
