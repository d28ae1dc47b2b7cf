package org.epfd.batch;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.Tally;

/** A tally as the bytes of {@code work_range.tally}. */
final class TallyCodec {
    private TallyCodec() {}

    static byte[] encode(Tally tally) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            out.writeInt(tally.series().size());
            for (Histogram histogram : tally.series()) {
                int[] bins = histogram.bins();
                out.writeLong(histogram.total());
                out.writeInt(bins.length);
                for (int bin : bins) {
                    out.writeInt(bin);
                    out.writeLong(histogram.count(bin));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Tally decode(byte[] bytes) {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(new GZIPInputStream(new ByteArrayInputStream(bytes))))) {
            Tally tally = Tally.empty(in.readInt());
            for (Histogram histogram : tally.series()) {
                long total = in.readLong();
                for (int bins = in.readInt(); bins > 0; bins--) {
                    histogram.add(in.readInt(), in.readLong());
                }
                histogram.add(Bins.NONE, total - histogram.total());
            }
            return tally;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
