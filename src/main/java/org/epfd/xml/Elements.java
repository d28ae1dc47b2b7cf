package org.epfd.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlTransient;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mask XML as JAXB binds it, one table at a time. Values stay text, so that a faulty one is reported with its line
 * and not read as zero. Attributes have the names of the filed form and of both editions.
 */
final class Elements {
    private Elements() {}

    @XmlTransient
    abstract static class Located {
        int line;
    }

    /** A number at an angle or a latitude. */
    static final class Value extends Located {
        @XmlAttribute
        @Nullable
        String a;

        @XmlAttribute
        @Nullable
        String b;

        @XmlAttribute
        @Nullable
        String c;

        @XmlAttribute
        @Nullable
        String d;

        @XmlAttribute
        @Nullable
        String e;

        @XmlAttribute
        @Nullable
        String latitude;

        @XmlAttribute
        @Nullable
        String azimuth;

        @XmlValue
        @Nullable
        String text;
    }

    static final class PfdTable extends Located {
        @XmlAttribute
        @Nullable
        String a;

        @XmlElement(name = "by_b")
        List<PfdRow> rows = new ArrayList<>();
    }

    static final class PfdRow extends Located {
        @XmlAttribute
        @Nullable
        String b;

        @XmlElement(name = "pfd")
        List<Value> values = new ArrayList<>();
    }

    static final class EirpTable extends Located {
        @XmlAttribute
        @Nullable
        String a;

        @XmlElement(name = "eirp")
        List<Value> values = new ArrayList<>();
    }

    static final class PointingTable extends Located {
        @XmlAttribute
        @Nullable
        String a;

        @XmlElement(name = "by_c")
        List<Azimuth> azimuths = new ArrayList<>();
    }

    static final class Azimuth extends Located {
        @XmlAttribute
        @Nullable
        String c;

        @XmlElement(name = "by_d")
        List<Elevation> elevations = new ArrayList<>();
    }

    static final class Elevation extends Located {
        @XmlAttribute
        @Nullable
        String d;

        @XmlElement(name = "eirp")
        List<Value> values = new ArrayList<>();
    }

    static final class MinExclude extends Located {
        @XmlAttribute
        @Nullable
        String c;

        @XmlAttribute(name = "orb_id")
        @Nullable
        String plane;

        @XmlElement(name = "exclusion_zone_angle")
        List<Value> values = new ArrayList<>();
    }

    static final class MinElev extends Located {
        @XmlAttribute
        @Nullable
        String a;

        @XmlAttribute
        @Nullable
        String latitude;

        @XmlElement(name = "elev_angle")
        List<Value> values = new ArrayList<>();
    }
}
