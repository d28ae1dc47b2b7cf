package org.epfd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Agenda;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.verdict.Cdf;

/** A copy of one sample notice in a folder, to be edited as an operator would. */
public final class Draft {
    /** Twenty satellites on an equatorial ring, with downlinks at 12.5 and 17.8 GHz: the quickest to examine. */
    public static final int RING = 926500004;

    public static final int POLAR = 926500010;
    /** Three elliptical orbits, C band up and down, operating parameters in the tables. */
    public static final int ELLIPSE = 926500003;

    public static final int MEO = 926500002;
    public static final int LEO = 926500001;

    public final Path folder;
    public final int notice;

    public Draft(Path folder, int notice, int... others) {
        this.folder = folder;
        this.notice = notice;
        Set<String> kept = IntStream.concat(IntStream.of(notice), IntStream.of(others))
                .mapToObj(String::valueOf)
                .collect(Collectors.toCollection(HashSet::new));
        read(Samples.WEEKLY.resolve("grp.csv"))
                .lines()
                .map(line -> line.split(",", -1))
                .filter(cells -> kept.contains(cells[0]))
                .toList()
                .forEach(cells -> kept.add(cells[1]));
        try (Stream<Path> files = Files.walk(Samples.WEEKLY)) {
            Files.createDirectories(folder);
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".csv")) {
                    write(
                            name,
                            read(file)
                                    .lines()
                                    .filter(line ->
                                            Character.isLetter(line.charAt(0)) || kept.contains(line.split(",", -1)[0]))
                                    .collect(Collectors.joining("\n", "", "\n")));
                } else if (kept.contains(name.substring(0, 9))) {
                    write(name.startsWith(notice + "-") ? "mask" + name.split("-", -1)[1] + ".xml" : name, read(file));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String file) {
        return read(folder.resolve(file));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Draft write(String file, String text) {
        try {
            Files.writeString(folder.resolve(file), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Draft delete(String file) {
        assertThat(folder.resolve(file).toFile().delete()).isTrue();
        return this;
    }

    /** Replaces a table. An N that starts a row stands for the notice. */
    public Draft table(String table, String header, String... rows) {
        return write(
                table + ".csv", header + "\n" + String.join("\n", rows).replaceAll("(?m)^N,", notice + ",") + "\n");
    }

    public Draft replace(String file, String pattern, String replacement) {
        assertThat(read(file)).containsPattern(pattern);
        return write(file, read(file).replaceAll(pattern, replacement));
    }

    /** Sets a column in every row, adding it if need be. */
    public Draft set(String table, String column, Object value) {
        return set(table, 0, column, value);
    }

    /** @param row from 1; 0 for all */
    public Draft set(String table, int row, String column, Object value) {
        List<List<String>> lines = read(table + ".csv")
                .lines()
                .<List<String>>map(line -> new ArrayList<>(List.of(line.split(",", -1))))
                .toList();
        if (!lines.get(0).contains(column)) {
            lines.forEach(cells -> cells.add(""));
            lines.get(0).set(lines.get(0).size() - 1, column);
        }
        for (int i = 1; i < lines.size(); i++) {
            if (row == 0 || row == i) {
                lines.get(i).set(lines.get(0).indexOf(column), String.valueOf(value));
            }
        }
        return write(
                table + ".csv",
                lines.stream().map(cells -> String.join(",", cells) + "\n").collect(Collectors.joining()));
    }

    public Draft flatMask(int id, double lowMhz, double highMhz, double pfdDb) {
        return write("mask" + id + ".xml", """
                <satellite_system ntc_id="%d" sat_name="TEST">
                  <pfd_mask mask_id="%d" low_freq_mhz="%s" high_freq_mhz="%s" type="alpha_deltaLongitude" b_name="alpha">
                    <by_a a="0"><by_b b="0"><pfd c="0">%s</pfd></by_b></by_a>
                  </pfd_mask>
                </satellite_system>
                """.formatted(notice, id, lowMhz, highMhz, pfdDb));
    }

    public Agenda agenda() {
        return Samples.agenda(folder, notice);
    }

    public Run run(String table, Double dishM) {
        return Samples.run(folder, notice, table, dishM);
    }

    /** Of 3,000 steps of 20 s. */
    public Cdf cdf(String table, Double dishM, Geometry geometry) {
        return Samples.simulate(run(table, dishM), new TimePlan(20, 3000, 1, 0, false), geometry);
    }
}
