package org.epfd.xml;

import java.util.DoubleSummaryStatistics;
import javax.xml.stream.XMLStreamException;
import org.epfd.xml.internal.MaskTraits;

/** Reads a mask only as far as it must to know its traits, which is seldom past the first table. */
final class MaskSurvey {
    private static final double SILENT_DB = -999;

    private MaskSurvey() {}

    static MaskTraits of(XmlCursor xml) throws XMLStreamException {
        boolean rows = xml.element().equals("pfd_mask");
        String elevation = xml.attributes().getOrDefault("min_elev", "");
        Double minElevationDeg = elevation.matches("[-+]?\\d+(\\.\\d*)?") ? Double.valueOf(elevation) : null;
        boolean silent = true;
        DoubleSummaryStatistics deg = new DoubleSummaryStatistics();
        for (int depth = 1; depth > 0 && (silent || (rows && !(deg.getMin() < 0 && deg.getMax() > 0))); ) {
            if (!xml.nextChild()) {
                depth--;
            } else if (xml.element().equals("pfd") || xml.element().equals("eirp")) {
                silent &=
                        xml.number(xml.line(), "a level", xml.text(), -Double.MAX_VALUE, Double.MAX_VALUE) <= SILENT_DB;
            } else {
                depth++;
                if (xml.element().equals("by_b")) {
                    deg.accept(
                            xml.number(xml.line(), "by_b/@b", xml.attributes().get("b"), -360, 360));
                }
            }
        }
        return new MaskTraits(
                silent, deg.getMin() < deg.getMax() && (deg.getMin() >= 0 || deg.getMax() <= 0), minElevationDeg);
    }
}
