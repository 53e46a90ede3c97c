package io.guidewright.bom.check;

import io.guidewright.bom.Vocabulary;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the vocabulary's phrases in a text, whatever their case and accents. A star at either end of a word stands for
 * any letters. The longest phrase wins, so "ball screw" holds no ball.
 */
final class BomWords {
    /** What a phrase says. The vocabulary's role is {@code line-} and the name; of two equal phrases, the first holds. */
    enum Role {
        NEUTRAL,
        LINEAR_BEARING,
        /** A bought axis with a rolling guide inside. */
        STAGE,
        LINEAR_RAIL,
        PLAIN_RAIL,
        OTHER_GOODS,
        TUBE,
        /** What a hollow section is made of, or used for. */
        STOCK,
        ACCESSORY,
        /** An accessory that is named first: a screw by its type, or any in a language that puts the main noun there. */
        LEADING_ACCESSORY,
        HOUSING,
        SHAFT,
        RAIL,
        BLOCK,
        BUSH,
        GUIDE,
        LINEAR,
        /** A firm that is known for its profile rails. */
        MAKER,
        BOUGHT,
        MADE,
        /** Where in the machine a part sits. */
        AXIS,
        LONG,
        /** Such as the "wide" of "wide carriage". */
        VARIANT,
        AND,
        ON,
        WITH,
        WITHOUT,
        ONLY,
        FOR,
        /** As FOR, but after what it fits, as in Chinese and Japanese. */
        FOR_AFTER,
        OF,
        COMPARISON,
        /** Leaves open whether a code is what is bought: "or", "not". */
        DOUBT,
        /** Asks for further pieces: "also", "extra". */
        MORE,
        PACK,
        PIECES,
        ONE,
        TWO,
        THREE,
        FOUR;

        boolean isBearing() {
            return this == LINEAR_BEARING || this == BLOCK || this == BUSH || this == GUIDE;
        }

        boolean isRail() {
            return this == RAIL || this == LINEAR_RAIL;
        }

        boolean isAccessory() {
            return this == ACCESSORY || this == LEADING_ACCESSORY || this == HOUSING;
        }

        /** Whether it only describes a part, and has no bearing on the counts around it. */
        boolean isRemark() {
            return switch (this) {
                case TUBE, STOCK, MAKER, BOUGHT, MADE, AXIS, LONG, VARIANT, AND, ON, DOUBT, MORE -> true;
                default -> false;
            };
        }

        boolean isNoun() {
            return isBearing() || isRail() || isAccessory() || this == SHAFT || this == STAGE;
        }
    }

    /** A phrase, and where it stands in the text. */
    record Term(Role role, int start, int end) {}

    private record Phrase(Role role, List<String> words, boolean exact) {}

    /** The scripts that have no spaces; each of their characters is taken as a word. */
    static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー";

    private static final Pattern WORD = Pattern.compile("[" + UNSPACED + "]|[\\p{L}*&&[^" + UNSPACED + "]]++|\\d++");
    private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");
    private static final List<Phrase> PHRASES = load();

    private final Map<String, List<Phrase>> byFirstWord = new HashMap<>();

    private static List<Phrase> load() {
        List<Phrase> phrases = new ArrayList<>();
        for (Role role : Role.values()) {
            for (String phrase : Vocabulary.words(
                    "line-" + role.name().toLowerCase(Locale.ROOT).replace('_', '-'))) {
                List<String> words =
                        WORD.matcher(phrase).results().map(BomWords::fold).toList();
                phrases.add(new Phrase(role, words, !phrase.contains("*")));
            }
        }
        phrases.sort(Comparator.comparingInt((Phrase phrase) -> -phrase.words().size())
                .thenComparing(phrase -> !phrase.exact()));
        return phrases;
    }

    private static String fold(MatchResult word) {
        return ACCENT.matcher(Normalizer.normalize(word.group().toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
    }

    List<Term> in(String text) {
        List<MatchResult> places =
                WORD.matcher(text.replace('*', ' ')).results().toList();
        List<String> words = places.stream().map(BomWords::fold).toList();
        List<Term> terms = new ArrayList<>();
        int at = 0;
        while (at < words.size()) {
            int length = 1;
            for (Phrase phrase : byFirstWord.computeIfAbsent(words.get(at), BomWords::startingWith)) {
                if (standsAt(phrase, words, at)) {
                    length = phrase.words().size();
                    terms.add(new Term(
                            phrase.role(),
                            places.get(at).start(),
                            places.get(at + length - 1).end()));
                    break;
                }
            }
            at += length;
        }
        return terms;
    }

    private static List<Phrase> startingWith(String word) {
        return PHRASES.stream()
                .filter(phrase -> fits(phrase.words().get(0), word))
                .toList();
    }

    private static boolean standsAt(Phrase phrase, List<String> words, int at) {
        return at + phrase.words().size() <= words.size()
                && IntStream.range(1, phrase.words().size())
                        .allMatch(i -> fits(phrase.words().get(i), words.get(at + i)));
    }

    private static boolean fits(String pattern, String word) {
        if (pattern.startsWith("*")) {
            return word.endsWith(pattern.substring(1));
        }
        return pattern.endsWith("*") ? word.regionMatches(0, pattern, 0, pattern.length() - 1) : word.equals(pattern);
    }
}
