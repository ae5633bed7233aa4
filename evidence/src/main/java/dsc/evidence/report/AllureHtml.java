package dsc.evidence.report;

import dsc.evidence.folder.FileTree;
import dsc.evidence.folder.RunLayout;
import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.ga.GaPlugin;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Allure's own report as one file, without its analytics. */
final class AllureHtml {
    private static final long LARGEST_PAGE = 512L << 20;
    private static final Pattern TRACKING =
            Pattern.compile("<script[^>]*googletagmanager[^>]*></script>|<script>\\s*window\\.dataLayer[^<]*</script>");

    /** Should a later Allure add another tag, the browser will not fetch it. */
    private static final String OFFLINE =
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src data: blob: 'unsafe-inline' 'unsafe-eval'\">";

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
        tree.replace(RunLayout.ALLURE_HTML, offline.getBytes(StandardCharsets.UTF_8));
    }
}
