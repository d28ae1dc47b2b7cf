package org.epfd.schedule.internal;

import jakarta.mail.SendFailedException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.batch.Stop;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.report.TextTable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.mail.MailException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.SimpleMailMessage;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/**
 * Mail to the addresses of a job. Each message waits in {@code mail_outbox} until the server has taken it, so a server
 * that is down holds up no examination and loses no message.
 */
public final class Mail {
    private static final String LEASE = "mail";
    private static final Duration POLL = Duration.ofSeconds(2);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);
    private static final Logger LOG = LoggerFactory.getLogger(Mail.class);

    record Letter(String letterId, String recipients, String subject, String body) {}

    private final Database database;
    private final JavaMailSenderImpl server = new JavaMailSenderImpl();
    private final String from;
    private final Consumer<String> say;

    /** Those that the database could not take, which is when a failure matters most. */
    private final Queue<Letter> unstored = new ConcurrentLinkedQueue<>();

    /** @throws BadInputException unless the variables say where the server is */
    public Mail(Home home, Database database, Consumer<String> say) {
        this.database = database;
        this.say = say;
        Function<String, String> required = name -> home.variable(name)
                .orElseThrow(() -> new BadInputException("a job has mail-to, so " + name + " must be set"));
        server.setHost(required.apply("EPFD_MAIL_HOST"));
        from = address(required.apply("EPFD_MAIL_FROM"), "EPFD_MAIL_FROM");
        String port = home.variable("EPFD_MAIL_PORT").orElse("25");
        if (!port.matches("\\d{1,5}")) {
            throw new BadInputException("EPFD_MAIL_PORT: '" + port + "' is not a port");
        }
        server.setPort(Integer.parseInt(port));
        server.setDefaultEncoding("UTF-8");
        Properties settings = server.getJavaMailProperties();
        Stream.of("connectiontimeout", "timeout", "writetimeout")
                .forEach(key -> settings.put("mail.smtp." + key, "20000"));
        settings.put("mail.smtp.starttls.enable", "true");
        settings.put("mail.smtp.sendpartial", "true");
        home.variable("EPFD_MAIL_USER").ifPresent(user -> {
            server.setUsername(user);
            server.setPassword(required.apply("EPFD_MAIL_PASSWORD"));
            settings.put("mail.smtp.auth", "true");
            settings.put("mail.smtp.starttls.required", "true"); // A password never goes in the clear.
        });
    }

    public static String address(String text, String place) {
        try {
            InternetAddress address = new InternetAddress(text, true);
            address.validate();
            return address.getAddress();
        } catch (AddressException e) {
            throw new BadInputException(place + ": '" + text + "' is not a mail address", e);
        }
    }

    /** It never throws. */
    public void post(List<String> to, String subject, String body) {
        String line = TextTable.printable(subject);
        Letter letter = new Letter(
                Instant.now().toEpochMilli() + "-" + UUID.randomUUID(),
                String.join(" ", to),
                line.substring(0, Math.min(200, line.length())),
                body.replace('\0', '?'));
        try {
            database.jdbi()
                    .useHandle(handle -> handle.createUpdate(
                                    "INSERT INTO mail_outbox (letter_id, recipients, subject, body) VALUES (:letterId, :recipients, :subject, :body)")
                            .bindMethods(letter)
                            .execute());
        } catch (RuntimeException e) {
            unstored.add(letter);
        }
    }

    /** Until it is stopped. */
    public void deliver(Stop stop) {
        for (Duration pause = POLL; !stop.await(pause); ) {
            try {
                for (Letter letter = unstored.peek(); letter != null; letter = unstored.peek()) {
                    send(letter);
                    unstored.remove();
                }
                deliverStored();
                pause = POLL;
            } catch (MailException e) {
                LOG.warn("Mail could not be sent: {}", e.toString());
                if (pause.equals(POLL)) {
                    say.accept("mail could not be sent, and will be tried again: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
                }
                pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
            } catch (RuntimeException e) {
                LOG.warn("The outbox could not be read: {}", e.toString());
            }
        }
    }

    private void deliverStored() {
        if (!stored().isEmpty() && database.leases().take(LEASE)) {
            try {
                for (Letter letter : stored()) {
                    send(letter);
                    database.jdbi()
                            .useHandle(handle ->
                                    handle.execute("DELETE FROM mail_outbox WHERE letter_id = ?", letter.letterId));
                }
            } finally {
                database.leases().release(LEASE);
            }
        }
    }

    private List<Letter> stored() {
        return database.jdbi()
                .withHandle(handle -> handle.select(
                                "SELECT letter_id, recipients, subject, body FROM mail_outbox ORDER BY letter_id")
                        .map((row, context) ->
                                new Letter(row.getString(1), row.getString(2), row.getString(3), row.getString(4)))
                        .list());
    }

    /** An address that the server turns down would otherwise hold up every later message. */
    private void send(Letter letter) {
        SimpleMailMessage message = new SimpleMailMessage();
        message.setFrom(from);
        message.setTo(letter.recipients.split(" ", -1));
        message.setSubject(letter.subject);
        message.setText(letter.body);
        try {
            server.send(message);
        } catch (MailSendException e) {
            if (Stream.of(e.getMessageExceptions())
                    .noneMatch(cause -> cause instanceof SendFailedException failed
                            && failed.getInvalidAddresses() != null
                            && failed.getInvalidAddresses().length > 0)) {
                throw e;
            }
            say.accept("the mail server turned down an address of " + letter.recipients + ", for: " + letter.subject);
        }
    }
}
