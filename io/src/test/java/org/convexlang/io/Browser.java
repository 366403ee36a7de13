package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;

/** Drives headless Chromium through the few WebDriver commands that the tests need. */
final class Browser implements AutoCloseable {
  static final String TAB = "\\uE004";
  static final String ENTER = "\\uE007";
  static final String RIGHT = "\\uE014";
  static final String DOWN = "\\uE015";

  private final HttpClient client =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final Process driver;
  private String address;

  Browser() throws IOException, InterruptedException {
    String chromium = Tools.find("chromium");
    driver =
        new ProcessBuilder(Tools.find("chromedriver"), "--port=0")
            .redirectErrorStream(true)
            .start();
    String started =
        driver
            .inputReader()
            .lines()
            .filter(line -> line.contains("successfully"))
            .findFirst()
            .orElseThrow();
    address = "http://127.0.0.1:" + started.replaceAll("\\D", "") + "/session";
    // Chromium does not start as root with its sandbox on.
    String arguments =
        "'--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync', '--disable-background-networking', '--disable-component-update'"
            + (System.getProperty("user.name").equals("root") ? ", '--no-sandbox'" : "");
    String session =
        post(
            "",
            "{'capabilities': {'alwaysMatch': {'goog:chromeOptions': {'binary': '"
                + chromium
                + "', 'args': ["
                + arguments
                + "]}}}}");
    address += "/" + session.replaceFirst("(?s).*\"sessionId\":\"(\\w+)\".*", "$1");
  }

  void open(Path page) throws IOException, InterruptedException {
    post("/url", "{'url': '" + page.toUri() + "'}");
  }

  void press(String... keys) throws IOException, InterruptedException {
    for (String key : keys) {
      String stroke =
          "{'type': 'keyDown', 'value': '" + key + "'}, {'type': 'keyUp', 'value': '" + key + "'}";
      post("/actions", "{'actions': [{'type': 'key', 'id': 'keys', 'actions': [" + stroke + "]}]}");
    }
  }

  /** Returns the value of a JavaScript expression, whose strings are in backticks, as text. */
  String evaluate(String expression) throws IOException, InterruptedException {
    String answer =
        post(
            "/execute/sync",
            "{'script': 'return encodeURIComponent(" + expression + ")', 'args': []}");
    return URLDecoder.decode(answer.replaceFirst("\\{\"value\":\"(.*)\"}", "$1"), UTF_8);
  }

  /** Takes JSON with single quotes for double ones. */
  private String post(String path, String json) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + path))
            .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')))
            .build();
    HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return response.body();
  }

  @Override
  public void close() throws IOException, InterruptedException {
    try {
      client.send(
          HttpRequest.newBuilder(URI.create(address)).DELETE().build(),
          HttpResponse.BodyHandlers.discarding());
    } finally {
      driver.destroy();
    }
  }
}
