package org.jruntest.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jruntest.testing.Browser;
import org.jruntest.testing.Sandbox;
import org.jruntest.testing.Sums;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("interop")
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReportInBrowserIT {
  private static final String MARKUP =
      "</script><img src=x onerror=\"document.title=1\"> & {{data}} é";
  private static final int PASSES = 500_000;

  /** What a reader does and sees. The notice goes when the page is ready. */
  private static final String READER =
      """
      const all = (selector) => [...document.querySelectorAll(selector)];
      const read = (selector) => all(selector).map((node) => node.textContent).join("|");
      const click = (selector) => all(selector)[0].click();
      const type = (text) => {
        const [field] = all("[name=search]");
        field.value = text;
        field.dispatchEvent(new Event("input", { bubbles: true }));
      };
      new Promise(function poll(done) {
        if (!read("#notice").includes("still at work")) done(read("#notice"));
        else setTimeout(poll, 20, done);
      })
      """;

  @TempDir Path folder;

  private Sandbox writeReport() {
    StringBuilder passes = new StringBuilder(Sums.script("many"));
    for (int i = 0; i < PASSES; i++) {
      passes.append("\nPASS: cc.dg/case-").append(i).append(".c (test for excess errors)");
    }
    Sandbox sandbox =
        new Sandbox(folder)
            .write(
                "old.sum",
                Sums.of("PASS: " + MARKUP, "FAIL: mended", "PASS: gone", passes.toString()))
            .write(
                "cc.sum",
                Sums.of(
                    "FAIL: " + MARKUP,
                    "PASS: mended",
                    passes.toString(),
                    "Running target sim",
                    Sums.script("b"),
                    "XPASS: lucky"))
            .write("cc.log", Sums.of("<b>output</b>\033", "FAIL: " + MARKUP));
    assertThat(sandbox.dejagnu("report", "cc.sum", "--against", "old.sum", "-o", "r.html"))
        .isEqualTo(new Sandbox.Result(0, "", ""));
    return sandbox;
  }

  @Test
  void aReaderFindsFailuresAmongHalfAMillionResults() throws IOException {
    try (Browser browser = new Browser(writeReport())) {
      browser.open("r.html");
      assertThat(browser.evaluate(READER)).isEmpty();
      checkFirstSight(browser);
      checkChanges(browser);
      checkSearch(browser);
      checkMap(browser);
    }
  }

  private static void checkFirstSight(Browser browser) throws IOException {
    assertThat(browser.evaluate("document.title"))
        .isEqualTo("Test results: 500,003 results, 2 unexpected");
    assertThat(browser.evaluate("read('#totals td')")).isEqualTo("500,001|1|0|0|0|1");
    assertThat(browser.evaluate("read('.name')")).isEqualTo(MARKUP + "|lucky");
    assertThat(browser.evaluate("read('pre')")).isEqualTo("<b>output</b>\\x1bFAIL: " + MARKUP);
    assertThat(browser.evaluate("read('.repro code')")).startsWith("#!/bin/sh\n# FAIL: " + MARKUP);
    assertThat(browser.evaluate("all('img, b').length")).isEqualTo("0");
  }

  private static void checkChanges(Browser browser) throws IOException {
    assertThat(browser.evaluate("click('[value=fixes]'); read('.name, .badge')"))
        .isEqualTo("PASS|mended|was FAIL");
    assertThat(browser.evaluate("click('[value=lostPasses]'); read('.name')")).isEqualTo("gone");
  }

  private static void checkSearch(Browser browser) throws IOException {
    assertThat(browser.evaluate("click('[value=all]'); click('#next'); read('#position')"))
        .isEqualTo("101 to 200 of 500,003");
    assertThat(browser.evaluate("all('#rows li').length")).isEqualTo("100");
    assertThat(browser.evaluate("type('(TEST case-499999.'); read('.name')"))
        .isEqualTo("cc.dg/case-499999.c (test for excess errors)");
  }

  private static void checkMap(Browser browser) throws IOException {
    assertThat(browser.evaluate("all('#map div').map((tile) => tile.className).join()"))
        .isEqualTo("heat3,heat0,heat4");
    assertThat(browser.evaluate("click('#map .heat4'); read('.name')")).isEqualTo("lucky");
    assertThat(browser.evaluate("location.hash"))
        .isEqualTo("#script=cc.dg%2Fb.exp&view=unexpected");
  }
}
