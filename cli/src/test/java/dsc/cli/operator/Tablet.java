package dsc.cli.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.io.Threads;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.AddHasNetworkConditions;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;
import org.openqa.selenium.chromium.HasNetworkConditions;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.RemoteExecuteMethod;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.HttpClient;

/** The console in Debian's Chromium, on a screen 400 px wide. It goes by the words that a person would see. */
final class Tablet implements AutoCloseable {
    private static final int PATIENCE_S = 90;
    private static final String MISFITS = """
            const seen = [...document.querySelectorAll('body *')].filter(node => node.checkVisibility());
            const box = node => node.getBoundingClientRect();
            return seen.filter(node => box(node).right > 400 || box(node).left < 0
                    || (node.matches('#step button, footer button') && box(node).height < 44))
                .map(node => node.outerHTML);
            """;

    private final ChromeDriverService driver = new ChromeDriverService.Builder()
            .usingDriverExecutable(new File("/usr/bin/chromedriver"))
            .build();
    private final RemoteWebDriver browser;
    private final HasNetworkConditions link;

    Tablet() throws IOException {
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        options.setExperimentalOption(
                "mobileEmulation", Map.of("deviceMetrics", Map.of("width", 400, "height", 720, "pixelRatio", 1)));
        // ChromeDriver itself needs Selenium's downloader, which is left out.
        driver.start();
        AddHasNetworkConditions conditions = new AddHasNetworkConditions();
        HttpClient client = HttpClient.Factory.createDefault().createClient(driver.getUrl());
        browser = new RemoteWebDriver(
                new HttpCommandExecutor(client, conditions.getAdditionalCommands(), driver.getUrl()), options);
        link = conditions.getImplementation(options, new RemoteExecuteMethod(browser));
    }

    void open(String address) {
        browser.get(address);
    }

    void reload() {
        browser.navigate().refresh();
    }

    void connected(boolean connected) {
        ChromiumNetworkConditions network = new ChromiumNetworkConditions();
        network.setOffline(!connected);
        link.setNetworkConditions(network);
    }

    String text() {
        return browser.findElement(By.tagName("body")).getText();
    }

    /** Waits for the words, and sees that all that is on the screen fits it and can be hit by a finger. */
    Tablet shows(String words) {
        await(words, () -> text().contains(words));
        assertThat((List<?>) browser.executeScript(MISFITS)).isEmpty();
        return this;
    }

    Tablet tap(String words) {
        return tap("", words);
    }

    Tablet tap(String question, String words) {
        By button = By.xpath(under(question) + "//button[starts-with(., '" + words + "')]");
        await(words, () -> browser.findElements(button).stream().anyMatch(this::press));
        return this;
    }

    WebElement field(String question) {
        return browser.findElement(By.xpath(under(question) + "//*[self::input or self::textarea]"));
    }

    void photograph(Path picture) {
        browser.findElement(By.id("camera")).sendKeys(picture.toString());
    }

    /** The addresses of all that the page has fetched. */
    List<String> fetched() {
        return ((List<?>) browser.executeScript("return performance.getEntriesByType('resource').map(e => e.name)"))
                .stream().map(String::valueOf).toList();
    }

    /** Leaves a picture in {@code target/console}, for a person to look at. */
    Path snapshot(String name) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "console").toAbsolutePath());
        return Files.write(folder.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        browser.quit();
        driver.stop();
    }

    private static String under(String question) {
        return question.isEmpty() ? "" : "//*[h2[starts-with(., '" + question + "')]]";
    }

    private boolean press(WebElement button) {
        try {
            boolean ready = button.isDisplayed() && button.isEnabled();
            if (ready) {
                browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", button);
                button.click();
            }
            return ready;
        } catch (StaleElementReferenceException replaced) {
            return false;
        }
    }

    private void await(String what, BooleanSupplier condition) {
        boolean held = Threads.until(
                () -> {
                    Threads.sleep(100);
                    return condition.getAsBoolean();
                },
                PATIENCE_S);
        assertThat(held).as(() -> "\"" + what + "\" on\n" + text()).isTrue();
    }
}
