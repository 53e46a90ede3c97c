package io.guidewright.bom.check;

import io.guidewright.catalog.Catalog;
import io.guidewright.catalog.Identification;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shapes of codes that the catalogue does not read: kits, rails, and families that it has no ratings for. */
final class BearingCodes {
    /** Short codes that other trades use too: the sensor LM35, the wrench size SW10, the diode SMA20. */
    private static final Pattern COMMON = Pattern.compile("(?:[A-Z]{2}|SMA)\\d++");

    /** Stages with a guide inside: HIWIN KK, THK KR and SKR, Misumi LX, NSK MCM, SMC MX, Festo DGS and EG. A bare KR26 is a cam follower. */
    private static final String STAGES = "J?KK-?(?:40|50|60|86)(?:D?\\d\\d[CP]?|D)?|KK1[03]0-?\\d\\d[CP]?"
            + "|S?KR(?:15|20|26|33|46|55|65|30H|45H)-?\\d\\d[A-D]|(?:SKR|(?<=THK )KR)(?:15|20|26|55|65)|S?KR(?:33|46|30H|45H)"
            + "|LX(?:15|20|26|30|45)(?:0[125]|[12]0)[CP]?|MC[MH]\\d{5}[HP]\\w*+"
            + "|MX[SQHFWPJY]\\d\\d?[A-Z]{0,2}-\\d{1,3}|(?:DGS[LT]|EGC|EGS[KL])-\\d{1,3}-\\d{1,4}";

    /** Sealed, flanged and housed bushes; igus drylin; other makers' and shops' guides, and slips for MGN; stages. */
    private static final Pattern FOREIGN =
            code("[A-Z]{2,5}[ -]?\\d{1,3}[ -]?[A-Z]{0,3}UU(?:OP|AJ)?|(?:LM[BEFHK][A-Z]?|SC[SEJV]|KB[AFK])\\d{1,2}L?"
                    + "|[RFOT]J(?:4JP|[UZ]?M[PT]?|[UZ]?I)-?\\d\\d(?:-\\d\\d)?|[NTW]WE?-\\d\\d-\\d\\d|WJ\\d*+[A-Z]{1,3}-\\d\\d"
                    + "|(?:LML|LR[MW]|LSH|MR|BR[HSC]|TR[HS]|MS[ABC]|GH[HW])\\d{1,2}(?:[BLNH]|[MW][LN]|[CH][AC])|KWV?[ES]\\d\\d[A-Z]*+|LB[BC][RT]\\d\\d?"
                    + "|(?:BR[HSC]|TR[HSC])\\d\\d[A-Z]{1,2}|L[UE]\\d\\d[ATUB][LR]|O?SG[RB]\\d\\d[NE]?|SSU\\d\\d?|(?:SLR|MNG|GMN|NGN)\\d\\d?[CH]"
                    + "|R(?:16\\d\\d[ -]?\\d{3}|06\\d\\d[ -]?\\d{3})[ -]?\\d\\d|PA[UE]\\d\\d[A-Z]{0,3}|P[UE]\\d\\d[ATUB]R"
                    + "|SSE2?L?B[A-Z]{0,3}\\d{1,2}|S?S[XV]2?[RW]L?\\d\\d-\\d{3,4}|S?LMU[A-Z]?\\d{1,2}|S?LH(?:F[RSC]|S[SL]|BB)[A-Z]{0,2}\\d{1,2}"
                    + "|(?:6709|8438|60595|61205)K\\d{1,3}|" + STAGES);

    /** The shape of McMaster-Carr's numbers. */
    private static final Pattern SHOP_NUMBER = code("\\d{4,5}[KNT]\\d{1,3}");

    /** Feetech's servos, which share the letters of a housed bush. */
    private static final Pattern SERVO = code("SCS\\d{2}(?![ -]?L?UU)");

    /** Solid-state relays, a range sensor, Thorlabs's lens tubes, JST's plugs and a shop, which start as a bearing's code does. */
    private static final Pattern OTHER_TRADE =
            code("SSR[ -]?\\d\\d ?(?:[DAV]A|DD|A)|SR04T?|SM(?:05[A-Z]|[12](?!\\d))[A-Z\\d]*+|SM[ -]?\\dP|KB3D");

    /** A well-known series with no size, as in "MGN carriage". */
    private static final Pattern BARE_SERIES = code("(?:MG[NW]R?|[HE]G[RHW]|[ST]BR|LM(?:L?UU)?)(?![ -]?\\d)");

    private static final Pattern SQUARE_TUBE = Pattern.compile("(?i)\\bSHS[ -]?(\\d{2,3}) ?[x×*] ?\\1(?!\\d)");
    private static final Pattern WALL = Pattern.compile("(?i)\\bSHS[ -]?\\d{2,3} ?[x×*] ?\\d(?!\\d)");

    private static final Pattern HOUSED = code("(?:SC[SEJV]?|SBR|TBR|SM[AE])[ -]?\\d{1,2}[A-Z]{0,2}UU");
    private static final Pattern SEALED_BUSH = code("[A-Z]{2,4}(\\d\\d?)L?UU");
    private static final Pattern SLASH_AFTER_SEALS = Pattern.compile("(?i)UU ?/");
    private static final Pattern OPEN_UNIT = code("(?:[ST]BR|SME)[ -]?\\d\\d(?:[ -]?L?UU)?");
    private static final Pattern SUPPORTED_SHAFT = code("[ST]BR[ -]?\\d\\d");
    private static final Pattern RAIL =
            code("(?:HGR|EGR|RGR|MGNR|MGWR)[ -]?\\d\\d?(?:[RTU]\\w*+)?|[NT]S-\\d\\d-\\d\\d");
    private static final Pattern MODEL = code("(?!DIN|ISO|SUS|REV|NEMA)[A-Z]{2,5}\\d{1,2}[A-Z]{0,3}");
    private static final Pattern STEM = Pattern.compile("([A-Z]++)[ -]?(\\d++)");

    /** A count that touches a code, as in 2HGR20+4HGH20CA and 4xLM8UU. */
    private static final Pattern COUNT_BEFORE =
            Pattern.compile("(?i)(?<![\\w.,-])(\\d\\d?)(?:x|pcs)?(?=[A-Z]{2,5}\\d{1,2}(?:[A-Z]|\\b))");

    private static final Pattern COUNT_AFTER = Pattern.compile("(?i)(?<=UU|\\d[CH]|\\d[CH][AC])(?=x\\d)");

    /** HIWIN's rails, and the start of the blocks that run on each. */
    private static final Map<String, List<String>> BLOCKS_OF = Map.of(
            "HGR", List.of("HG", "QH"),
            "EGR", List.of("EG", "QE"),
            "RGR", List.of("RG", "QR"),
            "MGNR", List.of("MGN"),
            "MGWR", List.of("MGW"));

    private BearingCodes() {}

    private static Pattern code(String regex) {
        return Pattern.compile("(?i)(?<![A-Z\\d])(?:" + regex + ")(?![A-Z\\d])");
    }

    private static @Nullable String first(Pattern pattern, String text) {
        Matcher found = pattern.matcher(text);
        return found.find() ? found.group().toUpperCase(Locale.ROOT) : null;
    }

    /** The text with each count set apart from its code, unless the count is part of a maker's code. */
    static String withCountsApart(String text, Catalog catalog) {
        String apart = COUNT_AFTER
                .matcher(COUNT_BEFORE.matcher(text).replaceAll("$1 x "))
                .replaceAll(" ");
        return apart.equals(text)
                        || (catalog.identify(text, null) instanceof Identification.Match match
                                && (match.blocks() > 1 || match.part().company()))
                ? text
                : apart.replace("+", " + ");
    }

    static @Nullable String foreign(String text) {
        return first(FOREIGN, text);
    }

    static Stream<String> allForeign(String text) {
        return FOREIGN.matcher(text).results().map(code -> code.group().toUpperCase(Locale.ROOT));
    }

    /** The catalogue reads only the first code of "LM10UU, SBR12UU". */
    static boolean namesTwoBushes(String text) {
        // A housed unit may name the bush inside it, which has its size; a slash sets two parts side by side.
        boolean housed = isHoused(text) && !SLASH_AFTER_SEALS.matcher(text).find();
        return SEALED_BUSH
                        .matcher(text)
                        .results()
                        .map(bush -> housed ? bush.group(1) : bush.group().toUpperCase(Locale.ROOT))
                        .distinct()
                        .count()
                > 1;
    }

    static boolean isHoused(String text) {
        return HOUSED.matcher(text).find();
    }

    /** A housed bush for a supported round rail. */
    static boolean isOpenUnit(String text) {
        return OPEN_UNIT.matcher(text).find();
    }

    static boolean isSupportedShaft(String text) {
        return SUPPORTED_SHAFT.matcher(text).find();
    }

    static boolean isShopNumber(String text) {
        return SHOP_NUMBER.matcher(text).find();
    }

    static boolean isServo(String text) {
        return (SERVO.matcher(text).find() && foreign(SERVO.matcher(text).replaceAll("")) == null);
    }

    static String withoutOtherTrades(String text) {
        return OTHER_TRADE.matcher(text).replaceAll("");
    }

    static boolean namesABareSeries(String text) {
        return BARE_SERIES.matcher(text).find();
    }

    static boolean isSquareTube(String text) {
        return SQUARE_TUBE.matcher(text).find();
    }

    static boolean givesAWall(String text) {
        return WALL.matcher(text).find();
    }

    /** A code that is a rail's whatever the words say. */
    static @Nullable String rail(String text) {
        String rail = first(RAIL, text);
        return rail != null ? rail : first(SUPPORTED_SHAFT, text);
    }

    /** Any word that has the shape of a model. */
    static @Nullable String model(String text) {
        return first(MODEL, text);
    }

    /** Whether a model has the letters of a known series, as the SC8 of "SC8 holder" has. */
    static boolean beginsLikeABearing(String text) {
        Matcher stem = STEM.matcher(Objects.requireNonNullElse(model(text), ""));
        return stem.find() && Catalog.prefixes().contains(stem.group(1));
    }

    static boolean fits(String block, String rail) {
        Matcher ofBlock = STEM.matcher(block);
        Matcher ofRail = STEM.matcher(rail);
        return ofBlock.find()
                && ofRail.find()
                && ofBlock.group(2).equals(ofRail.group(2))
                && BLOCKS_OF.getOrDefault(ofRail.group(1), List.of(ofRail.group(1))).stream()
                        .anyMatch(ofBlock.group(1)::startsWith);
    }

    static boolean haveOneSize(String code, String other) {
        Matcher first = STEM.matcher(code);
        Matcher second = STEM.matcher(other);
        return first.find() && second.find() && first.group(2).equals(second.group(2));
    }

    /** Whether a text gives the bore of a bush as a size, as "rail 8 mm" does for LM8UU. */
    static boolean givesBoreOf(String bush, String text) {
        Matcher stem = STEM.matcher(bush);
        return stem.find()
                && Pattern.compile(
                                "(?i)(?<![\\d.,x])" + stem.group(2) + " ?(?:mm|мм|x)|[ø⌀φ] ?" + stem.group(2) + "\\b")
                        .matcher(text)
                        .find();
    }

    static boolean isCommon(Identification found) {
        return found instanceof Identification.Match match
                ? !match.part().company()
                        && match.seals() == null
                        && COMMON.matcher(match.key()).matches()
                : found instanceof Identification.FamilyOnly family
                        && COMMON.matcher(family.text()).matches();
    }

    static List<Identification.Match> matches(Identification found, Catalog catalog) {
        Stream<Identification> each = found instanceof Identification.Several several
                ? several.candidates().stream().map(name -> catalog.identify(name, null))
                : Stream.of(found);
        return each.filter(Identification.Match.class::isInstance)
                .map(Identification.Match.class::cast)
                .toList();
    }
}
