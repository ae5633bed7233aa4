package dsc.bench.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.control.Exhibit;
import dsc.bench.io.BenchException;
import dsc.bench.io.Endpoint;
import dsc.bench.operator.Instruction;
import dsc.bench.operator.Response;
import dsc.bench.operator.Response.Action;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ConsoleServerTest {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final String DONE = "{\"number\": 1, \"action\": \"done\"}";
    private static final Instruction STEP = new Instruction(
            Instruction.Kind.STEP,
            "Switch the radio on.",
            List.of(),
            List.of(new Instruction.Outcome(Action.DONE, "done")));

    private final ConsoleBoard board = new ConsoleBoard();
    private final ConsoleServer server = new ConsoleServer(new Endpoint(Endpoint.LOOPBACK, 0), board);
    private final URI address = URI.create(server.addresses().get(0));

    @AfterEach
    void close() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/state", "/console.js", "/aaaaaaaaaaaaaaaa/state", "/aaaaaaaaaaaaaaaa/"})
    void withoutTheTokenNothingIsServed(String path) throws Exception {
        board.open(STEP);
        HttpResponse<String> reply = send(HttpRequest.newBuilder(address.resolve(path)));
        assertThat(reply.statusCode()).isEqualTo(403);
        assertThat(reply.body()).doesNotContain(STEP.headline(), address.getPath());
    }

    @Test
    void eachRunHasATokenOfItsOwn() {
        ConsoleServer other = new ConsoleServer(new Endpoint(Endpoint.LOOPBACK, 0), new ConsoleBoard());
        other.close();
        assertThat(URI.create(other.addresses().get(0)).getPath()).hasSize(18).isNotEqualTo(address.getPath());
    }

    @ParameterizedTest
    @CsvSource({"Origin, http://127.0.0.1", "Origin, null", "Sec-Fetch-Site, cross-site", "Sec-Fetch-Site, same-site"})
    void anotherPageCannotAnswerEvenWithTheToken(String header, String value) throws Exception {
        board.open(STEP);
        assertThat(send(posting("answer", DONE).header(header, value)).statusCode())
                .isEqualTo(403);
        assertThat(board.answered()).isFalse();
    }

    @Test
    void thePageMayLoadNothingFromOutside() throws Exception {
        assertThat(send(HttpRequest.newBuilder(address)).headers().firstValue("Content-Security-Policy"))
                .hasValueSatisfying(policy ->
                        assertThat(policy).startsWith("default-src 'none'").doesNotContain("http", "*", "unsafe"));
    }

    @Test
    void anAnswerThatComesTwiceDoesNotLandOnTheNextStep() throws Exception {
        board.open(STEP);
        assertThat(post("answer", DONE)).isEqualTo(200);
        assertThat(board.withdraw()).contains(Response.of(Action.DONE));
        board.open(STEP);
        assertThat(post("answer", DONE)).isEqualTo(409);
        assertThat(board.answered()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "null", "[1]", "{\"number\": 1}", "{\"number\": 1, \"action\": \"gone\"}", "{\"x\": 1}"})
    void whatIsNoAnswerLeavesTheStepOpen(String body) throws Exception {
        board.open(STEP);
        assertThat(post("answer", body)).isEqualTo(400);
        assertThat(board.answered()).isFalse();
    }

    @Test
    void aPhotographIsKeptOnceHoweverOftenItIsSent() throws Exception {
        byte[] picture = picture("png", 4);
        assertThat(List.of(upload(picture), upload(picture))).containsOnly(200);
        assertThat(board.takeExhibits()).extracting(Exhibit::image).containsExactly(picture);
    }

    @Test
    void whatIsTooLargeOrNoPhotographIsRefused() throws Exception {
        assertThat(upload(new byte[ExhibitTray.LARGEST_PHOTOGRAPH + (60 << 10)]))
                .isEqualTo(413);
        assertThat(List.of(upload("<svg/>".getBytes()), upload(picture("gif", 4)), upload(picture("png", 9000))))
                .containsOnly(415);
        assertThat(board.takeExhibits()).isEmpty();
    }

    @Test
    void aPortThatIsTakenIsNamed() {
        assertThatThrownBy(() -> new ConsoleServer(new Endpoint(Endpoint.LOOPBACK, address.getPort()), board))
                .isInstanceOf(BenchException.class)
                .hasMessageContainingAll(":" + address.getPort(), "controls.listen");
    }

    private static byte[] picture(String format, int width) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, 1, BufferedImage.TYPE_INT_RGB), format, bytes);
        return bytes.toByteArray();
    }

    private int upload(byte[] image) throws Exception {
        return post(
                "exhibit",
                "{\"key\": \"1\", \"image\": \"" + Base64.getEncoder().encodeToString(image) + "\"}");
    }

    private int post(String path, String body) throws Exception {
        return send(posting(path, body)).statusCode();
    }

    private HttpRequest.Builder posting(String path, String body) {
        return HttpRequest.newBuilder(address.resolve(path)).POST(HttpRequest.BodyPublishers.ofString(body));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
