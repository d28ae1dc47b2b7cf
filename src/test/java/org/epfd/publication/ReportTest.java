package org.epfd.publication;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.epfd.Chromium;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Needs;
import org.epfd.Numbers;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;
import tools.jackson.databind.JsonNode;

/** On one circular with a pass, a failure and a station, whose systems have hostile names. */
class ReportTest {
    private static final String SCRIPT = "<script>document.title='x'</script>";
    private static final String FORMULA = "=1+1";

    @TempDir
    static Path folder;

    private static Cli cli;
    private static Path index;
    private static JsonNode failed;
    private static Path report;

    @BeforeAll
    static void examine() {
        cli = new Cli(folder.resolve("a home"));
        Draft draft = new Draft(folder.resolve("in"), Draft.RING, Draft.ELLIPSE, 926500007, 926500009)
                .replace("non_geo.csv", "RING-MEO", SCRIPT)
                .replace("non_geo.csv", "ELLIPSE-C", FORMULA);
        index = Path.of(cli.json("circular", draft.folder).get("index").asString());
        failed = finding(Draft.RING);
        report = write(failed, "a report");
    }

    private static JsonNode finding(int notice) {
        return cli.json(
                "show",
                cli.json("results " + notice)
                        .valueStream()
                        .filter(result -> result.get("provision").asString().equals("22"))
                        .findFirst()
                        .orElseThrow()
                        .get("examination"));
    }

    private static Path write(JsonNode examination, String name) {
        cli.ok("report " + examination.get("examination") + " --out", folder.resolve(name));
        return folder.resolve(name);
    }

    private static Document page(Path report) throws IOException {
        return Jsoup.parse(report.resolve("report.html").toFile());
    }

    private static List<CSVRecord> csv(Path file) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new java.io.StringReader(Files.readString(file)))
                .getRecords();
    }

    @Test
    void theConclusionComesFirstAndTheInputsLast() throws IOException {
        Document page = page(report);
        JsonNode tightest = failed.get("runs")
                .valueStream()
                .min(Comparator.comparingDouble(run -> run.get("headroom_db").asDouble()))
                .orElseThrow();
        assertThat(page.select("#verdict").text())
                .startsWith("FAIL")
                .contains("run " + tightest.get("run") + " ", tightest.get("headroom_db") + " dB");
        assertThat(page.select("[id]").eachAttr("id"))
                .startsWith("verdict", "warnings", "groups", "runs", "account", "run-1")
                .endsWith("run-18", "inputs");
        assertThat(page.select("#groups tbody tr").eachText()).hasSize(2).allMatch(row -> row.endsWith("FAIL"));
        assertThat(page.select("#inputs").text())
                .contains(
                        failed.get("dossier").asString(),
                        "tracks=reduce",
                        failed.get("version").asString())
                .contains(failed.get("inputs")
                        .valueStream()
                        .map(JsonNode::asString)
                        .toList());
        for (JsonNode run : failed.get("runs")) {
            Element section = page.getElementById("run-" + run.get("run"));
            assertThat(section.select("tbody tr td:last-child").eachText())
                    .isEqualTo(run.get("points")
                            .valueStream()
                            .map(point -> point.get("verdict").asString())
                            .toList());
            assertThat(section.text())
                    .contains(
                            run.get("antenna").asString(),
                            "GSO satellite",
                            Numbers.grouped(run.get("steps").asLong()) + " steps");
            assertThat(section.select("svg")).hasSize(1);
        }
    }

    @Test
    void theChartsMarkFailingPointsAndOnlyThose() throws IOException {
        Needs.that(Charts.drawable(), "a font");
        Path passed = write(finding(Draft.ELLIPSE), "passed");
        assertThat(page(passed).select(".run img")).isNotEmpty().noneMatch(ReportTest::hasRed);
        assertThat(page(report).select(".run:has(h2 .adverse) img"))
                .isNotEmpty()
                .allMatch(ReportTest::hasRed);
        assertThat(page(passed).select(".filing img").eachAttr("alt").toString())
                .contains("satellites at the start", "Mask 1, pfd", "Mask 2, e.i.r.p.");
    }

    private static boolean hasRed(Element picture) {
        try {
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                    Base64.getDecoder().decode(picture.attr("src").split(",", 2)[1])));
            return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                    .anyMatch(rgb -> rgb == Charts.RED.getRGB());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void theCsvFilesHoldTheStoredResult() throws IOException {
        JsonNode run = failed.get("runs").get(0);
        assertThat(csv(report.resolve("runs.csv")))
                .hasSize(18)
                .first()
                .satisfies(row -> assertThat(Double.parseDouble(row.get("max_epfd_dbw_m2")))
                        .isEqualTo(run.get("max_epfd_db").asDouble()));
        assertThat(csv(report.resolve("points.csv")).stream()
                        .filter(row -> row.get("run").equals("1"))
                        .map(row -> Double.valueOf(row.get("simulated_percent"))))
                .containsExactlyElementsOf(run.get("points")
                        .valueStream()
                        .map(point -> point.get("percent_simulated").asDouble())
                        .toList());
        List<CSVRecord> cdf = csv(report.resolve("cdf.csv")).stream()
                .filter(row -> row.get("run").equals("1"))
                .toList();
        assertThat(cdf).hasSize(run.get("cdf").size());
        for (int i = 0; i < cdf.size(); i++) {
            assertThat(Double.parseDouble(cdf.get(i).get("epfd_dbw_m2")))
                    .isEqualTo(run.get("cdf").get(i).get(0).asDouble());
            assertThat(Double.parseDouble(cdf.get(i).get("exceeded_percent")))
                    .isEqualTo(run.get("cdf").get(i).get(1).asDouble());
        }
    }

    @Test
    void namesStayText() throws IOException {
        for (Document page : List.of(page(report), Jsoup.parse(index.toFile()))) {
            assertThat(page.select("script")).isEmpty();
            assertThat(page.body().text()).contains(SCRIPT);
        }
        assertThat(csv(write(finding(Draft.ELLIPSE), "formula").resolve("runs.csv")))
                .isNotEmpty()
                .allMatch(row -> row.get("name").equals("'" + FORMULA));
    }

    @Test
    void theIndexListsFailuresFirstAndLinksToEachReport() throws IOException {
        Document page = Jsoup.parse(index.toFile());
        assertThat(page.select("tbody td:nth-child(4)").eachText())
                .containsExactly(
                        "FAIL", "COORDINATION_REQUIRED", "COORDINATION_REQUIRED", "PASS", "NOT_APPLICABLE", "SKIPPED");
        assertThat(page.select("a").eachAttr("href"))
                .hasSize(5)
                .allMatch(link -> Files.exists(index.resolveSibling(link)));
    }

    @Test
    void aReportReplacesAnEarlierOneButNoOtherFile() throws IOException {
        JsonNode passed = finding(Draft.ELLIPSE);
        write(passed, "twice");
        Path notes = Files.writeString(write(passed, "twice").resolve("cdf.csv"), "my notes");
        assertThat(cli.refused("report " + passed.get("examination") + " --out", notes.getParent()))
                .contains("cdf.csv");
        assertThat(notes).hasContent("my notes");
        assertThat(cli.refused("report " + passed.get("examination") + " --out", notes))
                .contains("cdf.csv");
        assertThat(cli.refused("report 99")).contains("no examination 99");
    }

    @Test
    void inABrowserThePageShowsAllWithoutFetchingAnythingAndPrints() {
        Needs.that(Charts.drawable(), "a font");
        ChromeDriver browser = Chromium.start(folder.resolve("profile"));
        try {
            browser.get(index.toUri().toString());
            browser.findElement(By.cssSelector("tbody a")).click();
            assertThat(browser.getTitle()).isEqualTo("Notice 926500004, " + SCRIPT);
            assertThat(browser.findElement(By.cssSelector("#verdict strong")).getText())
                    .isEqualTo("FAIL");
            assertThat(
                            (Long)
                                    browser.executeScript(
                                            "return [...document.querySelectorAll('.run img')].filter(image => image.naturalWidth > 0).length"))
                    .isEqualTo(18);
            assertThat((Long) browser.executeScript("return performance.getEntriesByType('resource').length"))
                    .isZero();
            assertThat((Boolean) browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                    .isTrue();
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
            assertThat(new String(
                            Base64.getDecoder()
                                    .decode(browser.print(new PrintOptions()).getContent()),
                            UTF_8))
                    .startsWith("%PDF")
                    .contains("/Image");
        } finally {
            browser.quit();
        }
    }
}
