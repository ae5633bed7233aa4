package dsc.evidence.report;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens a page in headless Chromium. */
final class Chromium {
    private static final Pattern LOGGED = Pattern.compile("PROBE:([^\"]*)\"");

    private Chromium() {}

    /** What the page first logs, URL-encoded, after "PROBE:". */
    static String firstLog(Path page, Path profile) throws Exception {
        Process browser = new ProcessBuilder(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--autoplay-policy=no-user-gesture-required",
                        "--disable-audio-output",
                        "--enable-logging=stderr",
                        "--user-data-dir=" + profile,
                        page.toUri().toString())
                .redirectErrorStream(true)
                .start();
        try {
            return CompletableFuture.supplyAsync(() -> browser.inputReader()
                            .lines()
                            .map(LOGGED::matcher)
                            .filter(Matcher::find)
                            .map(match -> URLDecoder.decode(match.group(1), StandardCharsets.UTF_8))
                            .findFirst()
                            .orElseThrow())
                    .get(4, TimeUnit.MINUTES);
        } finally {
            List<ProcessHandle> children = browser.descendants().toList();
            browser.destroy();
            browser.waitFor(30, TimeUnit.SECONDS);
            browser.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
