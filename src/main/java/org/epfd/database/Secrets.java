package org.epfd.database;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import java.util.regex.Pattern;

/** Keeps passwords, which drivers quote in URLs, out of messages and of the log. */
public final class Secrets extends CompositeConverter<ILoggingEvent> {
    private static final Pattern IN_URL =
            Pattern.compile("(?i)((?:password|pwd|secret)=)(?:\\{(?:[^}]|}})*}|[^;&\\s]*)");
    private static final Pattern BEFORE_HOST = Pattern.compile("(//[^/:@\\s]+:)[^@\\s]*@");

    public static String hidden(String text) {
        return BEFORE_HOST.matcher(IN_URL.matcher(text).replaceAll("$1***")).replaceAll("$1***@");
    }

    @Override
    protected String transform(ILoggingEvent event, String text) {
        return hidden(text);
    }
}
