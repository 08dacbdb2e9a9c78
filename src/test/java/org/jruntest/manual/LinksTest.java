package org.jruntest.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;

class LinksTest {
  @Test
  void eachLinkInTheManualLeadsToAFileAndAHeading() throws IOException {
    for (Page page : Page.all()) {
      for (String link : page.links()) {
        String[] parts = link.split("#", 2);
        Path here = Path.of(page.path());
        Path target = parts[0].isEmpty() ? here : here.resolveSibling(parts[0]);
        assertThat(Sandbox.HOME.resolve(target)).as("%s in %s", link, here).exists();
        if (parts.length > 1) {
          assertThat(new Page(target.toString()).anchors())
              .as("%s in %s", link, here)
              .contains(parts[1]);
        }
      }
    }
  }
}
