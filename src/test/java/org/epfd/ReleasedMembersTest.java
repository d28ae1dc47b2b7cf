package org.epfd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every public class and member of a release is still there, as {@code javap} lists it. */
class ReleasedMembersTest {
    private static final Pattern TYPE = Pattern.compile("public [a-z ]*(?:class|interface) ([\\w.$]+).*");

    @ParameterizedTest
    @ValueSource(strings = "0.1.0")
    void nothingThatWasReleasedIsGone(String release) throws IOException, URISyntaxException {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released", release, "members.txt"));
        assertThat(released).contains(BadInputException.class.getName());
        Set<String> present = members(released.stream().filter(line -> !line.contains(":")));
        assertThat(released.stream().filter(line -> !present.contains(line))).isEmpty();
    }

    private static Set<String> members(Stream<String> types) throws URISyntaxException {
        Path classes = Path.of(Product.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        StringWriter listing = new StringWriter();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(
                        new PrintWriter(listing),
                        new PrintWriter(listing),
                        Stream.concat(Stream.of("-public", "-cp", classes.toString()), types)
                                .toArray(String[]::new));
        Set<String> members = new HashSet<>();
        String owner = "";
        for (String line : listing.toString().lines().toList()) {
            Matcher type = TYPE.matcher(line);
            if (line.startsWith("  ")) {
                members.add(owner + ": " + line.strip().replaceAll("\\b(public|final|synchronized) | throws .*|;", ""));
            } else {
                owner = type.matches() ? type.group(1) : "";
                members.add(owner);
            }
        }
        return members;
    }
}
