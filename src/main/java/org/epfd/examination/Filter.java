package org.epfd.examination;

import org.epfd.limits.Direction;
import org.epfd.limits.Limit;
import org.jspecify.annotations.Nullable;

/** Which of a notice's runs to make. An absent part lets every run through. */
public record Filter(
        @Nullable Direction direction,
        @Nullable String table,
        @Nullable Double dishM,
        @Nullable Double bandwidthKhz) {
    public static final Filter ALL = new Filter(null, null, null, null);

    boolean admits(Limit limit) {
        return admits(limit.direction(), limit.table())
                && (dishM == null || dishM.equals(limit.dishM()))
                && (bandwidthKhz == null || bandwidthKhz == limit.bandwidthKhz());
    }

    boolean admits(Direction ofLimit, @Nullable String ofTable) {
        return (direction == null || direction == ofLimit)
                && (dishM == null || ofLimit == Direction.DOWN)
                && (table == null || table.equalsIgnoreCase(ofTable));
    }
}
