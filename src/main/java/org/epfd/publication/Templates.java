package org.epfd.publication;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Fills the pages' templates. Every value is escaped: no template has a way to insert markup. */
final class Templates {
    /** Near the start of every page. */
    static final String MARK = "<meta name=\"generator\" content=\"epfd\">";

    private static final Mustache.Compiler COMPILER =
            Mustache.compiler().emptyStringIsFalse(true).withLoader(name -> new StringReader(text(name)));

    private Templates() {}

    static String render(String name, Object model) {
        return COMPILER.compile(text(name)).execute(model);
    }

    private static String text(String name) {
        try (InputStream in = Templates.class.getResourceAsStream("/templates/" + name + ".mustache")) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
