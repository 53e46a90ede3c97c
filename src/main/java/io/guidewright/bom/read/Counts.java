package io.guidewright.bom.read;

import static java.util.stream.Collectors.joining;

import io.guidewright.bom.Vocabulary;
import io.guidewright.files.sheet.Sheet;
import io.guidewright.units.Decimals;
import io.guidewright.units.Quantity;
import io.guidewright.units.ValueException;
import java.text.Normalizer;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts of pieces as people write them: {@code 4}, {@code x4}, {@code 4 шт.}, {@code 4 x LM8UU}. */
final class Counts {
    static final String LETTER = "[\\p{IsLatin}\\p{IsCyrillic}]";

    private static final int LONGEST_NAME = 300;
    private static final String PIECES = anyOf("unit-piece");
    private static final Pattern PIECE = Pattern.compile("(?iu)" + PIECES + "\\.?");
    private static final Pattern MEASURE = Pattern.compile("(?iu)" + anyOf("unit-measure") + "\\.?");
    private static final Pattern CELL = Pattern.compile(
            "(?iu)(?:[x×х*] ?)?(\\+?[\\d.,][\\d.,' ]*+(?:e[+-]?\\d++)?) ?(?:(?:х|" + PIECES + ")\\.?)?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,4}(?:[.,]0*+)? ?");
    /** Not the first figure of a size, as in {@code 8 x 300 mm}. */
    private static final Pattern LEADING = Pattern.compile("(?iu)(\\d{1,3})(?: ?[x×х](?=\\p{L})|[x×х] | ?" + PIECES
            + "\\.? (?![\\d.,]++ ?(?:mm|[x×]|$| )))[ :-]*+(.+)");

    private static final Pattern BEFORE_CODE = Pattern.compile("([1-9]\\d?) (([A-Z]{2,}+\\d).*)");
    private static final List<Pattern> TRAILING = List.of(
            Pattern.compile("(?iu)(.*[\\p{L})])(?: [-–—]|[:,])? [x×х] ?(\\d{1,2})"),
            Pattern.compile("(.*(?:[\\p{L})](?=×)|[A-Z]{2}\\d\\d?)) ?(?:× ?|(?<= )x)(\\d{1,2})"),
            Pattern.compile("(?iu)(.*\\S) ?\\([x×х] ?(\\d{1,3})\\)"),
            Pattern.compile("(?iu)(.*\\S) ?\\((\\d{1,3}) ?" + PIECES + "\\.?\\)"),
            Pattern.compile("(?iu)(.*\\S)(?: [-–—]|[:,]) (\\d{1,3}) ?" + PIECES + "[.;]?"));

    private static final Pattern FOOTNOTE = Pattern.compile(" ?[*†‡]{1,3}$");
    /** Only words that leave the count as it is: "12 (1 pack)" or "4 (+1 spare)", but not "2 (pack of 3)". */
    private static final Pattern REMARKED = Pattern.compile("(\\d{1,3}) ?\\((?:1|\\+ ?\\d) (\\p{L}++)\\)");

    /** A name, and the count that stood with it. */
    record Counted(int count, String name) {}

    private Counts() {}

    static String anyOf(String role) {
        return Vocabulary.words(role).stream()
                .map(word -> Pattern.quote(word).replace("*", "\\E\\p{L}*+\\Q"))
                .collect(joining("|", "(?:", ")"));
    }

    /** As {@link #anyOf}, but not within a longer word. Chinese and Japanese have no spaces to tell that by. */
    static String anyWord(String role) {
        return "(?<!" + LETTER + ")" + anyOf(role) + "(?!" + LETTER + ")";
    }

    /** Zero for what is no count. */
    static int whole(String text) {
        return isCount(text) ? Integer.parseInt(text.replaceAll("^\\P{Nd}*+(\\p{Nd}++).*", "$1")) : 0;
    }

    /** The first count above zero in these columns, for a row whose quantity has no header. */
    static @Nullable Double firstIn(Sheet.Row row, IntPredicate columns) {
        return IntStream.range(0, row.cells().size())
                .filter(columns)
                .mapToObj(column -> (double) whole(row.cell(column).text()))
                .filter(count -> count > 0)
                .findFirst()
                .orElse(null);
    }

    static boolean isMeasure(String unit) {
        return MEASURE.matcher(unit).matches();
    }

    static boolean isPieceUnit(String text) {
        return PIECE.matcher(text).matches();
    }

    /** Whether a cell looks like a count, for judging rows and columns. */
    static boolean isCount(String text) {
        String figure = figure(text);
        return figure != null && WHOLE.matcher(figure).matches();
    }

    static @Nullable Double pieces(Sheet.Cell cell, Decimals decimals) {
        String figure = figure(cell.text());
        if (figure == null) {
            return null;
        }
        try {
            // SAP writes four pieces as 4,000 or 4.000; no machine has thousands of one bearing, and the fewer is the
            // safer.
            Quantity count = Quantity.parse(
                    figure.strip().replaceFirst("^(\\d{1,3})[.,]000$", "$1"), cell.exact() ? Decimals.PLAIN : decimals);
            return count.number() == Math.rint(count.number()) && count.unit().isEmpty()
                    ? Double.valueOf(count.number())
                    : null;
        } catch (ValueException e) {
            return null;
        }
    }

    static @Nullable Counted inName(String text) {
        Matcher leading = LEADING.matcher(text);
        if (leading.matches()) {
            return new Counted(Integer.parseInt(leading.group(1)), leading.group(2));
        }
        Matcher bare = BEFORE_CODE.matcher(text);
        if (bare.matches() && Codes.mayBeBearing(List.of(bare.group(3)))) {
            return new Counted(Integer.parseInt(bare.group(1)), bare.group(2));
        }
        if (text.length() > LONGEST_NAME) {
            return null;
        }
        String unmarked = FOOTNOTE.matcher(text).replaceFirst("");
        for (Pattern form : TRAILING) {
            Matcher trailing = form.matcher(unmarked);
            if (trailing.matches()) {
                return new Counted(Integer.parseInt(trailing.group(2)), trailing.group(1));
            }
        }
        return null;
    }

    private static @Nullable String figure(String text) {
        if (text.isEmpty() || text.length() > 30) {
            return null;
        }
        Matcher remarked = REMARKED.matcher(text);
        if (remarked.matches() && Heading.ofPacks(remarked.group(2))) {
            return remarked.group(1);
        }
        // Full-width digits are digits, but a footnote's raised one is not.
        Matcher cell = CELL.matcher(
                text.chars().anyMatch(c -> c >= '０' && c <= '９')
                        ? Normalizer.normalize(text, Normalizer.Form.NFKC)
                        : text);
        return cell.matches() ? cell.group(1) : null;
    }
}
