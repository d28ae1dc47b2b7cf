package org.epfd.circular;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epfd.internal.MachineFault;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** A temporary folder that goes when the work is done. */
public final class Scratch implements AutoCloseable {
    private final Path folder;

    public Scratch() {
        try {
            folder = Files.createTempDirectory("epfd");
        } catch (IOException e) {
            throw MachineFault.inTemporaryFolder(e);
        }
    }

    public Path folder() {
        return folder;
    }

    @Override
    public void close() {
        try {
            FileSystemUtils.deleteRecursively(folder);
        } catch (IOException e) {
            LoggerFactory.getLogger(Scratch.class).warn("{} could not be removed: {}", folder, e.toString());
        }
    }
}
