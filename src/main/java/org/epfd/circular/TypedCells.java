package org.epfd.circular;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.epfd.text.Cells;
import org.epfd.text.Spellings;
import org.jspecify.annotations.Nullable;

/** A row of a database, whose values have types of their own, though not always the expected ones. */
public record TypedCells(String place, Map<String, Object> values) implements Cells {

    static TypedCells of(String place, Map<String, ?> row) {
        Map<String, Object> values = new HashMap<>();
        row.forEach((column, value) -> {
            if (value != null) {
                values.put(column.strip().toLowerCase(Locale.ROOT), value);
            }
        });
        return new TypedCells(place, values);
    }

    @Override
    public @Nullable String text(String column) {
        String text = Objects.toString(values.get(column), "").strip();
        return text.isEmpty() ? null : text;
    }

    /** By way of the shortest decimal, so that the 32-bit 97.6 does not become 97.5999984741211. */
    @Override
    public @Nullable Double number(String column) {
        Object value = values.get(column);
        String text = value instanceof Float single && Float.isFinite(single) ? shortest(single) : text(column);
        return text == null ? null : Spellings.number(text);
    }

    private static String shortest(float value) {
        return IntStream.rangeClosed(1, 9)
                .mapToObj(digits -> new BigDecimal(value, new MathContext(digits)))
                .filter(decimal -> decimal.floatValue() == value)
                .findFirst()
                .orElseThrow()
                .toString();
    }

    @Override
    public @Nullable LocalDate date(String column) {
        String text = text(column);
        return text == null ? null : Spellings.date(text);
    }
}
