package org.epfd.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.epfd.Cli;
import org.epfd.Spawned;
import org.epfd.text.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompactionTest {
    private static final long BOUND = 4 << 20;

    @TempDir
    Path home;

    /** Left to itself, H2 keeps some 25 MB for these commits until it is closed. */
    @Test
    void theFileStaysNearTheSizeOfItsDataAndAReaderLosesNothing() {
        Cli cli = new Cli(home);
        String text = new Random(1).longs(20_000).mapToObj(Long::toHexString).collect(Collectors.joining());
        Document document = Document.of(text);
        try (Database database = Database.open(cli.home)) {
            database.jdbi().useHandle(handle -> Contents.put(handle, document));
            for (int i = 0; i < 1500; i++) {
                int number = i;
                database.jdbi().useHandle(handle -> handle.execute("INSERT INTO unreported VALUES (?)", number));
            }
            Spawned.await("a small file", () -> {
                assertThat(Document.of(new Contents(database.jdbi()).get(document.hash()))
                                .hash())
                        .isEqualTo(document.hash());
                return home.resolve("epfd.mv.db").toFile().length() < BOUND;
            });
        }
        assertThat(cli.rows("unreported")).isEqualTo(1500);
    }
}
