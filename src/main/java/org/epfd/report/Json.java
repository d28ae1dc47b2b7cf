package org.epfd.report;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;

/** A JSON object under construction. It is written with the streaming API alone, which starts in a tenth of the time. */
public final class Json {
    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    /** @param value a number, a boolean, a map, a collection, another object, null, or something to be shown as text */
    public Json put(String name, @Nullable Object value) {
        members.put(name, value);
        return this;
    }

    public Json putIfPresent(String name, @Nullable Object value) {
        return value == null ? this : put(name, value);
    }

    /** A line for each member that has a value, with the unit that ends its name set apart. Notes follow in full. */
    public void printFlat(PrintWriter out) {
        Map<String, String> units = Map.of(
                "deg", "degrees", "km", "km", "db", "dB", "dbi", "dBi", "khz", "kHz", "hours", "h", "percent", "%");
        TextTable table = new TextTable("quantity", "value", "unit");
        members.forEach((name, value) -> {
            int last = name.lastIndexOf('_');
            String unit = units.get(name.substring(last + 1));
            if (value != null && !name.equals("notes")) {
                String text = (value instanceof Collection<?> items ? items.stream() : Stream.of(value))
                        .map(item -> item instanceof Double number ? Numbers.fixed(number, 4) : String.valueOf(item))
                        .collect(Collectors.joining(", "));
                table.row((unit == null ? name : name.substring(0, last)).replace('_', ' '), text, unit);
            }
        });
        table.print(out, "");
        if (members.get("notes") instanceof Collection<?> notes) {
            notes.forEach(note -> out.println("Note: " + note));
        }
    }

    /** In ASCII, so that it survives any terminal's encoding. */
    public static String write(Object document) {
        StringWriter text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator out = factory.createGenerator(ObjectWriteContext.empty(), text)) {
            write(out, document);
        }
        return text.toString();
    }

    private static void write(JsonGenerator out, @Nullable Object value) {
        if (value == null) {
            out.writeNull();
        } else if (value instanceof Json json) {
            write(out, json.members);
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            map.forEach((name, member) -> write(out.writeName(String.valueOf(name)), member));
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            items.forEach(item -> write(out, item));
            out.writeEndArray();
        } else if (value instanceof Number number) {
            out.writeNumber(
                    new BigDecimal(number.toString()).stripTrailingZeros().toPlainString());
        } else if (value instanceof Boolean truth) {
            out.writeBoolean(truth);
        } else {
            out.writeString(value.toString());
        }
    }
}
