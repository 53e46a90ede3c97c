package io.guidewright.bom.check;

import io.guidewright.bom.Vocabulary;
import io.guidewright.bom.check.BomWords.Role;
import io.guidewright.bom.check.BomWords.Term;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How many blocks or bushes a line buys, from its quantity and the counts in its text. The two ends differ where the
 * quantity may count packs or pieces. Both are NaN where the quantity is missing.
 */
record LineCount(double least, double most) {
    static final LineCount NONE = new LineCount(0, 0);

    // These read an outline, in which each phrase is a sign: B block or bush, R rail or shaft, A accessory, K pack,
    // P pieces, + with. All else is in lower case.
    private static final String NUMBER = "(?<![\\w.,/=-])(\\d{1,3})";
    private static final String CODE = "[a-z]{2,5} ?\\d";
    private static final Pattern BLOCKS = Pattern.compile(
            "(?:^|[,(:]|mm) *+([1-8]) *+(?:[xP] *+)?B|^ *+(\\d\\d?) *+(?:[xP] *+)?(?:[a-z]{2}\\w*+ *+){0,3}B");
    private static final Pattern ADDED = Pattern.compile("^ *+(\\d\\d?) *+(?:[xP] *+)?(?:" + CODE + "|B)");
    private static final Pattern PACK =
            Pattern.compile("K *+(\\d{1,3})(?![\\d.]| *+(?:mm|x))|" + NUMBER + "[ -]*+(?:P[ /]*+)?K");
    private static final Pattern PIECES =
            Pattern.compile(NUMBER + " *+P|(?:^|, )(\\d\\d?) *+x *+(?=[a-zB])(?!m\\d)|(?:uu|B|" + CODE
                    + "{1,2}[a-z]{1,2}) *+\\(?x *+(1?\\d) *+(?=[,)]|$)");
    private static final Pattern NAMES_BEARING = Pattern.compile("B|" + CODE);
    private static final Pattern IN_BRACKETS = Pattern.compile("(?i)(s?)(?<! ) *+\\(([2-9]|[1-9]\\d)\\)");
    private static final List<String> PLURALS = Vocabulary.words("plural-bearing");
    private static final Set<Integer> USUAL_PACKS = Set.of(4, 5, 6, 8, 10, 12, 20);

    /** @param blocks those that the ordering code itself holds */
    static LineCount of(double quantity, int blocks, List<BomCell> cells) {
        if (blocks > 1) {
            return new LineCount(quantity * blocks, quantity * blocks);
        }
        String outline =
                String.join(", ", cells.stream().map(LineCount::outline).toList());
        String[] parts = outline.split("\\+", -1);
        int lot = 0;
        boolean packed = false;
        for (int i = parts.length - 1; i >= 0; i--) {
            String part = parts[i].strip();
            boolean rail = part.contains("R") && !part.contains("B");
            if (part.contains("A") && !part.contains("B")) {
                continue;
            }
            // The blocks of a kit, or those on each rail.
            int held = i > 0 && !rail ? Math.max(find(ADDED, part), find(BLOCKS, part)) : 0;
            held = held == 0 && i == 0 && part.contains("R") ? find(BLOCKS, part.substring(part.indexOf('R'))) : held;
            held = held == 0 && parts.length > 1 && !rail && part.contains("B") ? find(PIECES, part) : held;
            if (held > 0) {
                return new LineCount(quantity * held, quantity * held);
            }
            if (lot == 0
                    && i == 0
                    && (parts.length == 1 || !rail || namesBlockType(part))
                    && NAMES_BEARING.matcher(part).find()) {
                packed = find(PACK, part) > 0;
                lot = find(packed ? PACK : PIECES, part);
            }
        }
        if (lot == 0 && !outline.contains("R")) {
            return withNumberInBrackets(quantity, cells);
        }
        // "4 x LM8UU" beside a quantity of 4 says the same thing twice.
        return lot == 0 || (lot == quantity && !packed)
                ? new LineCount(quantity, quantity)
                : new LineCount(Math.max(quantity, lot), quantity * lot);
    }

    /** "LM8UU (4)" is a pack. The number may also be the size, a footnote, or the counter of a copy in CAD. */
    private static LineCount withNumberInBrackets(double quantity, List<BomCell> cells) {
        String text = String.join(", ", cells.stream().map(BomCell::subject).toList());
        Matcher found = IN_BRACKETS.matcher(text);
        int number = found.find() ? Integer.parseInt(found.group(2)) : 1;
        boolean size = Pattern.compile("(?i)[a-z]{2}[ -]?" + number + "(?!\\d)")
                .matcher(text)
                .find();
        if (number == 1 || number == quantity || (quantity != 1 && (size || !USUAL_PACKS.contains(number)))) {
            return new LineCount(quantity, quantity);
        }
        boolean plural = !found.group(1).isEmpty();
        boolean pack = quantity == 1 && USUAL_PACKS.contains(number) && (plural || !size);
        return new LineCount(pack ? number : quantity, quantity * number);
    }

    /** One "LM8UU bearings" is a pack or a set, of a size that is not given. */
    LineCount orAPack(List<BomCell> cells) {
        return most == 1 && cells.stream().anyMatch(LineCount::isPlural)
                ? new LineCount(least, Double.POSITIVE_INFINITY)
                : this;
    }

    private static boolean isPlural(BomCell cell) {
        return BearingCodes.model(cell.subject()) != null
                && cell.terms().stream()
                        .filter(term -> term.role().isBearing())
                        .map(term -> cell.subject().substring(term.start(), term.end()))
                        .anyMatch(word -> PLURALS.stream().anyMatch(word::equalsIgnoreCase));
    }

    private static boolean namesBlockType(String part) {
        return Pattern.compile(CODE + "{1,2}[a-z]").matcher(part).find();
    }

    private static int find(Pattern pattern, String outline) {
        Matcher found = pattern.matcher(outline);
        if (found.find()) {
            for (int group = 1; group <= found.groupCount(); group++) {
                if (found.group(group) != null) {
                    return Integer.parseInt(found.group(group));
                }
            }
        }
        return 0;
    }

    private static String outline(BomCell cell) {
        StringBuilder out = new StringBuilder();
        cell.subject().chars().forEach(c -> out.append(c == '×' || c == '*' ? 'x' : Character.toLowerCase((char) c)));
        for (int i = cell.terms().size() - 1; i >= 0; i--) {
            Term term = cell.terms().get(i);
            if (!term.role().isRemark()) {
                out.replace(term.start(), term.end(), sign(term.role()));
            }
        }
        return out.toString().strip();
    }

    private static String sign(Role role) {
        return switch (role) {
            case LINEAR_BEARING, BLOCK, BUSH -> "B";
            case RAIL, LINEAR_RAIL, SHAFT -> "R";
            case ACCESSORY, LEADING_ACCESSORY -> "A";
            case PACK -> "K";
            case PIECES -> "P";
            case WITH -> "+";
            case ONE -> "1";
            case TWO -> "2";
            case THREE -> "3";
            case FOUR -> "4";
            case LINEAR, GUIDE, OF -> " ";
            default -> "~";
        };
    }

    LineCount plus(LineCount other) {
        return new LineCount(least + other.least, most + other.most);
    }
}
