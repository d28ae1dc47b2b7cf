package org.epfd.text.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epfd.internal.MachineFault;

/** A new temporary file. A failure to write it is the machine's, and is never taken for one to read what is copied. */
public final class ScratchFile extends OutputStream {
    private final Path path;
    private final OutputStream out;

    public ScratchFile(Path folder) {
        try {
            path = Files.createTempFile(folder, "epfd", "");
            out = Files.newOutputStream(path);
        } catch (IOException e) {
            throw MachineFault.inTemporaryFolder(e);
        }
    }

    public Path path() {
        return path;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw MachineFault.inTemporaryFolder(e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw MachineFault.inTemporaryFolder(e);
        }
    }
}
