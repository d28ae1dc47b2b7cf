package org.epfd.examination;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.epfd.database.Contents;
import org.epfd.database.Database;
import org.epfd.results.Examination;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;
import org.epfd.srs.internal.NoticeParts;
import org.epfd.text.Bytes;
import org.epfd.text.Document;
import org.jdbi.v3.core.Handle;

/**
 * Everything that an examination depends on, each part named and known by its hash: the request, the SRS rows, the mask
 * XML and the limits. An examination reads nothing else, so it can be resumed, shared out or repeated from this alone.
 */
public final class Dossier {
    private static final String REQUEST = "request";
    private static final String NOTICE = "notice/";
    private static final String REJECTION = "rejection/";

    private final SortedMap<String, Document> documents;
    private final Map<Integer, Notice> notices = new ConcurrentHashMap<>();

    private Dossier(SortedMap<String, Document> documents) {
        this.documents = documents;
    }

    /** @param xml the mask XML that has a hash */
    public static Dossier of(
            Request request, List<Notice> notices, Function<String, Bytes> xml, Map<String, Document> others) {
        SortedMap<String, Document> documents = new TreeMap<>(others);
        documents.put(REQUEST, request.document());
        for (Notice notice : notices) {
            documents.put(noticeName(notice.id()), notice.document());
            List<Notice> files = NoticeParts.split(notice, xml);
            for (int i = 0; i < files.size(); i++) {
                String file = noticeName(notice.id()) + (i == 0 ? "" : "/part/" + (i + 1));
                if (i > 0) {
                    String hash = notice.rows(Table.NOTICE_PART).get(i - 1).text("rows_hash");
                    documents.put(file, new Document(hash, xml.apply(hash)));
                }
                for (Row mask : files.get(i).rows(Table.MASKS)) {
                    String hash = mask.text("xml_hash");
                    documents.put(file + "/mask/" + mask.id("mask_id"), new Document(hash, xml.apply(hash)));
                }
            }
        }
        return new Dossier(documents);
    }

    /** The name of a notice's rows, which include the hashes of its masks. */
    static String noticeName(int id) {
        return NOTICE + id;
    }

    /** The name of the reason for which a notice's latest form was rejected. */
    static String rejectionName(int id) {
        return REJECTION + id;
    }

    /** The notice whose rows, or whose rejection, an input is. */
    static Optional<Integer> noticeOf(String input) {
        return input.matches("(" + NOTICE + "|" + REJECTION + ")-?\\d+")
                ? Optional.of(Integer.valueOf(input.substring(input.indexOf('/') + 1)))
                : Optional.empty();
    }

    /** Among the inputs of an examination, the hash of each notice's rows. */
    public static Map<Integer, String> notices(Map<String, String> inputs) {
        return inputs.entrySet().stream()
                .filter(input -> input.getKey().matches(NOTICE + "-?\\d+"))
                .collect(Collectors.toMap(
                        input -> Integer.valueOf(input.getKey().substring(NOTICE.length())), Map.Entry::getValue));
    }

    /** A dossier that was stored, by the hash of its {@link #index}. */
    public static Dossier open(String hash, Function<String, Bytes> content) {
        SortedMap<String, Document> documents = new TreeMap<>();
        new Document(hash, content.apply(hash))
                .text()
                .lines()
                .map(line -> line.split(" {2}", 2))
                .forEach(entry -> documents.put(entry[1], new Document(entry[0], content.apply(entry[0]))));
        return new Dossier(documents);
    }

    /** What a stored examination was made from. */
    public static Dossier of(Examination stored, Database database) {
        return open(Objects.requireNonNull(stored.stamp()).dossierHash(), new Contents(database.jdbi())::get);
    }

    /** The hash and name of each part, as {@code sha256sum} prints them. Its own hash identifies the dossier. */
    public Document index() {
        return Document.of(documents.entrySet().stream()
                .map(part -> part.getValue().hash() + "  " + part.getKey() + "\n")
                .collect(Collectors.joining()));
    }

    public SortedMap<String, String> hashes() {
        SortedMap<String, String> hashes = new TreeMap<>();
        documents.forEach((name, document) -> hashes.put(name, document.hash()));
        return hashes;
    }

    public void store(Handle handle) {
        documents.values().forEach(document -> Contents.put(handle, document));
        Contents.put(handle, index());
    }

    public String requestHash() {
        return document(REQUEST).hash();
    }

    public Request request() {
        return Request.parse(document(REQUEST));
    }

    Document document(String name) {
        return Objects.requireNonNull(documents.get(name), name);
    }

    Optional<Document> optional(String name) {
        return Optional.ofNullable(documents.get(name));
    }

    Notice notice(int id) {
        return notices.computeIfAbsent(id, number -> Notice.parse(number, document(noticeName(number))));
    }

    /** The rows of each of a notice's files. */
    List<Notice> rows(int id) {
        return NoticeParts.split(notice(id), content());
    }

    List<SystemFile> files(int id) {
        return SystemFile.of(notice(id), content());
    }

    SortedMap<Integer, String> rejections() {
        SortedMap<Integer, String> reasons = new TreeMap<>();
        documents.forEach((name, document) -> {
            if (name.startsWith(REJECTION)) {
                reasons.put(Integer.valueOf(name.substring(REJECTION.length())), document.text());
            }
        });
        return reasons;
    }

    private Function<String, Bytes> content() {
        Map<String, Bytes> byHash = new HashMap<>();
        documents.values().forEach(document -> byHash.put(document.hash(), document.bytes()));
        return hash -> Objects.requireNonNull(byHash.get(hash), hash);
    }
}
