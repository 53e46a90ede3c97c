package io.guidewright.bom.read;

import static java.util.stream.Collectors.toSet;

import io.guidewright.files.sheet.Page;
import io.guidewright.files.sheet.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** The lines of a page that list parts, such as {@code - 4x LM8UU}. */
final class Lists {
    static final Layout LAYOUT = new Layout(List.of(), List.of(0), -1, List.of());

    private Lists() {}

    /**
     * Each list, since two may be variants or translations. Any other line ends one, as a heading or "Variant B:" does.
     */
    static List<Section> of(Page page) {
        Set<Sheet.Row> listed = listed(page);
        List<Section> lists = new ArrayList<>();
        boolean inList = false;
        for (Sheet.Row row : page.prose().rows()) {
            if (listed.contains(row)) {
                if (!inList) {
                    lists.add(new Section(page.prose(), List.of(), List.of(), List.of(), List.of(), new ArrayList<>()));
                }
                lists.get(lists.size() - 1).rows().add(row);
            }
            inList = listed.contains(row);
        }
        return lists;
    }

    /**
     * The lines with a count, and the other items of their lists, which may name a bearing in words. An item with a code
     * and no count is left out, to be searched as other text is.
     */
    private static Set<Sheet.Row> listed(Page page) {
        Set<Integer> items = items(page);
        List<Sheet.Row> all = page.prose().rows();
        Set<Sheet.Row> rows = Collections.newSetFromMap(new IdentityHashMap<>());
        int start = 0;
        while (start < all.size()) {
            int end = start + 1;
            while (end < all.size()
                    && items.contains(all.get(start).number())
                    && items.contains(all.get(end).number())) {
                end++;
            }
            List<Sheet.Row> list = all.subList(start, end);
            if (list.stream().anyMatch(Lists::isCounted)) {
                list.stream()
                        .filter(row -> isCounted(row) || !Codes.mayBeBearing(row.texts()))
                        .forEach(rows::add);
            }
            start = end;
        }
        return rows;
    }

    /** The numbers of the lines that are items of a list. */
    static Set<Integer> items(Page page) {
        return page.outline().stream()
                .filter(Page.Title::isItem)
                .map(Page.Title::line)
                .collect(toSet());
    }

    static boolean isCounted(Sheet.Row row) {
        return row.texts().stream().anyMatch(text -> Counts.inName(text) != null);
    }
}
