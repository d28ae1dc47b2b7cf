package org.epfd.console.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.epfd.Chromium;
import org.epfd.Cli;
import org.epfd.Sketch;
import org.epfd.Spawned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogType;

/** The main paths, in a real browser against a real service. Its mail server is down until the end. */
class ExaminersDayTest {
    @TempDir
    Path folder;

    @Test
    void uploadRerunReportAndNote() throws Exception {
        int mailPort;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            mailPort = free.getLocalPort();
        }
        Cli cli = new Cli(
                folder.resolve("home"),
                Map.of(
                        "EPFD_MAIL_HOST",
                        "127.0.0.1",
                        "EPFD_MAIL_PORT",
                        String.valueOf(mailPort),
                        "EPFD_MAIL_FROM",
                        "epfd@agency.example"));
        Files.writeString(
                Files.createDirectories(cli.home.folder().resolve("jobs")).resolve("weekly.yaml"),
                "job: circular\ncron: 0 0 0 1 1 ? 2099\nsettle-seconds: 0\nprovisions: [9.7A, 9.7B]\npeak-only: true\nmail-to: [desk@agency.example]\n");
        Path files = Sketch.ring(1, -150).and(Sketch.station(2, 10)).write(folder.resolve("ific3101"));
        ChromeDriver browser = Chromium.start(folder.resolve("profile"));
        GreenMail mail = new GreenMail(new ServerSetup(mailPort, "127.0.0.1", "smtp"));
        try (Spawned service = cli.start("serve --port 0").awaitOutput("Serving job weekly")) {
            UnaryOperator<String> told = before -> service.output().replaceFirst("(?s).*" + before + " (\\S+).*", "$1");
            browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
            browser.get(told.apply("The console is at"));
            browser.findElement(By.name("name"))
                    .sendKeys("Examiner 1" + Keys.TAB + told.apply("Its token is") + Keys.ENTER);
            browser.findElement(By.linkText("upload a circular")).click();
            browser.findElement(By.id("folder")).sendKeys(files.toString());
            browser.findElement(By.xpath("//button[.='Check']")).click();
            assertThat(browser.findElement(By.cssSelector(".conclusion")).getText())
                    .contains("2 notices, no fault");
            browser.findElement(By.id("store")).click();
            browser.findElement(By.xpath("//li[contains(., '2 examinations')]"));
            browser.findElement(By.linkText("Docket")).click();
            browser.findElement(By.name("q")).sendKeys("big" + Keys.ENTER);
            browser.findElement(By.xpath("//*[@id='count'][.='1 finding']"));
            browser.findElement(By.linkText("2")).click();
            assertThat(browser.findElement(By.id("counterparts")).getText())
                    .contains("No. 9.7A", "COORDINATION REQUIRED");
            browser.findElement(By.cssSelector("#rerun button")).click();
            browser.findElement(By.linkText("Examination 3")).click();
            browser.findElement(By.name("reason")).sendKeys("Checked with the administration");
            browser.findElement(By.cssSelector("#note button")).click();
            assertThat(browser.findElement(By.className("noted")).getText())
                    .containsPattern("Examiner 1.* at [\\d-]{10} \\d\\d:\\d\\d UTC: Checked with");
            browser.findElement(By.linkText("Open the report")).click();
            assertThat(browser.findElement(By.id("verdict")).getText())
                    .contains("COORDINATION_REQUIRED", "Checked with");
            browser.manage().window().setSize(new Dimension(380, 800));
            for (String page : List.of("", "docket", "notices/2", "examinations/3", "requests", "upload")) {
                browser.get(told.apply("The console is at") + page);
                assertThat(browser.executeScript("return document.documentElement.scrollWidth <= window.innerWidth"))
                        .as(page)
                        .isEqualTo(true);
                assertThat(
                                browser.executeScript(
                                        "return [...document.querySelectorAll('.findings .badge')].map(badge => badge.getBoundingClientRect().right <= document.documentElement.clientWidth)"))
                        .as("the verdicts in view on '%s'", page)
                        .isEqualTo(page.isEmpty() || page.equals("docket") ? List.of(true, true) : List.of());
            }
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();

            service.awaitOutput("mail could not be sent");
            mail.start();
            Spawned.await("the mail", () -> mail.getReceivedMessages().length > 0);
            assertThat(mail.getReceivedMessages()[0].getSubject()).contains("ific3101");
            assertThat(mail.getReceivedMessages()[0].getContent().toString()).contains("COORDINATION_REQUIRED");
            assertThat(service.terminate()).isIn(0, 143);
        } finally {
            browser.quit();
            mail.stop();
        }
        assertThat(cli.ok("show 1")).contains("no distribution");
        assertThat(cli.ok("audit")).contains("3 examinations: no discrepancy");
    }
}
