package org.epfd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildIdentityTest {
    @TempDir
    Path folder;

    private String identity(String code, long builtAt) throws IOException {
        Path jar = Files.createTempFile(folder, "build", ".jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            ZipEntry entry = new ZipEntry("org/epfd/One.class");
            entry.setTime(builtAt);
            out.putNextEntry(entry);
            out.write(code.getBytes(StandardCharsets.UTF_8));
        }
        return BuildIdentity.of(jar);
    }

    @Test
    void itFollowsTheCodeAndNotTheTimeOfTheBuild() throws IOException {
        assertThat(identity("one", 1_000_000_000_000L))
                .isEqualTo(identity("one", 1_700_000_000_000L))
                .isNotEqualTo(identity("two", 1_000_000_000_000L));
    }

    @Test
    void theVersionCarriesIt() {
        assertThat(Product.version()).matches("\\d+\\.\\d+\\.\\d+\\+[0-9a-f]{12}");
    }
}
