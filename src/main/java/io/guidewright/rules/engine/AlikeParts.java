package io.guidewright.rules.engine;

import io.guidewright.rules.facts.Bearing;
import io.guidewright.rules.session.Judgement;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the main rules said of each set of facts. Most catalogue parts are forms of one block, high or low, flanged or
 * square, and give the same facts but for their name, which no main rule reads. Any other difference is judged afresh.
 */
final class AlikeParts {
    /** Read by reflection, since a record's own {@code equals} is generated at its first use, which is slow. */
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Field field : type.getDeclaredFields()) {
                boolean partName = type == Bearing.class && field.getName().equals("part");
                if (!partName && !Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    fields.add(field);
                }
            }
            return fields;
        }
    };

    private final Map<List<@Nullable Object>, Judgement> judged = new ConcurrentHashMap<>();

    Judgement judge(List<Object> facts, Supplier<Judgement> afresh) {
        List<@Nullable Object> values = new ArrayList<>(200);
        addValues(facts, values);
        Judgement judgement = judged.get(values);
        if (judgement == null) {
            judgement = afresh.get();
            judged.put(values, judgement);
        }
        return new Judgement(new ArrayList<>(judgement.outcomes()), judgement.applying());
    }

    private static void addValues(@Nullable Object value, List<@Nullable Object> values) {
        if (value instanceof Record) {
            values.add(value.getClass());
            for (Field field : FIELDS.get(value.getClass())) {
                addValues(read(field, value), values);
            }
        } else if (value instanceof List<?> items) {
            values.add(items.size());
            for (Object item : items) {
                addValues(item, values);
            }
        } else {
            values.add(value);
        }
    }

    private static @Nullable Object read(Field field, Object fact) {
        try {
            return field.get(fact);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
