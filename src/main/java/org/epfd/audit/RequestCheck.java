package org.epfd.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.epfd.database.Contents;
import org.epfd.examination.Dossier;
import org.epfd.results.Examination;
import org.epfd.text.Document;
import org.jspecify.annotations.Nullable;

/** Sets what an examination's rows say it is against what its dossier says was asked for. */
final class RequestCheck {
    private static final String SETTING = "set.";

    private RequestCheck() {}

    /** The request is read as text: a later release may know settings that it does not name. */
    static List<String> contradictions(Examination examination, Contents contents) {
        Examination.Stamp stamp = Objects.requireNonNull(examination.stamp());
        SortedMap<String, String> inputs =
                Dossier.open(stamp.dossierHash(), contents::get).hashes();
        String hash = inputs.get("request");
        if (hash == null || !inputs.equals(stamp.inputs())) {
            return List.of("its inputs in table exam_input are not those of its dossier");
        }
        Map<String, String> asked = new HashMap<>();
        SortedMap<String, String> settings = new TreeMap<>();
        new Document(hash, contents.get(hash))
                .text()
                .lines()
                .map(line -> line.split("=", 2))
                .forEach(pair ->
                        (pair[0].startsWith(SETTING) ? settings : asked).put(pair[0].replace(SETTING, ""), pair[1]));
        List<String> found = new ArrayList<>();
        compare("kind", examination.kind(), Boolean.parseBoolean(asked.get("study")) ? "study" : "finding", found);
        compare("notice", examination.notice(), asked.get("notice"), found);
        compare("provision", examination.provision(), asked.get("provision"), found);
        compare("settings", examination.settings(), settings, found);
        return found;
    }

    private static void compare(String what, Object stored, @Nullable Object asked, List<String> found) {
        if (!stored.toString().equals(String.valueOf(asked))) {
            found.add("it is stored with " + what + " " + stored + ", but its dossier says " + asked);
        }
    }
}
