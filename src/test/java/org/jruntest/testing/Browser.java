package org.jruntest.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** One tab of a headless Chromium, which is steered over pipes and so needs no port. */
public final class Browser implements AutoCloseable {
  /** Chromium takes its commands on descriptor 3 and answers on 4. It refuses root a sandbox. */
  private static final String LAUNCH =
      """
      if [ "$(id -u)" = 0 ]; then set -- --no-sandbox; fi
      exec "${CHROMIUM:-chromium}" "$@" --headless --disable-gpu --disable-quic --no-first-run \
        --disable-background-networking --disable-component-update --disable-sync \
        --user-data-dir=profile --remote-debugging-pipe 3<&0 4>&1 >browser.log 2>&1
      """;

  private final Sandbox sandbox;
  private final Process process;
  private String session = "";
  private int lastCommand;

  public Browser(Sandbox sandbox) throws IOException {
    this.sandbox = sandbox;
    if (System.getenv("CHROMIUM") != null) {
      sandbox.environment().put("CHROMIUM", System.getenv("CHROMIUM"));
    }
    process = sandbox.builder("sh", "-c", LAUNCH).start();
    String target = call("Target.createTarget", "\"url\":\"about:blank\"").get("targetId");
    session =
        call("Target.attachToTarget", "\"flatten\":true,\"targetId\":" + quoted(target))
            .get("sessionId");
    call("Page.enable", "");
  }

  /** Loads a page of the sandbox. */
  public void open(String file) throws IOException {
    call("Page.navigate", "\"url\":" + quoted(sandbox.path(file).toUri().toString()));
    awaitMessage("method", "Page.loadEventFired");
  }

  /** The value of a JavaScript expression, or of the promise that it makes. */
  public String evaluate(String expression) throws IOException {
    Map<String, String> answer =
        call("Runtime.evaluate", "\"awaitPromise\":true,\"expression\":" + quoted(expression));
    assertThat(answer).doesNotContainKey("exceptionId");
    return answer.get("value");
  }

  private Map<String, String> call(String method, String parameters) throws IOException {
    String tab = session.isEmpty() ? "" : ",\"sessionId\":" + quoted(session);
    String command =
        "{\"id\":%d,\"method\":\"%s\",\"params\":{%s}%s}\0"
            .formatted(++lastCommand, method, parameters, tab);
    process.getOutputStream().write(command.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
    return awaitMessage("id", Integer.toString(lastCommand));
  }

  private Map<String, String> awaitMessage(String field, String value) throws IOException {
    Map<String, String> message;
    do {
      message = nextMessage();
    } while (!value.equals(message.get(field)));
    return message;
  }

  /** The plain fields of a message, at whatever depth. */
  private Map<String, String> nextMessage() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next; (next = process.getInputStream().read()) != 0; bytes.write(next)) {
      if (next < 0) {
        throw new AssertionError("Chromium ended: " + sandbox.read("browser.log"));
      }
    }
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(bytes.toByteArray())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue()) {
          fields.putIfAbsent(json.currentName(), json.getText());
        }
      }
    }
    return fields;
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  /** Chromium ends when its pipe does. */
  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    Sandbox.await(process);
  }
}
