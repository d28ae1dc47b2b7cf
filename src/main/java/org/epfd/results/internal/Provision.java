package org.epfd.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.epfd.BadInputException;
import org.epfd.srs.internal.NoticeHead;

/** What an examination is under. The released types, the tables and the JSON give it as its label. */
public enum Provision {
    ARTICLE_22("22", "Article 22"),
    /** One earth station against every non-GSO system. */
    FROM_STATION("9.7A", "No. 9.7A"),
    /** One non-GSO system against every earth station. */
    FROM_SYSTEM("9.7B", "No. 9.7B"),
    /** The downlinks of several systems together. It is only ever a study. */
    RESOLUTION_76("Res76", "Resolution 76");

    /** Those under which a notice can have a finding. */
    public static final List<Provision> OF_FINDINGS = List.of(ARTICLE_22, FROM_STATION, FROM_SYSTEM);

    private final String label;
    private final String title;

    Provision(String label, String title) {
        this.label = label;
        this.title = title;
    }

    public static Provision of(String label) {
        for (Provision provision : values()) {
            if (provision.label.equals(label)) {
                return provision;
            }
        }
        throw new BadInputException("'" + label + "' is no provision");
    }

    /** The one of {@link #OF_FINDINGS} that has this label, in either case. */
    public static Optional<Provision> named(String word) {
        return OF_FINDINGS.stream()
                .filter(provision -> provision.label.equalsIgnoreCase(word))
                .findFirst();
    }

    /** One of {@link #OF_FINDINGS}, as a user typed it. */
    public static Provision parse(String word) {
        return named(word.strip())
                .orElseThrow(() -> new BadInputException("provision '" + word + "' is none of " + choices()));
    }

    /** The labels of {@link #OF_FINDINGS}, for a message. */
    public static String choices() {
        return OF_FINDINGS.stream().map(Provision::label).collect(Collectors.joining(", "));
    }

    /** Those that the weekly job examines a notice under. */
    public static List<Provision> calledFor(NoticeHead head) {
        return head.station() ? List.of(FROM_STATION) : List.of(ARTICLE_22, FROM_SYSTEM);
    }

    public String label() {
        return label;
    }

    public String title() {
        return title;
    }

    /** Whether it pairs earth stations with systems. */
    public boolean coordination() {
        return this == FROM_STATION || this == FROM_SYSTEM;
    }
}
