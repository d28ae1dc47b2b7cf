package org.epfd.xml;

import jakarta.xml.bind.JAXBException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;
import javax.xml.stream.XMLStreamException;
import org.epfd.BadInputException;
import org.epfd.filing.FiledParameters;
import org.epfd.filing.MaskKind;
import org.epfd.geometry.Interval;
import org.epfd.internal.MachineFault;
import org.epfd.limits.Band;
import org.epfd.mask.ByLatitude;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.mask.PointingMask;
import org.epfd.text.Bytes;
import org.epfd.xml.internal.MaskTraits;

/** One XML file of masks or operating parameters. Its content says what it holds, never its name. */
public final class MaskXml {
    private static final double DEFAULT_BANDWIDTH_KHZ = 40;
    private static final Map<String, MaskKind> KINDS = Map.of(
            "pfd_mask", MaskKind.PFD,
            "eirp_mask_es", MaskKind.EARTH_STATION,
            "eirp_mask_ss", MaskKind.SATELLITE,
            "non_gso_operating_parameters", MaskKind.PARAMETERS);

    @FunctionalInterface
    private interface Reading<T> {
        T from(XmlCursor xml) throws XMLStreamException, JAXBException;
    }

    private final String name;
    private final Bytes bytes;

    public MaskXml(String name, Bytes bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    /** Empty for XML of some other kind. */
    public OptionalInt notice() {
        return read(
                xml -> xml.element().equals("satellite_system") ? OptionalInt.of(notice(xml)) : OptionalInt.empty());
    }

    /** Checks every value of the file, and lists what it holds. */
    public List<MaskHeader> check() {
        return read(xml -> {
            int notice = notice(xml);
            List<MaskHeader> headers = new ArrayList<>();
            while (xml.nextChild()) {
                headers.add(check(xml, notice));
            }
            if (headers.isEmpty() || xml.nextChild()) {
                throw xml.fault(xml.line(), "satellite_system holds no mask");
            }
            return headers;
        });
    }

    /** The tables of a pfd mask are read when they are first used. */
    public Mask mask(MaskHeader header) {
        if (header.kind() != MaskKind.PFD) {
            return find(
                    header.id(),
                    xml -> byPointing(xml)
                            ? new PointingMask(
                                    header.id(), header.bandwidthKhz(), new MaskTables(xml, true).pointings())
                            : new OffAxisMask(header.id(), header.bandwidthKhz(), new MaskTables(xml, true).eirp()));
        }
        return new PfdMask(
                header.id(),
                header.bandwidthKhz(),
                Objects.requireNonNull(header.form()),
                header.latitudesDeg(),
                () -> ByLatitude.nearest(find(header.id(), xml -> new MaskTables(xml, true).pfd())));
    }

    public MaskTraits traits(int id) {
        return find(id, MaskSurvey::of);
    }

    public FiledParameters parameters(int id) {
        return find(id, xml -> new ParameterXml(xml).read());
    }

    private static MaskHeader check(XmlCursor xml, int notice) throws XMLStreamException, JAXBException {
        int line = xml.line();
        MaskKind kind = KINDS.get(xml.element());
        if (kind == null) {
            throw xml.fault(
                    line,
                    "element " + xml.element() + " is none of " + String.join(", ", new TreeSet<>(KINDS.keySet())));
        }
        Map<String, String> header = xml.attributes();
        int id = id(xml);
        Band band = new Band(
                xml.number(line, "low_freq_mhz", header.get("low_freq_mhz"), 0, 1e7),
                xml.number(line, "high_freq_mhz", header.get("high_freq_mhz"), 0, 1e7));
        if (band.highMhz() <= band.lowMhz()) {
            throw xml.fault(line, "high_freq_mhz must be above low_freq_mhz");
        }
        double bandwidthKhz = header.containsKey("refbw_khz")
                ? xml.number(line, "refbw_khz", header.get("refbw_khz"), 0.001, 1e6)
                : DEFAULT_BANDWIDTH_KHZ;
        Integer stationId = header.containsKey("es_id")
                ? xml.integer(line, "ES_ID", header.get("es_id"), -1, Integer.MAX_VALUE)
                : null;
        if (kind == MaskKind.PARAMETERS) {
            new ParameterXml(xml).read();
            return new MaskHeader(notice, id, kind, band, bandwidthKhz, null, null, new Interval(-90, 90));
        }

        MaskTables tables = new MaskTables(xml, false);
        PfdMask.Form form = null;
        if (kind == MaskKind.PFD) {
            form = form(xml, header);
            tables.pfd();
        } else if (byPointing(xml)) {
            tables.pointings();
        } else {
            tables.eirp();
        }
        return new MaskHeader(notice, id, kind, band, bandwidthKhz, form, stationId, tables.latitudesDeg());
    }

    /** S.1503-4 gives an earth station's mask the format T, by off-axis angle, or A, by where it points. */
    private static boolean byPointing(XmlCursor xml) {
        String format = xml.attributes().getOrDefault("format", "T").toUpperCase(Locale.ROOT);
        if (!format.equals("T") && !(format.equals("A") && KINDS.get(xml.element()) == MaskKind.EARTH_STATION)) {
            throw xml.fault(xml.line(), "format '" + format + "' is not T or, for an earth station, A");
        }
        return format.equals("A");
    }

    /** Edition 3 marks an X mask only by its {@code b_name}. Axes in another order would be misread, so they are refused. */
    private static PfdMask.Form form(XmlCursor xml, Map<String, String> header) {
        String type = header.getOrDefault("type", "").toLowerCase(Locale.ROOT);
        String rows = header.getOrDefault("b_name", "").toLowerCase(Locale.ROOT);
        return switch (type + " " + rows) {
            case "alpha_deltalongitude alpha", "alpha_deltalongitude ", " alpha" -> PfdMask.Form.ALPHA;
            case "x_deltalongitude x", "x_deltalongitude ", "alpha_deltalongitude x", " x" -> PfdMask.Form.X;
            case "azimuth_elevation azimuth", "azimuth_elevation ", " azimuth" -> PfdMask.Form.AZIMUTH_ELEVATION;
            default ->
                throw xml.fault(
                        xml.line(),
                        "type '%s' with b_name '%s' is not alpha_deltaLongitude by alpha, X_deltaLongitude by X, or azimuth_elevation by azimuth"
                                .formatted(header.getOrDefault("type", ""), header.getOrDefault("b_name", "")));
        };
    }

    private static int notice(XmlCursor xml) {
        return xml.integer(xml.line(), "ntc_id", xml.attributes().get("ntc_id"), 1, Integer.MAX_VALUE);
    }

    private static int id(XmlCursor xml) {
        String attribute = KINDS.get(xml.element()) == MaskKind.PARAMETERS ? "param_id" : "mask_id";
        return xml.integer(xml.line(), attribute, xml.attributes().get(attribute), 0, Integer.MAX_VALUE);
    }

    private <T> T find(int id, Reading<T> reading) {
        return read(xml -> {
            while (xml.nextChild()) {
                if (id(xml) == id) {
                    return reading.from(xml);
                }
                xml.skip();
            }
            throw xml.fault(xml.line(), "there is no mask " + id);
        });
    }

    /** With the cursor on the root element. */
    private <T> T read(Reading<T> reading) {
        try (XmlCursor xml = new XmlCursor(name, bytes)) {
            xml.nextChild();
            return reading.from(xml);
        } catch (IOException | XMLStreamException | JAXBException e) {
            MachineFault.ruleOut(name, e);
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof XMLStreamException broken && broken.getLocation() != null) {
                    String message = String.valueOf(broken.getMessage()).replaceFirst("(?s).*Message: ", "");
                    throw new BadInputException(
                            name + ", line " + broken.getLocation().getLineNumber() + ": not well-formed XML: "
                                    + message,
                            e);
                }
            }
            throw new BadInputException(name + ": cannot be read as XML: " + e, e);
        }
    }
}
