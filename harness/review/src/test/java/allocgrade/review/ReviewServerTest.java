package allocgrade.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.batch.Batch;
import allocgrade.batch.BatchListener;
import allocgrade.batch.GradedClass;
import allocgrade.batch.SampleRubric;
import allocgrade.batch.Shard;
import allocgrade.io.AtomicFiles;
import allocgrade.rubric.Rubrics;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewServerTest {
  private static final String PAGE = "<script>alert(1)</script>";
  private static final String ID = "Zelda Sample";

  @TempDir static Path temp;
  private static GradedClass graded;
  private static ReviewServer server;

  @BeforeAll
  static void start() {
    Path work = temp.resolve("class").resolve(ID);
    AtomicFiles.write(
        work.resolve("zelda/Heap.java"), "// By Zelda SAMPLE\nclass Heap { int x }\n");
    AtomicFiles.write(work.resolve("AUTHORS"), "Sample, Zelda\n");
    AtomicFiles.write(work.resolve("report.pdf"), PAGE);
    AtomicFiles.write(temp.resolve("class/bo/notes.txt"), "nothing yet");
    AtomicFiles.write(temp.resolve("rubric.yaml"), SampleRubric.TEXT);
    new Batch(
            List.of(work.toString(), temp.resolve("class/bo").toString()),
            Rubrics.load(temp.toString()),
            temp.resolve("out"))
        .jobs(1)
        .run(BatchListener.NONE);
    graded = GradedClass.open(temp.resolve("out"), List.of());
    server = ReviewServer.start(graded, new ReviewOptions(0, Shard.WHOLE, false), text -> text);
  }

  @AfterAll
  static void stop() {
    server.close();
    graded.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/",
        "/page.js",
        "/class",
        "/class?token=",
        "/class?token=0123456789abcdef0123456789abcdef",
        "/?ticket="
      })
  void nothingIsServedWithoutTheToken(String target) throws IOException {
    assertThat(send("GET " + target, "", host()))
        .startsWith("HTTP/1.1 403")
        .doesNotContain(token());
  }

  @Test
  void theHostAndTheOriginMustBeOurs() throws IOException {
    String mark = "key=" + Keys.of("bo") + "&target=style&points=3";
    String post = "POST /mark?" + token();

    assertThat(server.link().getHost()).isEqualTo("127.0.0.1");
    assertThat(send("GET /?" + token(), "", "Host: other.example:" + server.link().getPort()))
        .startsWith("HTTP/1.1 403");
    assertThat(send("GET /?" + token(), "")).startsWith("HTTP/1.1 403");
    assertThat(send("GET /class?" + token(), "", host(), "Origin: http://other.example"))
        .startsWith("HTTP/1.1 403");
    assertThat(send(post, mark, host())).startsWith("HTTP/1.1 403");
    assertThat(send(post, mark, host(), "Origin: null")).startsWith("HTTP/1.1 403");
    assertThat(get("/mark", mark)).startsWith("HTTP/1.1 404");
    assertThat(graded.follow().report("bo").marks()).isEmpty();

    assertThat(send(post, mark, host(), "Origin: http://" + server.link().getAuthority()))
        .startsWith("HTTP/1.1 200");
    assertThat(graded.state().report("bo").entry().score()).isEqualByComparingTo("3");
  }

  @Test
  void theLinkForTheBrowserWorksOnce() throws IOException {
    String request = "GET /?" + server.linkForOneUse().getQuery();

    assertThat(send(request, "", host())).startsWith("HTTP/1.1 303").contains(token());
    assertThat(send(request, "", host())).startsWith("HTTP/1.1 403");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../rubric.yaml",
        "%2e%2e/rubric.yaml",
        "marks.csv",
        "submissions/bo/report.html",
        "%00"
      })
  void noPathIsFollowed(String path) throws IOException {
    assertThat(get("/" + path, "")).startsWith("HTTP/1.1 404");
    assertThat(get("/file", "key=" + Keys.of(ID) + "&file=" + path)).startsWith("HTTP/1.1 400");
    assertThat(get("/report", "key=" + path)).startsWith("HTTP/1.1 400");
  }

  @Test
  void aStudentsFileIsOnlyEverADownload() throws IOException {
    assertThat(get("/file", "key=" + Keys.of(ID) + "&file=" + Keys.of("report.pdf")))
        .contains(
            "application/octet-stream", "attachment", "nosniff", "sandbox; default-src 'none'")
        .endsWith(PAGE);
    JsonNode handIn =
        new ObjectMapper().readTree(get("/hand-in", "key=" + Keys.of(ID)).split("\r\n\r\n", 2)[1]);
    assertThat(handIn.at("/files/0/type").asText()).isEmpty();
    assertThat(handIn.at("/missingReport").asText())
        .isEqualTo("report.pdf has the name of a PDF, but is none.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/class", "/hand-in", "/report"})
  void hiddenNamesDoNotReachTheBrowser(String path) throws IOException {
    String key = "key=" + Keys.of(ID);

    assertThat(get(path, key)).contains("Zelda");
    assertThat(get(path, key + "&hide=true"))
        .startsWith("HTTP/1.1 200")
        .doesNotContainIgnoringCase("zelda");
  }

  private static String get(String path, String query) throws IOException {
    return send("GET " + path + "?" + query + "&" + token(), "", host());
  }

  private static String token() {
    return server.link().getQuery();
  }

  private static String host() {
    return "Host: " + server.link().getAuthority();
  }

  /** An HTTP client would not send these headers and paths as they are. */
  private static String send(String request, String body, String... headers) throws IOException {
    try (Socket socket = new Socket(server.link().getHost(), server.link().getPort())) {
      String head = Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining());
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\n"
                      + head
                      + "Connection: close\r\nContent-Length: "
                      + body.length()
                      + "\r\n\r\n"
                      + body)
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
