package org.epfd.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.limits.LimitSet;
import org.epfd.text.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The additions of the 2024 Regulations, and what becomes of them beside copies of the first released files. */
class LimitFilesTest {
    private static final Home SHIPPED = new Home(Map.of("EPFD_HOME", "target/no-such-home"));
    private static final Band LOW_KA = new Band(17_300, 17_700);

    /** The shipped files, with those that are named as release 0.1.0 had them. */
    private static Function<String, Document> withOld(String names) {
        return path -> {
            String text = SHIPPED.document(path).text();
            String name = path.replaceAll(".*/|\\.csv", "");
            return Document.of(
                    !names.contains(name)
                            ? text
                            : switch (name) {
                                case "article22" -> text.replaceAll("(?m)^.*,17300,17700,.*\n", "");
                                case "dates" -> text.replace("17300,1997-11-22\n17700,", "");
                                default -> text.replaceAll("(?m)^.*22\\.5L.*\n", "") + "down,17300,17700,unconfirmed\n";
                            });
        };
    }

    private static Stream<LimitSet.Entry> entries(LimitSet limits, Direction direction) {
        return limits.entries().stream()
                .filter(entry ->
                        entry.limit().direction() == direction && entry.band().equals(LOW_KA));
    }

    private static List<String> gaps(LimitSet limits) {
        return limits.gaps().stream()
                .map(gap -> gap.direction().label() + " " + gap.band() + ": " + gap.reason())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "dates"})
    void theLimitsAt17GigahertzBindWhateverTheDate(String old) {
        LimitSet limits = LimitFiles.ARTICLE_22.read(withOld(old));
        LocalDate early = LocalDate.of(1990, 1, 1);
        assertThat(entries(limits, Direction.DOWN)).hasSize(12).allMatch(entry -> entry.binds(early));
        assertThat(entries(limits, Direction.IS)).singleElement().matches(entry -> entry.binds(early));
        assertThat(limits.entries())
                .filteredOn(entry -> !entry.band().equals(LOW_KA))
                .noneMatch(entry -> entry.binds(early));
        assertThat(gaps(limits)).hasSize(3).allMatch(gap -> gap.contains("22.5L"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"article22", "unexamined", "article22 unexamined dates"})
    void anOldCopyLeavesEveryAdditionExaminedOrNamedAsNot(String old) {
        LimitSet limits = LimitFiles.ARTICLE_22.read(withOld(old));
        List<String> gaps = gaps(limits);
        for (String band : List.of("down 37500-42500", "up 47200-50200", "up 50400-51400")) {
            assertThat(gaps)
                    .filteredOn(gap -> gap.startsWith(band))
                    .singleElement()
                    .asString()
                    .contains("22.5L");
        }
        assertThat(gaps).filteredOn(gap -> gap.startsWith("down 17300-17700")).hasSize(1);
        assertThat(gaps.stream().anyMatch(gap -> gap.startsWith("is 17300-17700")))
                .isNotEqualTo(entries(limits, Direction.IS).findAny().isPresent());
        assertThat(gaps).anyMatch(gap -> gap.contains("EPFD_HOME"));
    }

    @Test
    void resolution76HasNoLimitAt17GigahertzAndMissesNone() {
        LimitSet limits = LimitFiles.RESOLUTION_76.read(SHIPPED::document);
        assertThat(limits.entries()).noneMatch(entry -> entry.band().overlaps(LOW_KA));
        assertThat(limits.gaps()).isEmpty();
    }
}
