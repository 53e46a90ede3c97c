package io.guidewright.files.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.guidewright.files.InputLimits;
import io.guidewright.files.Place;
import io.guidewright.files.Source;
import io.guidewright.files.TextDecoder;
import io.guidewright.files.UnreadableException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Markdown file. Rows are split here, since a renderer drops the cells past the last header, and with them perhaps
 * a part.
 */
public final class Markdown {
    private static final Pattern RULE = Pattern.compile("(?m)^(?=[ \\t:-]*+\\|)(?=[ \\t|:]*+-)[ \\t|:-]++$");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern ADDRESS = Pattern.compile(" {0,3}\\[[^\\]^]++\\]: *+\\S++ *+(\".*\")?");
    private static final Pattern MARKUP = Pattern.compile("[*_`\\[<&\\\\]");
    private static final Pattern STRUCK = Pattern.compile("~~|<(?:del|s|strike)>");
    private static final Pattern MARKER =
            Pattern.compile("(?:>[> \\t]*+)?(?:(#++)|[-*+>]|\\d++\\.)[ \\t]++(?:\\[.\\] )?");
    private static final Pattern BORDER = Pattern.compile("\\+[-=][-=+]++");
    private static final Pattern TABLE_TAG = Pattern.compile("(?i)(?<!`)<(/?)table\\b");
    private static final Pattern COMMENTED_PART = Pattern.compile("\\||<t[dr]|[A-Z]{2} ?\\d");
    private static final int LONGEST_PARSED = 4000;

    private final Parser parser = Parser.builder().enabledBlockTypes(Set.of()).build();
    private final List<String> lines;
    private final Page.Builder page;
    /** The HTML tables above this line only frame Markdown ones. */
    private int framedUntil;

    private Markdown(String source, List<String> lines) {
        this.lines = lines;
        page = new Page.Builder(source);
    }

    /** Null for a workbook, and for text that is not named as Markdown and has no table. */
    public static @Nullable Page read(Source source, byte[] bytes) throws UnreadableException {
        if (Sheets.isWorkbook(bytes) || !(isNamed(source) || hasRule(bytes) || hasHtmlTable(source, bytes))) {
            return null;
        }
        String text = TextDecoder.decode(source, bytes);
        InputLimits.refuseLongLines(source.name(), text);
        return new Markdown(source.name(), withoutComments(source, text).lines().toList()).page();
    }

    static boolean isNamed(Source source) {
        return Set.of("md", "markdown").contains(source.extension());
    }

    static boolean hasRule(byte[] bytes) {
        return RULE.matcher(latin(bytes)).find();
    }

    /** A cell of a CSV or TSV file may hold HTML too. */
    private static boolean hasHtmlTable(Source source, byte[] bytes) {
        return !source.extension().endsWith("sv") && latin(bytes).contains("\n<table");
    }

    private static String latin(byte[] bytes) {
        return new String(bytes, ISO_8859_1).replace("\0", "");
    }

    private Page page() throws UnreadableException {
        int i = 0;
        while (i < lines.size()) {
            int end = endOfHtmlTable(i);
            if (end > i) {
                page.addTable(page.rows.take());
                Html.add(page, String.join("\n", lines.subList(i, end)), i);
                i = end;
            } else {
                addLine(i++);
            }
        }
        page.addTable(page.rows.take());
        return page.build("Markdown");
    }

    /** The index of the line after the table that starts in this one; its own if none does. */
    private int endOfHtmlTable(int start) {
        String first = lines.get(start);
        if (start < framedUntil
                || first.strip().startsWith("|")
                || !TABLE_TAG.matcher(first).find()) {
            return start;
        }
        int end = start;
        int open = 0;
        do {
            Matcher tag = TABLE_TAG.matcher(lines.get(end++));
            while (tag.find()) {
                open += tag.group(1).isEmpty() ? 1 : -1;
            }
        } while (open > 0 && end < lines.size());
        if (lines.subList(start, end).stream()
                .anyMatch(line -> RULE.matcher(line).matches())) {
            framedUntil = end;
            return start;
        }
        return end;
    }

    private void addLine(int i) throws UnreadableException {
        String line = lines.get(i).strip();
        // A blank line between rows does not end the table, unless a new header follows.
        if (RULE.matcher(line).matches()
                || BORDER.matcher(line).matches()
                || (line.isEmpty() && continues(lines, i + 1))) {
            return;
        }
        if (line.contains("|")) {
            addRow(i, BAR.split(line.replaceAll("^\\||(?<!\\\\)\\|$", ""), InputLimits.COLUMNS + 1));
            return;
        }
        if (hasTabs(i) && (hasTabs(i - 1) || hasTabs(i + 1))) {
            addRow(i, lines.get(i).stripTrailing().split("\t", InputLimits.COLUMNS + 1));
            return;
        }
        page.addTable(page.rows.take());
        if (!ADDRESS.matcher(line).matches() && !line.matches("[=-]++")) {
            Matcher marker = MARKER.matcher(line);
            boolean marked = marker.lookingAt();
            page.addText(i + 1, marked ? level(i, marker) : level(i), cell(line.substring(marked ? marker.end() : 0)));
        }
    }

    private void addRow(int i, String[] cells) throws UnreadableException {
        page.rows.addAsTyped(i + 1, Arrays.stream(cells).map(this::cell).toList());
    }

    /** As rows have that were pasted from a spreadsheet; a list or a block of code has them only at its start. */
    private boolean hasTabs(int i) {
        String line = i < 0 || i >= lines.size() ? "" : lines.get(i).stripLeading();
        return line.contains("\t")
                && !line.contains("|")
                && !MARKER.matcher(line).lookingAt();
    }

    private int level(int i, Matcher marker) {
        String typed = lines.get(i);
        return marker.group(1) != null
                ? marker.group(1).length()
                : Page.ITEM + typed.length() - typed.stripLeading().length();
    }

    /** A line with no marker is a heading if it is underlined, or all bold. */
    private int level(int i) {
        String below = i + 1 < lines.size() ? lines.get(i + 1).strip() : "";
        if (below.matches("=++|--++")) {
            return below.startsWith("=") ? 1 : 2;
        }
        return lines.get(i).strip().matches("\\*\\*[^*]++\\*\\*:?") ? Page.BOLD : Page.PARAGRAPH;
    }

    private static boolean continues(List<String> lines, int next) {
        return next < lines.size()
                && lines.get(next).contains("|")
                && (next + 1 == lines.size()
                        || !RULE.matcher(lines.get(next + 1)).matches());
    }

    /** A row that is commented out is not bought. The line ends stay, so that rows keep their numbers. */
    private static String withoutComments(Source source, String text) {
        StringBuilder kept = new StringBuilder();
        int from = 0;
        boolean parts = false;
        int open = text.indexOf("<!--");
        while (open >= 0 && text.indexOf("-->", open) >= 0) {
            kept.append(text, from, open);
            from = text.indexOf("-->", open) + 3;
            parts |= COMMENTED_PART.matcher(text).region(open, from).find();
            kept.append(text.substring(open, from).replaceAll("[^\\n]++", ""));
            open = text.indexOf("<!--", from);
        }
        if (parts) {
            source.note(Place.NOWHERE, "what stands between <!-- and --> was not read");
        }
        return kept.append(text, from, text.length()).toString();
    }

    /** Spaces pad a Markdown cell, so only those that cannot break indent it. */
    private Sheet.Cell cell(String typed) {
        String text = typed.strip();
        if (text.length() <= LONGEST_PARSED && MARKUP.matcher(text).find()) {
            Words words = new Words();
            parser.parse(text).accept(words);
            text = words.text.toString().replaceFirst("^ ++", "");
        }
        return Cells.styled(
                Cells.text(text.replace("~~", "")), STRUCK.matcher(typed).find(), 0);
    }

    /** What a reader sees: no emphasis, picture, tag or link's address. */
    private static final class Words extends AbstractVisitor {
        final StringBuilder text = new StringBuilder();

        @Override
        public void visit(Text node) {
            text.append(node.getLiteral());
        }

        @Override
        public void visit(Code node) {
            text.append(node.getLiteral());
        }

        @Override
        public void visit(HtmlInline node) {
            text.append(' ');
        }

        @Override
        public void visit(Image node) {
            text.append(' ');
        }
    }
}
