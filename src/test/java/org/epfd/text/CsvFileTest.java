package org.epfd.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.epfd.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvFileTest {
    /** Lines apart by a tilde. Each row gives its two dates. */
    private static String dates(String rows) {
        List<String> read = new ArrayList<>();
        CsvFile.read(
                "t.csv",
                Bytes.of(("id,a,b,note\n" + rows.replace('~', '\n')).getBytes(StandardCharsets.UTF_8)),
                Set.of("id"),
                cells -> read.add(cells.date("a") + " " + cells.date("b")));
        return String.join("~", read);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,14/09/2026,08/12/2026,~ | 2026-09-14 2026-12-08",
                "1,09/14/2026,08/12/2026,~ | 2026-09-14 2026-08-12",
                "1,,08/12/26,~2,9/14/26 0:00,,~ | null 2026-08-12~2026-09-14 null",
                "1,03.04.2026,05/05/2026,~ | 2026-04-03 2026-05-05",
                "1,09.14.2026,03.04.2026,~ | 2026-09-14 2026-03-04",
                "1,14/09/2026,08/12/2026,45-67-89~ | 2026-09-14 2026-12-08",
                "1,2026-09-14~2~3,,2026-12-08,x~ | 2026-09-14 null~null null~null 2026-12-08",
                "1,2026-09-14~2,2026-09-15 | 2026-09-14 null~2026-09-15 null",
                "1,2026-09-14,, | 2026-09-14 null"
            })
    void theWholeFileSettlesItsDatesAndEmptyLastCellsMayBeLeftOff(String rows, String expected) {
        assertThat(dates(rows)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,03/04/2026,08/12/2026,~ | no date in the file settles it",
                "1,03/04/2026,,45-01-89~ | no date in the file settles it",
                "1,14/09/2026,12/25/2026,~2,03/04/2026,,~ | both orders, in '14/09/2026' and '12/25/2026'",
                "1,09/14/2026,03.04.2026,~ | its dots go against",
                "1,32/01/2026,,~ | is not a date",
                "1,2026-09-14,2026-12-08,~2,2026-09-14 | line 3: 2 cells under a header of 4, and no line break",
                "1,,,a,b~ | line 2: 5 cells under a header of 4"
            })
    void whatIsInDoubtOrCutShortIsRefused(String rows, String cause) {
        assertThatThrownBy(() -> dates(rows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
