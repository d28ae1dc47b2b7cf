package org.epfd.circular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.healthmarketscience.jackcess.ColumnBuilder;
import com.healthmarketscience.jackcess.DataType;
import com.healthmarketscience.jackcess.TableBuilder;
import com.healthmarketscience.jackcess.impl.TableImpl;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.epfd.BadInputException;
import org.epfd.internal.MachineFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessFileTest {
    private static final int ROWS = 3;
    /** Where a table's definition page keeps its count of rows. */
    private static final int COUNT_OFFSET = 16;

    @TempDir
    Path folder;

    private AccessFile counting(int stored) throws IOException {
        Path file = folder.resolve("srs.mdb");
        int page;
        try (com.healthmarketscience.jackcess.Database database = Packing.create(file)) {
            TableImpl table = (TableImpl) new TableBuilder("notice")
                    .addColumn(new ColumnBuilder("ntc_id", DataType.LONG))
                    .toTable(database);
            for (int id = 1; id <= ROWS; id++) {
                table.addRow(id);
            }
            page = table.getTableDefPageNumber();
        }
        byte[] bytes = Files.readAllBytes(file);
        assertThat(bytes[page * 4096 + COUNT_OFFSET]).isEqualTo((byte) ROWS);
        bytes[page * 4096 + COUNT_OFFSET] = (byte) stored;
        return new AccessFile("srs.mdb", Files.write(file, bytes));
    }

    @Test
    void moreRowsThanCountedAreAllReadWithAWarning() throws IOException {
        List<String> read = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        counting(1).rows("notice", column -> true, row -> read.add(row.text("ntc_id")), warnings::add);
        assertThat(read).containsExactly("1", "2", "3");
        assertThat(warnings).singleElement().asString().contains("srs.mdb", "notice has 3 rows", "count of 1");
    }

    @Test
    void fewerAreAnErrorThatNamesTheRemedy() throws IOException {
        AccessFile file = counting(4);
        assertThatThrownBy(() -> file.rows("notice", column -> true, row -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Compact and Repair");
    }

    @Test
    void aFaultOfTheMachineWhileItIsReadIsNotDamage() throws IOException {
        AccessFile file = counting(ROWS);
        assertThatThrownBy(() -> file.rows("notice", column -> true, row -> {
                    throw new UncheckedIOException(new FileSystemException("spool", null, "No space left on device"));
                }))
                .isInstanceOf(MachineFault.class)
                .hasMessageContaining("the disk is full");
    }
}
