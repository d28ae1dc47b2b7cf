package org.epfd.example;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epfd.BadInputException;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Circular;
import org.epfd.circular.Import;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Progress;
import org.epfd.examination.Request;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.results.RunResult;
import org.epfd.srs.Srs;

/** Imports a filing, examines one notice under Article 22, and prints the verdict of each run. */
public final class ExamineAFiling {
    private ExamineAFiling() {}

    /** @param arguments the folder for the database, the filing's folder or file, and the notice's number */
    public static void main(String[] arguments) {
        Home home = new Home(Map.of("EPFD_HOME", arguments[0]));
        try (Database database = Database.open(home);
                Circular files = Circular.read(List.of(Path.of(arguments[1])));
                Srs srs = Sources.open(home, database);
                Examiner examiner = new Examiner(database, Runtime.getRuntime().availableProcessors(), new Stop())) {
            Import.of(files, database).rejected().values().forEach(BadInputException::throwIfAny);
            Request request = Request.finding(Integer.parseInt(arguments[2]), Request.ARTICLE_22, home.settings());
            long number = examiner.examine(new Casework(new Dossiers(home, srs).gather(request)), Progress.NONE);
            Examination finding = new Results(database.jdbi()).get(number);
            for (RunResult run : finding.runs()) {
                System.out.println(run.definition().label() + ": "
                        + run.judgement().verdict() + ", headroom " + run.headroomDb() + " dB");
            }
            System.out.println(finding.verdict());
        }
    }
}
