package org.jruntest.report.ci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathFactory;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class CiReportsTest {
  private static final String SCRIPT = "testsuite/t.a/a.exp";

  @TempDir Path folder;
  private InProcessRuntest runtest;

  @BeforeEach
  void makeSuite() {
    runtest = new InProcessRuntest(folder);
  }

  /** Evaluates the expressions on the JUnit file, which must be valid. */
  private List<String> junit(String... expressions) throws Exception {
    SchemaFactory.newDefaultInstance()
        .newSchema(getClass().getResource("/ci/junit.xsd"))
        .newValidator()
        .validate(new StreamSource(folder.resolve("j.xml").toFile()));
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("j.xml").toFile());
    List<String> values = new ArrayList<>();
    for (String expression : expressions) {
      values.add(XPathFactory.newInstance().newXPath().evaluate(expression, document));
    }
    return values;
  }

  private List<Map<String, String>> events() throws IOException {
    List<Map<String, String>> events = new ArrayList<>();
    for (String line : runtest.read("e.jsonl").split("\n", 0)) {
      Map<String, String> fields = new HashMap<>();
      try (JsonParser json = new JsonFactory().createParser(line)) {
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
          if (token.isScalarValue()) {
            fields.put(json.currentName(), json.getText());
          }
        }
      }
      events.add(fields);
    }
    return events;
  }

  @ParameterizedTest
  @ValueSource(strings = {"-j1", "-j2"})
  void eachVariantAndScriptIsASuite(String jobs) throws Exception {
    runtest
        .write(
            SCRIPT,
            "verbose -log other; pass p; verbose -log why; fail f; fail g; xfail x; unsupported u")
        .write("testsuite/t.b/b.exp", "after 30; xpass slow; error oops")
        .run(jobs, "--junit", "j.xml", "--target_board=unix{-a,-b}");

    assertThat(
            junit(
                "count(//testsuite)",
                "//testsuite[4]/@name",
                "concat(//@tests, //@failures, //@errors, //@skipped)",
                "//testcase[@name='f']/failure",
                "//testcase[@name='g']/failure",
                "//testcase[@name='x']/skipped/@message",
                "//testsuite[4]/testcase[@name='slow']/@time >= 0.03",
                "contains(//testsuite[2]//error, 'oops')"))
        .containsExactly(
            "4",
            "unix/-b t.b/b.exp",
            "5202",
            "why\nFAIL: f\n",
            "why\nFAIL: g\n",
            "XFAIL",
            "true",
            "true");
  }

  @Test
  void namesAndOutputStayText() throws Exception {
    runtest
        .write(
            SCRIPT,
            "encoding system iso8859-1; send_log \"]]>\\x00\\xff\\n\"; fail \"<a b=\\\"&\\x1b\\n\\xc3\\xa9\"")
        .write("site.exp", "encoding system iso8859-1")
        .run("--junit=j.xml", "--jsonl=e.jsonl");

    assertThat(
            junit(
                "//failure/@message",
                "substring(//failure, string-length(substring-before(//failure, ']]>')) + 1, 8)"))
        .containsExactly("FAIL: <a b=\"&\\x1b\né", "]]>\\x00ÿ");
    assertThat(events())
        .anySatisfy(event -> assertThat(event).containsEntry("name", "<a b=\"&\033\né"));
  }

  @Test
  void aLargeSuiteAndALongLogAreWhole() throws Exception {
    runtest
        .write(
            SCRIPT,
            "for {set i 0} {$i < 300} {incr i} {pass [string repeat n 5000]}; send_log [string repeat x\\n 99999]; fail last")
        .run("--junit=j.xml");

    assertThat(junit("count(//testcase)", "//@tests")).containsOnly("301");
    assertThat(junit("//failure").get(0))
        .startsWith("[...]\n")
        .endsWith("x\nFAIL: last\n")
        .hasSizeLessThan(33_000);
  }

  @Test
  void aFlakyTestPassesAndIsNamed() throws Exception {
    runtest
        .write(
            SCRIPT,
            "if {[file exists tried]} {pass shaky} else {file mkdir tried; fail {shaky (timeout)}}")
        .run("--retries=2", "--junit=j.xml", "--jsonl=e.jsonl");

    assertThat(junit("//@tests", "//@failures", "//flakyFailure/@message"))
        .containsExactly("1", "0", "passed on attempt 2");
    assertThat(events())
        .extracting(event -> event.get("event"))
        .containsExactly(
            "run_started",
            "variant_started",
            "script_started",
            "flaky",
            "result",
            "script_finished",
            "variant_finished",
            "run_finished");
  }

  @Test
  void eventsAreWrittenAtOnceAndAnExitLeavesWholeFiles() throws Exception {
    runtest
        .write(SCRIPT, "pass early; pass [regexp early [exec cat e.jsonl]]; exit 7")
        .run("--junit=j.xml", "--jsonl=e.jsonl");

    assertThat(junit("//testcase[2]/@name")).containsExactly("1");
    assertThat(events())
        .last()
        .satisfies(
            last -> assertThat(last).containsEntry("status", "7").containsEntry("PASS", "2"));
  }

  @Test
  void theManualNamesEveryEventAndField() throws IOException {
    runtest
        .write(
            SCRIPT,
            "perror e; pass reset; if {[file exists tried]} {pass once} else {file mkdir tried; fail once}; fail always")
        .run("--retries=1", "--jsonl=e.jsonl");

    String manual = new Sandbox(Sandbox.HOME).read("docs/ci.md");
    for (Map<String, String> event : events()) {
      assertThat(manual).contains("| `" + event.get("event") + "` |");
      event.keySet().forEach(field -> assertThat(manual).contains("`" + field + "`"));
    }
  }

  @Test
  void aReportCannotShareAResultFileThatIsYetToBeMade() {
    runtest.write(SCRIPT, "pass a");

    assertThatThrownBy(() -> runtest.run("--xml", "--junit=t.xml"))
        .hasMessageContaining("has another use in this run");
  }

  @Test
  void casesHaveUniqueKeysAndClassesFormATree() throws Exception {
    runtest
        .write("testsuite/t.a/sub/a.b.exp", "pass {x #2}; pass x; fail {x (timeout)}; fail x")
        .run("--junit=j.xml", "--target_board=unix/-mv1.2");
    assertThat(
            junit(
                "//@classname",
                "//testcase[2]/@name",
                "//testcase[3]/@name",
                "//testcase[4]/@name",
                "//failure/@message"))
        .containsExactly("t.unix/-mv1_2.t_a.sub.a_b", "x", "x #3", "x #4", "FAIL: x (timeout)");
  }

  @Test
  void aReportOfFailuresKeepsTheirNames() throws Exception {
    runtest
        .write(SCRIPT, "pass x; fail x; xfail y")
        .write("testsuite/t.a/b.exp", "pass b")
        .run("--junit=j.xml", "--junit-failures-only");
    assertThat(junit("count(//testsuite)", "count(//testcase)", "//@tests", "//testcase/@name"))
        .containsExactly("1", "1", "1", "x #2");
  }

  @Test
  void aLargeReportIsDividedAndLeavesNoStaleParts() throws Exception {
    runtest
        .write(SCRIPT, "for {set i 0} {$i < 500} {incr i} {pass [string repeat & 1000]}")
        .run("--junit=j.xml", "--junit-max-size=1");
    int cases = 0;
    for (String part : List.of("j.xml", "j.part2.xml", "j.part3.xml")) {
      assertThat(Files.size(folder.resolve(part))).isLessThanOrEqualTo(1_000_000);
      runtest.write("j.xml", runtest.read(part));
      assertThat(junit("count(//testcase) = //@tests")).containsExactly("true");
      cases += Integer.parseInt(junit("//@tests").get(0));
    }
    assertThat(cases).isEqualTo(500);
    runtest.write(SCRIPT, "pass one").run("--junit=j.xml", "--junit-max-size=1");
    assertThat(folder.resolve("j.part2.xml")).doesNotExist();
  }
}
