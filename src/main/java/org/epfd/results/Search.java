package org.epfd.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search under No. 9.7A or 9.7B went through. The database need not be the whole SRS, so the result says.
 *
 * @param notices of every kind
 */
public record Search(int notices, @Nullable Integer latestCircular, List<LeftOut> leftOut) {

    public record LeftOut(int notice, String name, String reason) {}
}
