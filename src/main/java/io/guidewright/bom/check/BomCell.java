package io.guidewright.bom.check;

import io.guidewright.bom.check.BomWords.Role;
import io.guidewright.bom.check.BomWords.Term;
import io.guidewright.catalog.table.CodeToken;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the words of one cell say that the line buys.
 *
 * @param whole the text without links, and with its codes set apart from other scripts
 * @param subject that without what it only refers to: "Shaft for LM12UU" is a shaft, and "replaces LM12UU" is none
 * @param terms those of the subject
 * @param head its main noun: the spacer of "rail spacer", the block of "patin de guidage"
 * @param bare whether it says that no block comes with it
 * @param linear whether it speaks of linear motion or of a rail anywhere
 */
record BomCell(
        String whole,
        String subject,
        List<Term> terms,
        @Nullable Term head,
        boolean bare,
        boolean linear) {
    private static final int LONGEST = 2000;
    private static final Pattern LINK = Pattern.compile("(?i)(?:https?://|www\\.)[^\\s)]*+");
    private static final String OTHER_SCRIPT = "[\\p{IsCyrillic}\\p{IsHangul}" + BomWords.UNSPACED + "]";
    private static final Pattern SCRIPT_CHANGE =
            Pattern.compile("(?<=[A-Za-z\\d])(?=" + OTHER_SCRIPT + ")|(?<=" + OTHER_SCRIPT + ")(?=[A-Za-z\\d])");
    private static final Pattern WORD_AFTER_SEALS = Pattern.compile("(?<=\\d[Ll]?(?:UU|uu))(?=[A-Za-z][a-z]{3})");
    private static final Pattern CLAUSE_END = Pattern.compile("[;()\\[\\]+:、。]|,(?!\\d)| - ");
    private static final String CODE = "[A-Za-z]{2,5}[ -]?\\d\\w*+";
    private static final Pattern ENDS_NEAR_CODE =
            Pattern.compile(CODE + "[\\s_-]*+(?:\\d{4}[\\s_-]++)?(?:\\p{L}++[\\s_-]*+)?\\.?$");
    private static final Pattern STARTS_WITH_CODE = Pattern.compile("[\\s_,-]*+" + CODE);
    private static final String PLAIN_BUSH = "(?i)\\b[a-z]{2,4}+ ?\\d\\d?[ -]?UU";
    private static final Pattern ENDS_WITH_PLAIN_BUSH = Pattern.compile(PLAIN_BUSH + "[\\s,(-]*+$");
    private static final Pattern STARTS_WITH_PLAIN_BUSH = Pattern.compile("\\s*+" + PLAIN_BUSH);
    private static final Pattern ENDS_WITH_LENGTH = Pattern.compile("\\d ?\\p{L}{0,2}+\\s*+$");
    private static final Pattern ONE_WORD_AT_MOST = Pattern.compile("[\\s_-]*+\\p{L}*+[\\s_-]*+");

    static BomCell of(String text, BomWords words) {
        String plain = Normalizer.normalize(CodeToken.firstOfEachRunOfMarks(text), Normalizer.Form.NFKC);
        plain = WORD_AFTER_SEALS.matcher(plain).replaceAll(" ");
        String whole =
                SCRIPT_CHANGE.matcher(LINK.matcher(plain).replaceAll(" ")).replaceAll(" ");
        if (whole.length() > LONGEST) {
            // Prose, in which only codes are looked for.
            return new BomCell(whole, whole, List.of(), null, false, false);
        }
        List<Term> all = withMadeBlocksAsParts(whole, words.in(whole));
        StringBuilder kept = new StringBuilder(whole);
        boolean bare = false;
        for (int i = 0; i < all.size(); i++) {
            Term term = all.get(i);
            List<Term> rest = all.subList(i + 1, all.size());
            // A bearing keeps what follows "for", since "Bushing for 12 mm shaft LM12UU" names its code there.
            Term before = term.role() == Role.FOR ? head(whole, all.subList(0, i)) : null;
            if (term.role() == Role.COMPARISON
                    || term.role() == Role.WITHOUT
                    || (term.role() == Role.FOR
                            && (before == null || !before.role().isBearing()))) {
                int end = endOfClause(whole, term, rest);
                bare |= term.role() == Role.WITHOUT
                        && rest.stream()
                                .anyMatch(next ->
                                        next.start() < end && next.role().isBearing());
                kept.replace(term.start(), end, " ".repeat(end - term.start()));
            } else if (term.role() == Role.FOR_AFTER && refersOnlyAfter(head(whole, rest))) {
                kept.replace(0, term.end(), " ".repeat(term.end()));
            } else if (term.role() == Role.ONLY) {
                bare |= (i > 0 && all.get(i - 1).role().isRail())
                        || (!rest.isEmpty() && rest.get(0).role().isRail());
            }
        }
        String subject = kept.toString();
        List<Term> terms =
                all.stream().filter(term -> subject.charAt(term.start()) != ' ').toList();
        boolean linear = BearingCodes.namesABareSeries(subject)
                || all.stream()
                        .anyMatch(term -> term.role() == Role.LINEAR
                                || term.role() == Role.LINEAR_RAIL
                                || term.role() == Role.STAGE);
        Term head = head(subject, terms);
        boolean onRail = head != null
                && head.role() == Role.BLOCK
                && all.stream().anyMatch(term -> term.role().isRail() || term.role() == Role.GUIDE);
        return new BomCell(whole, subject, terms, head, bare, linear || onRail);
    }

    /** A "printed carriage" or a "carriage, PETG" is a part like any holder; a "carriage for the printed head" is not. */
    private static List<Term> withMadeBlocksAsParts(String text, List<Term> terms) {
        Term head = head(text, terms);
        if (head == null || head.role() != Role.BLOCK) {
            return terms;
        }
        boolean made = terms.stream()
                .takeWhile(term -> term.role() != Role.WITH && term.role() != Role.FOR && term.role() != Role.ON)
                .filter(term -> term.role() == Role.MADE)
                .anyMatch(term -> term.start() < head.start()
                        ? !CLAUSE_END
                                .matcher(text.substring(term.end(), head.start()))
                                .find()
                        : text.substring(term.end()).codePoints().noneMatch(Character::isLetter));
        return made
                ? terms.stream()
                        .map(term -> term.role() == Role.BLOCK && term.start() <= head.start()
                                ? new Term(Role.ACCESSORY, term.start(), term.end())
                                : term)
                        .toList()
                : terms;
    }

    private static boolean refersOnlyAfter(@Nullable Term after) {
        return after != null && !after.role().isBearing();
    }

    private static int endOfClause(String text, Term from, List<Term> rest) {
        Matcher mark = CLAUSE_END.matcher(text);
        int end = mark.find(from.end()) ? mark.start() : text.length();
        return rest.stream()
                .filter(term -> term.role() == Role.WITH && term.start() < end)
                .mapToInt(Term::start)
                .findFirst()
                .orElse(end);
    }

    /** Of the first run of nouns, the last; in Russian and the Romance languages, the first. */
    private static @Nullable Term head(String text, List<Term> terms) {
        Term head = null;
        for (Term term : terms) {
            Role role = term.role();
            if (role == Role.WITH || (head != null && (role == Role.OF || role == Role.FOR))) {
                break;
            }
            if (role.isNoun()) {
                if (head != null
                        && CLAUSE_END
                                .matcher(text.substring(head.end(), term.start()))
                                .find()) {
                    break;
                }
                head = head == null || takesOver(text, head, term) ? term : head;
            }
        }
        return head;
    }

    private static boolean takesOver(String text, Term head, Term next) {
        Role role = head.role();
        if (role == Role.LEADING_ACCESSORY) {
            return false;
        }
        if (next.role().isRail() || next.role() == Role.GUIDE) {
            return role != Role.BLOCK
                    && role != Role.STAGE
                    && role != Role.SHAFT
                    && (role != Role.LINEAR_BEARING || next.role().isRail());
        }
        if (next.role() == Role.SHAFT && (role.isBearing() || role == Role.STAGE)) {
            // "Linear bearing 8 mm shaft" is a bearing, and "linear bearing shaft" is not.
            return text.substring(head.end(), next.start()).isBlank();
        }
        boolean russian = Character.UnicodeScript.of(text.charAt(head.start())) == Character.UnicodeScript.CYRILLIC;
        return !russian || role.isRail();
    }

    boolean is(Predicate<Role> kind) {
        return head != null && kind.test(head.role());
    }

    boolean isAccessoryOrShaft() {
        return is(role -> role.isAccessory() || role == Role.SHAFT);
    }

    boolean has(Predicate<Role> kind) {
        return terms.stream().map(Term::role).anyMatch(kind);
    }

    /** Whether the words alone name a linear bearing, or something that comes with one. */
    boolean hintsAtABearing() {
        if (is(role -> role == Role.STAGE)) {
            return true;
        }
        if (head != null && !head.role().isBearing()) {
            return terms.stream()
                    .dropWhile(term -> term.role() != Role.WITH)
                    .anyMatch(term -> term.role() == Role.LINEAR_BEARING
                            || term.role() == Role.STAGE
                            || (linear && term.role().isBearing()));
        }
        return has(role -> role == Role.LINEAR_BEARING) || (linear && has(Role::isBearing));
    }

    /** A shaft, an extrusion or a DIN rail; but not a rail that only sits on an extrusion, or comes with slot nuts. */
    boolean isPlainRail() {
        return is(role -> role == Role.SHAFT)
                || terms.stream()
                        .takeWhile(term -> term.role() != Role.ON && term.role() != Role.WITH)
                        .anyMatch(term -> term.role() == Role.PLAIN_RAIL);
    }

    boolean isLinearBearingHousing() {
        return is(role -> role == Role.HOUSING)
                && (has(role -> role == Role.LINEAR_BEARING)
                        || (has(role -> role == Role.LINEAR) && has(role -> role == Role.BUSH)));
    }

    /** As in "LM8UU long", which is an LM8LUU; "24 mm long LM8UU" only gives its length. */
    boolean callsAPlainBushLong() {
        return terms.stream().filter(term -> term.role() == Role.LONG).anyMatch(term -> {
            String before = subject.substring(0, term.start());
            return ENDS_WITH_PLAIN_BUSH.matcher(before).find()
                    || (STARTS_WITH_PLAIN_BUSH
                                    .matcher(subject.substring(term.end()))
                                    .lookingAt()
                            && !ENDS_WITH_LENGTH.matcher(before).find());
        });
    }

    /** Such as "PETG" or "3D printed" in a cell of its own. */
    boolean namesOnlyHowItIsMade() {
        return head == null && has(role -> role == Role.MADE) && !has(role -> role == Role.BOUGHT);
    }

    /** Whether "and" stands right before the main noun, as in "LM8UU and holder". */
    boolean isListedAfterAnother() {
        Term noun = head;
        return noun != null
                && (subject.substring(0, noun.start()).stripTrailing().endsWith("&")
                        || terms.stream()
                                .anyMatch(term -> term.role() == Role.AND
                                        && term.end() <= noun.start()
                                        && subject.substring(term.end(), noun.start())
                                                .isBlank()
                                        && terms.stream()
                                                .noneMatch(first ->
                                                        first.role().isAccessory() && first.start() < term.start())));
    }

    /** The subject with these words blanked. */
    String without(Predicate<Role> kind) {
        StringBuilder rest = new StringBuilder(subject);
        terms.stream()
                .filter(term -> kind.test(term.role()))
                .forEach(term -> rest.replace(term.start(), term.end(), " ".repeat(term.end() - term.start())));
        return rest.toString();
    }

    /** What comes with the main noun: all that follows "with" or a plus sign. */
    String additions() {
        int from = head == null ? 0 : head.end();
        int plus = subject.indexOf('+', from);
        int with = terms.stream()
                .filter(term -> term.role() == Role.WITH && term.start() >= from)
                .mapToInt(Term::start)
                .findFirst()
                .orElse(subject.length());
        return subject.substring(plus < 0 ? with : Math.min(plus, with));
    }

    /** Whether the main noun stands right by a code or a bearing's name, as in "LM8UU holder", and nothing gainsays it. */
    boolean isNamedAfterABearing() {
        Term noun = head;
        if (noun == null
                || terms.stream().anyMatch(term -> term.role() == Role.DOUBT && term.end() + 1 == noun.start())) {
            return false;
        }
        List<Term> bearings =
                terms.stream().filter(term -> term.role().isBearing()).toList();
        if (bearings.stream().anyMatch(term -> term.start() > noun.start())) {
            return noun.role() == Role.LEADING_ACCESSORY || has(role -> role == Role.OF);
        }
        return ENDS_NEAR_CODE.matcher(subject.substring(0, noun.start())).find()
                || STARTS_WITH_CODE.matcher(subject.substring(noun.end())).lookingAt()
                || bearings.stream()
                        .anyMatch(term -> ONE_WORD_AT_MOST
                                .matcher(subject.substring(term.end(), noun.start()))
                                .matches());
    }
}
