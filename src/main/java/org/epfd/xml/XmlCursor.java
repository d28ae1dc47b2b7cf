package org.epfd.xml;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.text.Bytes;
import org.epfd.text.Encoding;
import org.jspecify.annotations.Nullable;

/** Walks an XML file element by element, binding only what it is asked to. It resolves no entity and reads no DTD. */
final class XmlCursor implements AutoCloseable {
    private static final JAXBContext CONTEXT = context();
    /** Far above any real table of one latitude, yet little enough to hold in memory. */
    private static final int MOST_BOUND_ELEMENTS = 600_000;

    private static final int MOST_TOKEN_CHARACTERS = 1 << 20;

    private static final int MOST_FAULTS = 20;

    private final String name;
    private final Reader text;
    private final XMLStreamReader reader;
    private final Unmarshaller unmarshaller;
    private final List<String> faults = new ArrayList<>();
    private int bound;
    private int charactersInToken;
    /** Binding leaves the reader on the event after the element, which {@link #nextChild} must not skip. */
    private boolean ahead;

    XmlCursor(String name, Bytes bytes) throws IOException, XMLStreamException, JAXBException {
        this.name = name;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        text = guarded(bytes);
        reader = new Normalised(factory.createXMLStreamReader(text));
        unmarshaller = CONTEXT.createUnmarshaller();
        unmarshaller.setEventHandler(event -> {
            throw fault(line(), event.getMessage().replace("{}", "").replace("uri:\"\", local:", ""));
        });
        unmarshaller.setListener(new Unmarshaller.Listener() {
            @Override
            public void beforeUnmarshal(Object target, Object parent) {
                if (target instanceof Elements.Located located) {
                    located.line = line();
                }
                if (++bound > MOST_BOUND_ELEMENTS) {
                    throw fault(
                            line(),
                            "a table has more than " + Numbers.grouped(MOST_BOUND_ELEMENTS)
                                    + " values, which is the limit");
                }
            }
        });
    }

    /** Only names may be outside ASCII, and they are not used, so a wrong guess at the code page does no harm. */
    private Reader guarded(Bytes bytes) throws IOException {
        BufferedReader decoded = Encoding.reader(bytes.open(), StandardCharsets.UTF_8);
        do {
            decoded.mark(1);
        } while (Character.isWhitespace(decoded.read()));
        decoded.reset();
        return new FilterReader(decoded) {
            @Override
            public int read(char[] buffer, int offset, int count) throws IOException {
                int read = super.read(buffer, offset, count);
                charactersInToken += read;
                if (charactersInToken > MOST_TOKEN_CHARACTERS) {
                    throw new BadInputException(name + ": more than " + Numbers.grouped(MOST_TOKEN_CHARACTERS)
                            + " characters between two elements");
                }
                return read;
            }
        };
    }

    private static JAXBContext context() {
        try {
            return JAXBContext.newInstance(
                    Elements.PfdTable.class,
                    Elements.EirpTable.class,
                    Elements.PointingTable.class,
                    Elements.MinExclude.class,
                    Elements.MinElev.class);
        } catch (JAXBException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Moves to the next element within the current one; false at its end. */
    boolean nextChild() throws XMLStreamException {
        int event = ahead ? reader.getEventType() : reader.next();
        ahead = false;
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            if (event == XMLStreamConstants.END_DOCUMENT) {
                return false;
            }
            if (event == XMLStreamConstants.DTD) {
                throw fault(line(), "a DOCTYPE is not accepted");
            }
            event = reader.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            depth += nextChild() ? 1 : -1;
        }
    }

    <T> T bind(Class<T> type) throws JAXBException {
        bound = 0;
        ahead = true;
        return unmarshaller.unmarshal(reader, type).getValue();
    }

    /** Of an element that holds nothing else. The cursor moves to its end. */
    String text() throws XMLStreamException {
        return reader.getElementText();
    }

    /** A value that may be spelt in two ways. If both are given they must agree. */
    @Nullable
    String either(int line, String what, @Nullable String one, @Nullable String other) {
        if (one != null
                && other != null
                && !one.equals(other)
                && number(line, what, one, -Double.MAX_VALUE, Double.MAX_VALUE)
                        != number(line, what, other, -Double.MAX_VALUE, Double.MAX_VALUE)) {
            throw fault(line, what + " is given twice, as " + one + " and as " + other);
        }
        return one != null ? one : other;
    }

    String element() {
        return reader.getLocalName();
    }

    Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String attribute = reader.getAttributeLocalName(i);
            attributes.merge(
                    attribute,
                    reader.getAttributeValue(i).strip(),
                    (first, second) -> either(line(), attribute, first, second));
        }
        return attributes;
    }

    int line() {
        return reader.getLocation().getLineNumber();
    }

    BadInputException fault(int line, String cause) {
        return new BadInputException(name + ", line " + line + ": " + cause);
    }

    /** Checks one bound element. A fault in it does not keep the rest of the file from being checked. */
    void checking(Runnable check) {
        try {
            check.run();
        } catch (BadInputException e) {
            faults.add(e.getMessage());
            if (faults.size() == MOST_FAULTS) {
                throwFaults();
            }
        }
    }

    void throwFaults() {
        BadInputException.throwIfAny(faults);
    }

    /** A finite decimal number within a range. */
    double number(int line, String what, @Nullable String value, double least, double most) {
        String digits = value == null ? "" : value.strip();
        if (digits.isEmpty()) {
            throw fault(line, what + " has no value");
        }
        double number;
        try {
            // Java would also take NaN, Infinity, hexadecimal, and a trailing f or d.
            boolean decimal =
                    digits.charAt(digits.length() - 1) <= '9' && digits.indexOf('x') < 0 && digits.indexOf('X') < 0;
            number = decimal ? Double.parseDouble(digits) : Double.NaN;
        } catch (NumberFormatException e) {
            number = Double.NaN;
        }
        if (Double.isNaN(number)) {
            throw fault(line, what + " is '" + digits + "', which is not a number");
        }
        if (number < least || number > most) {
            throw fault(
                    line, what + " is " + digits + ", outside " + Numbers.plain(least) + " to " + Numbers.plain(most));
        }
        return number + 0.0;
    }

    int integer(int line, String what, @Nullable String value, int least, int most) {
        double number = number(line, what, value, least, most);
        if (number != Math.rint(number)) {
            throw fault(line, what + " is " + value + ", which is not a whole number");
        }
        return (int) number;
    }

    /** A repeated key is refused: either value might be the one meant. */
    <T> void put(Map<Double, T> table, int line, String what, double key, T value) {
        if (table.put(key, value) != null) {
            throw fault(line, what + " " + Numbers.plain(key) + " is repeated");
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** Names in lower case and without a namespace: filed masks differ in both. */
    private final class Normalised extends StreamReaderDelegate {
        Normalised(XMLStreamReader reader) {
            super(reader);
        }

        @Override
        public int next() throws XMLStreamException {
            int event = super.next();
            if (event == START_ELEMENT || event == END_ELEMENT) {
                charactersInToken = 0;
            }
            return event;
        }

        @Override
        public String getLocalName() {
            return super.getLocalName().toLowerCase(Locale.ROOT);
        }

        @Override
        public String getNamespaceURI() {
            return "";
        }

        @Override
        public String getAttributeLocalName(int index) {
            return super.getAttributeLocalName(index).toLowerCase(Locale.ROOT);
        }
    }
}
