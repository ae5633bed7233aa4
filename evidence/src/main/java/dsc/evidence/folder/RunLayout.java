package dsc.evidence.folder;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/** The names inside a run folder. */
public final class RunLayout {
    public static final String RECORD = "run.json";
    public static final String HTML = "report.html";
    public static final String PDF = "report.pdf";
    public static final String JUNIT = "junit.xml";
    public static final String CSV = "results.csv";
    public static final String STATIONS = "stations.csv";
    public static final String ALLURE = "allure-results";
    public static final String ALLURE_HTML = "allure-report.html";
    public static final String TRACES = "traces";
    public static final String SUMS = "SHA256SUMS";
    public static final String SIGNATURE = "SHA256SUMS.sig";
    public static final String EVIDENCE = "evidence";
    static final String AUDIO = "audio";
    public static final String INPUTS = "inputs";
    static final String ATTEMPTS = "attempts";
    static final String ATTEMPT = "attempt.json";
    static final String PARTS = "parts";
    static final String RESULT = "result.json";
    static final String STAGING = ".writing";

    static final List<String> VIEWS = List.of(HTML, PDF, JUNIT, CSV, STATIONS, ALLURE, ALLURE_HTML, TRACES);

    /** The record's folders. A clip is stored before its result, so what is listed in this order lacks none. */
    static final List<String> RECORD_FOLDERS = List.of(EVIDENCE, ATTEMPTS, AUDIO, INPUTS, PARTS);

    private static final int LONGEST_NAME = 80;
    private static final Pattern PORTABLE = Pattern.compile("[A-Za-z0-9]([A-Za-z0-9._-]*[A-Za-z0-9])?");
    private static final Pattern UNPORTABLE = Pattern.compile("[^A-Za-z0-9]+");

    private RunLayout() {}

    /** Whether a file is rendered from the record, and so can be made again. */
    public static boolean isView(String file) {
        return VIEWS.contains(top(file));
    }

    static boolean isRecord(String file) {
        return RECORD_FOLDERS.contains(top(file)) || List.of(RECORD, SUMS).contains(top(file));
    }

    private static String top(String file) {
        return file.split("/", 2)[0];
    }

    /** The text of all that passed in a scenario. It is written for those that a failure points to. */
    public static String trace(String id) {
        return TRACES + entry(id).substring(EVIDENCE.length()) + ".txt";
    }

    /** The folder of one result. An id that no file system would take is spelt safely, and kept apart by its hash. */
    public static String entry(String id) {
        if (id.length() <= LONGEST_NAME && PORTABLE.matcher(id).matches()) {
            return EVIDENCE + "/" + id;
        }
        String safe = UNPORTABLE.matcher(id).replaceAll("_");
        return EVIDENCE + "/" + safe.substring(Math.max(0, safe.length() - LONGEST_NAME)) + "~"
                + DigestUtils.sha256Hex(id).substring(0, 12);
    }
}
