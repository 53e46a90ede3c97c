package io.guidewright.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.guidewright.catalog.Identification.FamilyOnly;
import io.guidewright.catalog.Identification.Match;
import io.guidewright.catalog.Identification.Several;
import io.guidewright.catalog.table.CatalogRow;
import io.guidewright.catalog.table.CatalogTables;
import io.guidewright.catalog.table.CodeToken;
import io.guidewright.catalog.table.Makers;
import io.guidewright.design.BearingSpec;
import io.guidewright.design.FaultException;
import io.guidewright.design.Kind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts that a design can name: the built-in ones, and a company's own. Immutable and thread-safe. */
public final class Catalog {
    private static final int MOST_CACHED = 4096;
    private static final int LONGEST_CACHED = 200;
    private static final Catalog BUILT_IN = new Catalog(List.of());

    private final CompanyParts company;
    private final PartIdentifier identifier;
    private final Map<List<String>, PartMatch> cache = new ConcurrentHashMap<>();
    private final Map<String, RatedBearing> resolved = new ConcurrentHashMap<>();
    private final Map<Set<Kind>, List<Part>> parts = new ConcurrentHashMap<>();

    private Catalog(List<CompanyPart> entries) {
        company = new CompanyParts(entries);
        identifier = new PartIdentifier(company);
    }

    public static Catalog builtIn() {
        return BUILT_IN;
    }

    /** This catalogue with company entries, which take precedence over all that it holds. */
    public Catalog with(List<CompanyPart> entries) {
        List<CompanyPart> all = new ArrayList<>(company.entries());
        all.addAll(entries);
        return new Catalog(all);
    }

    /** The company's parts, then each built-in model that none of them replaces. */
    public List<Part> parts() {
        return parts(EnumSet.allOf(Kind.class));
    }

    /** The same, of one kind; the others are then not read. */
    public List<Part> parts(Kind kind) {
        return parts(EnumSet.of(kind)).stream()
                .filter(part -> part.data().kind() == kind)
                .toList();
    }

    private List<Part> parts(Set<Kind> builtInKinds) {
        return parts.computeIfAbsent(builtInKinds, kinds -> {
            List<Part> all = new ArrayList<>(company.parts());
            for (String maker : CatalogTables.makers()) {
                for (CatalogRow row : CatalogTables.rows(maker)) {
                    Part part = builtIn(maker, row.name(), kinds);
                    if (part != null && !isReplaced(part)) {
                        all.add(part);
                    }
                }
            }
            return List.copyOf(all);
        });
    }

    /** Null if its series is of none of these kinds. */
    private static @Nullable Part builtIn(String maker, String name, Set<Kind> kinds) {
        int size = CatalogTables.sizeOf(name);
        String variant = CatalogTables.variantOf(name);
        for (Series series : Edition.CURRENT.series(CatalogTables.prefixOf(name))) {
            if (series.maker().equals(maker) && series.covers(size) && variant.equals(series.variantOf(variant))) {
                return kinds.contains(series.kind()) ? series.part(size, variant) : null;
            }
        }
        // The name holds a suffix, as LB20NYDD does.
        return requireNonNull(
                        requireNonNull(CodeScanner.whole(name, maker, Edition.CURRENT), name)
                                .usable(),
                        name)
                .part();
    }

    private boolean isReplaced(Part part) {
        return !company.entries().isEmpty()
                && identify(part.name(), part.maker()) instanceof Match match
                && (match.part().company() || match.part().family() == null);
    }

    /** The name of every part, without the cost of reading its figures. */
    List<String> names() {
        List<String> names =
                new ArrayList<>(company.parts().stream().map(Part::name).toList());
        for (String maker : CatalogTables.makers()) {
            CatalogTables.rows(maker).forEach(row -> names.add(row.name()));
        }
        return names;
    }

    /** The letters that the names of the built-in parts start with. */
    public static Set<String> prefixes() {
        return Set.copyOf(CatalogTables.prefixes());
    }

    /** Whether a text names a maker, and never this one. */
    public static boolean namesOnlyOtherMakers(String text, String maker) {
        List<String> named = List.copyOf(Makers.namedIn(CodeToken.split(text)));
        return !named.isEmpty() && named.stream().noneMatch(other -> Makers.same(other, maker));
    }

    public List<Part> companyParts() {
        return company.parts();
    }

    /** The part that the query names, if any; then those whose name, maker, family or kind holds all its words. */
    public List<Part> search(String query) {
        Set<Part> found = new LinkedHashSet<>();
        Identification named = identify(query, null);
        if (named instanceof Match match
                && (match.part().family() != null || match.part().company())) {
            found.add(match.part());
        }
        if (named instanceof Match match
                && !find(query, null, Edition.CURRENT).makers().isEmpty()) {
            parts().stream()
                    .filter(part -> part.name().equals(match.part().name()))
                    .forEach(found::add);
        }
        List<String> words = Stream.of(query.strip().split("\\s+", -1))
                .map(CodeToken::squeeze)
                .toList();
        if (query.isBlank() || !String.join("", words).isEmpty()) {
            parts().stream().filter(part -> holdsAll(part, words)).forEach(found::add);
        }
        if (found.isEmpty()) {
            List<String> candidates = named instanceof FamilyOnly family
                    ? family.candidates()
                    : named instanceof Several several ? several.candidates() : List.of();
            parts().stream().filter(part -> candidates.contains(part.name())).forEach(found::add);
        }
        return List.copyOf(found);
    }

    /** What any text names, such as a design's part or a line of a bill of materials. It never throws. */
    public Identification identify(String text, @Nullable String maker) {
        return find(text, maker, Edition.CURRENT).identification();
    }

    /** The bearing to calculate with: the design's figures over those of its ordering code and the catalogue. */
    public RatedBearing resolve(BearingSpec stated) throws FaultException {
        String part = stated.part();
        if (part == null || part.length() > LONGEST_CACHED || !stated.isOnlyAName()) {
            return resolveAfresh(stated);
        }
        RatedBearing bearing = resolved.get(part);
        if (bearing == null) {
            bearing = resolveAfresh(stated);
            if (resolved.size() >= MOST_CACHED) {
                resolved.clear();
            }
            resolved.put(part, bearing);
        }
        return bearing;
    }

    /** A design that gave its own ratings for a part unknown to 1.0.0 takes nothing from the rows that came later. */
    private RatedBearing resolveAfresh(BearingSpec stated) throws FaultException {
        PartMatch partMatch = !BearingOverlay.complete(stated) && Origins.isNoMaker(stated.maker())
                ? find(requireNonNullElse(stated.part(), ""), null, Edition.CURRENT)
                : find(stated, Edition.CURRENT);
        if (BearingOverlay.rated(stated)) {
            PartMatch first = find(stated, Edition.FIRST);
            Match known = first.usable();
            boolean sufficed = BearingOverlay.complete(stated)
                    || (known != null && known.part().family() != null);
            boolean isSame = first.identification() instanceof Match then
                    && partMatch.identification() instanceof Match now
                    && then.part().equals(now.part());
            if (sufficed && !isSame && !partMatch.corrects(first)) {
                partMatch = first;
            }
        }
        return BearingResolver.resolve(stated, partMatch, this);
    }

    private PartMatch find(BearingSpec stated, Edition edition) {
        String text = requireNonNullElse(stated.part(), "");
        PartMatch partMatch = find(text, stated.maker(), edition);
        Match match = partMatch.usable();
        if (stated.kind() == Kind.GUIDE && stated.maker() == null && match != null && isStrokeBush(match.part())) {
            return find(text + " (guide)", null, edition); // The kind tells THK's SR from NB's.
        }
        return partMatch;
    }

    /** The candidate's ordering code, with the preload class and seals of {@code like} or the nearest on offer. */
    public Order order(Part candidate, RatedBearing like) {
        PartMatch written = find(like.orderingCode(), like.data().maker(), Edition.CURRENT);
        return new Orders(candidate, like, written.usable()).order(this);
    }

    /** The codes that order a part with the seals of {@code like} and each heavier preload class, the lightest first. */
    public List<Order> heavierPreloads(Part part, RatedBearing like) {
        PartMatch written = find(like.orderingCode(), like.data().maker(), Edition.CURRENT);
        return Orders.heavierClasses(part, like).stream()
                .map(heavier -> new Orders(part, like, written.usable()).order(this, heavier))
                .toList();
    }

    /** Whether the whole text is a number or an alias in the company's catalogue. */
    boolean isCompanyName(String text) {
        return company.get(CodeToken.squeeze(text)) != null;
    }

    /** SHA-256 of the built-in tables, in hexadecimal. */
    public String digest() {
        return CatalogTables.digest();
    }

    private PartMatch find(String text, @Nullable String maker, Edition edition) {
        List<String> key = List.of(text, requireNonNullElse(maker, ""), edition == Edition.FIRST ? "first" : "");
        PartMatch partMatch = cache.get(key);
        if (partMatch == null) {
            partMatch = identifier.identify(text, Makers.spelling(maker), edition);
            if (edition == Edition.CURRENT
                    && (partMatch.identification() instanceof FamilyOnly
                            || partMatch.identification() instanceof Several)) {
                // A text that named one part in 1.0.0 still does.
                PartMatch first = identifier.identify(text, Makers.spelling(maker), Edition.FIRST);
                partMatch = first.identification() instanceof Match ? first : partMatch;
            }
            if (cache.size() >= MOST_CACHED) {
                cache.clear();
            }
            if (text.length() + key.get(1).length() <= LONGEST_CACHED) {
                cache.put(key, partMatch);
            }
        }
        return partMatch;
    }

    private static boolean isStrokeBush(Part part) {
        return !part.company() && part.data().kind() == Kind.STROKE_BUSH;
    }

    private static boolean holdsAll(Part part, List<String> words) {
        Kind kind = part.data().kind();
        List<String> fields = Stream.of(part.name(), part.maker(), part.family(), kind == null ? null : kind.spelling())
                .filter(Objects::nonNull)
                .map(CodeToken::squeeze)
                .toList();
        return words.stream().allMatch(word -> fields.stream().anyMatch(field -> field.contains(word)));
    }
}
