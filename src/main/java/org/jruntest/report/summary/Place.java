package org.jruntest.report.summary;

import java.util.function.UnaryOperator;

/**
 * Where in a run something was reported. A part that the file has not named is empty.
 *
 * @param script the script's path as the run printed it
 */
public record Place(String tool, String variant, String script) {
  private static final String SUITE_FOLDER = "testsuite/";

  /** The script's path inside its suite, which is the same wherever the suite was unpacked. */
  public String scriptInSuite() {
    int suite = script.lastIndexOf(SUITE_FOLDER);
    if (suite >= 0) {
      return script.substring(suite + SUITE_FOLDER.length());
    }
    int toolFolder = script.lastIndexOf("/" + tool + ".", script.lastIndexOf('/') - 1);
    if (toolFolder >= 0) {
      return script.substring(toolFolder + 1);
    }
    if (!tool.isEmpty() && script.startsWith(tool + ".")) {
      return script;
    }
    return script.substring(script.lastIndexOf('/', script.lastIndexOf('/') - 1) + 1);
  }

  /** The place of a script whose path inside its suite is known. */
  public static Place inSuite(String tool, String variant, String script) {
    return new Place(tool, variant, SUITE_FOLDER + script);
  }

  /** What the script's path has before its {@linkplain #scriptInSuite path inside the suite}. */
  public String suiteFolder() {
    return script.substring(0, script.length() - scriptInSuite().length());
  }

  /** A name or a message as it would be in any other checkout. */
  public String withoutSuiteFolder(String text) {
    return text.indexOf('/') < 0 ? text : folderRemover().apply(text);
  }

  /** Does what {@link #withoutSuiteFolder} does, and faster if there are many texts. */
  UnaryOperator<String> folderRemover() {
    String folder = suiteFolder();
    String inSuite = scriptInSuite();
    // A folder such as "./" or "../" is too short to be told from other text.
    return folder.chars().anyMatch(Character::isLetterOrDigit)
        ? text -> text.replace(folder, "")
        : text -> text.replace(script, inSuite);
  }
}
