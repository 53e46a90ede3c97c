package io.guidewright.catalog.table;

import static java.util.Objects.requireNonNull;

import io.guidewright.design.Figure;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A line of a bundled table, split only when it is needed. Only its last cell may hold a comma. */
public final class CatalogRow {
    private final Map<String, Integer> header;
    private final String line;
    private volatile @Nullable List<String> cells;

    CatalogRow(Map<String, Integer> header, String line) {
        this.header = header;
        this.line = line;
    }

    public String line() {
        return line;
    }

    /** The first cell, without the cost of splitting the others. */
    public String name() {
        return line.substring(0, line.indexOf(','));
    }

    public String text(String column) {
        List<String> split = cells;
        if (split == null) {
            split = Arrays.asList(line.split(",", header.size()));
            cells = split;
        }
        return split.get(requireNonNull(header.get(column), column));
    }

    public List<String> words(String column) {
        String cell = text(column);
        return cell.isEmpty() ? List.of() : Arrays.asList(cell.split(" ", -1));
    }

    @Nullable
    public Double number(String column) {
        String cell = optional(column);
        return cell == null ? null : Double.valueOf(cell);
    }

    @Nullable
    public String optional(String column) {
        String cell = text(column);
        return cell.isEmpty() ? null : cell;
    }

    @Nullable
    public Integer count(String column) {
        String cell = optional(column);
        return cell == null ? null : Integer.valueOf(cell);
    }

    @Nullable
    public Boolean flag(String column) {
        String cell = optional(column);
        return cell == null ? null : Boolean.valueOf(cell.equals("yes"));
    }

    public <E extends Enum<E>> @Nullable E choice(String column, Class<E> type) {
        String cell = optional(column);
        return cell == null
                ? null
                : Enum.valueOf(type, cell.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Copies each of the columns that is not empty. */
    public void copy(Map<String, Figure> columns, Map<Figure, Double> figures) {
        for (Map.Entry<String, Figure> column : columns.entrySet()) {
            String cell = optional(column.getKey());
            if (cell != null) {
                figures.put(column.getValue(), Double.valueOf(cell));
            }
        }
    }
}
