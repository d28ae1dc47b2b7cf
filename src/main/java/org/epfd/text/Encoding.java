package org.epfd.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252. */
public final class Encoding {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private Encoding() {}

    /** Reads the text once to see whether it is valid UTF-8. */
    public static BufferedReader reader(Bytes bytes) throws IOException {
        return reader(bytes.open(), validUtf8(bytes) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
    }

    /** @param assumed unless the first two bytes show UTF-16 */
    public static BufferedReader reader(InputStream stream, Charset assumed) throws IOException {
        InputStream in = new BufferedInputStream(stream, 1 << 16);
        in.mark(2);
        int first = in.read();
        int second = in.read();
        in.reset();
        Charset charset = assumed;
        if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
            charset = StandardCharsets.UTF_16LE;
        } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
            charset = StandardCharsets.UTF_16BE;
        } else if (first == 0xEF && second == 0xBB) {
            charset = StandardCharsets.UTF_8;
        }
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset), 1 << 16);
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    private static boolean validUtf8(Bytes bytes) throws IOException {
        try (Reader reader = new InputStreamReader(bytes.open(), StandardCharsets.UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
