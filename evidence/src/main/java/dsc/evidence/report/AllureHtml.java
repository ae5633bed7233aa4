package dsc.evidence.report;

import dsc.evidence.folder.FileTree;
import dsc.evidence.folder.RunLayout;
import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.ga.GaPlugin;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Allure's own report as one file, without its analytics. Its generator takes in any file that a result names
 * (CVE-2026-33166), so it must be given only results that were just rendered from the record.
 */
final class AllureHtml {
    private static final long LARGEST_PAGE = 512L << 20;
    private static final Pattern TRACKING =
            Pattern.compile("<script[^>]*googletagmanager[^>]*></script>|<script>\\s*window\\.dataLayer[^<]*</script>");

    /** Should a later Allure add another tag, the browser will not fetch it. */
    private static final String OFFLINE =
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src data: blob: 'unsafe-inline' 'unsafe-eval'\">";

    private static final Pattern SCRIPT = Pattern.compile("(?<=<script src=\"data:text/javascript;base64,)[^\"]+");

    /**
     * The three places where the script of Allure before 2.39 takes text for HTML: messages (CVE-2026-55847), and
     * parameters and steps that look like links.
     */
    private static final Map<String, String> MENDS = Map.of(
            "escapeXML:!1", "escapeXML:!0",
            "o.test(t)?new r.SafeString", "!1?new r.SafeString",
            "void 0!==t&&t.match(o)?", "!1?");

    private AllureHtml() {}

    static void render(FileTree tree) {
        ConfigurationBuilder configuration = ConfigurationBuilder.empty()
                .withReportName("DSC conformance")
                .withExtensions(ConfigurationBuilder.bundled().build().getExtensions().stream()
                        .filter(extension -> !(extension instanceof GaPlugin))
                        .toList());
        String staging = tree.stagingName();
        new ReportGenerator(configuration.build())
                .generateSingleFile(
                        tree.root().resolve(staging), List.of(tree.root().resolve(RunLayout.ALLURE)));
        String page = new String(tree.bytes(staging + "/index.html", LARGEST_PAGE), StandardCharsets.UTF_8);
        String offline = TRACKING.matcher(page).replaceAll("").replaceFirst("<head>", "<head>" + OFFLINE);
        tree.replace(RunLayout.ALLURE_HTML, withTextAsText(offline).getBytes(StandardCharsets.UTF_8));
    }

    private static String withTextAsText(String page) {
        Matcher found = SCRIPT.matcher(page);
        String script =
                found.find() ? new String(Base64.getDecoder().decode(found.group()), StandardCharsets.UTF_8) : "";
        for (Map.Entry<String, String> mend : MENDS.entrySet()) {
            if (!script.contains(mend.getKey())) {
                throw new IllegalStateException("this is not the version of Allure whose script is mended");
            }
            script = script.replace(mend.getKey(), mend.getValue());
        }
        return found.replaceFirst(Base64.getEncoder().encodeToString(script.getBytes(StandardCharsets.UTF_8)));
    }
}
