package org.epfd.report;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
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
