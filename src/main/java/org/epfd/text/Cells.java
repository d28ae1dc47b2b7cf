package org.epfd.text;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One row of a table, by column name in lower case. An empty or absent cell is null; a malformed one is refused. */
public interface Cells {

    /** The file and the line or row, for messages. */
    String place();

    @Nullable
    String text(String column);

    @Nullable
    Double number(String column);

    @Nullable
    LocalDate date(String column);
}
