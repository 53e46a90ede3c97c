package io.guidewright.catalog.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A run of letters and digits in upper case.
 *
 * @param before what separates it from the previous word: a space, a hyphen (also for +), or another character
 */
public record CodeToken(String text, char before) {
    private static final Pattern MARKS = Pattern.compile("(\\p{M})\\p{M}++");

    public static List<CodeToken> split(String text) {
        String plain = isAscii(text) ? text : Normalizer.normalize(firstOfEachRunOfMarks(text), Normalizer.Form.NFKC);
        List<CodeToken> words = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        char gap = '^';
        for (int i = 0; i <= plain.length(); i++) {
            char c = i < plain.length() ? plain.charAt(i) : ' ';
            if (Character.isLetterOrDigit(c)) {
                run.append(Character.toUpperCase(c));
            } else if (Character.getType(c) != Character.FORMAT) {
                if (!run.isEmpty()) {
                    words.add(new CodeToken(run.toString(), gap));
                    run.setLength(0);
                    gap = separator(c);
                } else if (gap == ' ' || gap == '-') {
                    // A dash with spaces around it sets words apart; it does not join them.
                    gap = separator(c) == '-' ? ' ' : separator(c);
                }
            }
        }
        return words;
    }

    /** The letters and digits alone, in upper case. */
    public static String squeeze(String text) {
        StringBuilder out = new StringBuilder();
        for (CodeToken word : split(text)) {
            out.append(word.text);
        }
        return out.toString();
    }

    /** Whether it could go on with the part number before it. */
    public boolean continues() {
        return before == ' ' || before == '-';
    }

    public boolean startsWithDigit() {
        return isDigit(text.charAt(0));
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Where the digits, or else the other characters, that start at {@code from} end. */
    public static int endOfRun(String text, int from, boolean digits) {
        int end = from;
        while (end < text.length() && isDigit(text.charAt(end)) == digits) {
            end++;
        }
        return end;
    }

    private static char separator(char c) {
        if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
            return ' ';
        }
        return c == '+' || c == '_' || c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION ? '-' : c;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    /** A run of combining marks takes quadratic time to normalise, and to search for a word's edge. */
    public static String firstOfEachRunOfMarks(String text) {
        return MARKS.matcher(text).replaceAll("$1");
    }
}
