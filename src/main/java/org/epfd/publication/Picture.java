package org.epfd.publication;

import java.util.List;

/**
 * A chart on a page.
 *
 * @param png in Base64
 * @param key the levels from one end of a heat map's colours to the other; empty for other charts
 */
record Picture(String png, String caption, List<String> key) {
    boolean keyed() {
        return !key.isEmpty();
    }
}
