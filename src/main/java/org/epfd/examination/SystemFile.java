package org.epfd.examination;

import java.util.List;
import java.util.function.Function;
import org.epfd.filing.Filing;
import org.epfd.srs.FilingReader;
import org.epfd.srs.Notice;
import org.epfd.srs.internal.NoticeParts;
import org.epfd.text.Bytes;

/** One file of a non-GSO notice: its rows, and the filing read from them. Most notices are a single one. */
record SystemFile(Notice rows, Filing filing) {
    static List<SystemFile> of(Notice notice, Function<String, Bytes> content) {
        return NoticeParts.numbered(notice, content).stream()
                .map(rows -> new SystemFile(rows, FilingReader.read(rows, content)))
                .toList();
    }
}
