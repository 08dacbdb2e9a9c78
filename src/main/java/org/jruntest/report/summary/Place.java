package org.jruntest.report.summary;

/**
 * Where in a run something was reported. A part that the file has not named is empty.
 *
 * @param script the script's path as the run printed it
 */
public record Place(String tool, String variant, String script) {
  private static final String SUITE_FOLDER = "testsuite/";

  /** The script's path inside its suite, which is the same wherever the suite was unpacked. */
  public String scriptInSuite() {
    if (!tool.isEmpty() && script.startsWith(tool + ":")) {
      // So a manifest of validate_failures.py names a script.
      return new Place(tool, variant, "/" + SUITE_FOLDER + script.substring(tool.length() + 1))
          .scriptInSuite();
    }
    int suite = script.lastIndexOf(SUITE_FOLDER);
    if (suite >= 0) {
      return script.substring(suite + SUITE_FOLDER.length());
    }
    int toolFolder = script.lastIndexOf("/" + tool + ".", script.lastIndexOf('/') - 1);
    if (toolFolder >= 0) {
      return script.substring(toolFolder + 1);
    }
    return script.substring(script.lastIndexOf('/', script.lastIndexOf('/') - 1) + 1);
  }

  /** A name or a message as it would be in any other checkout. */
  public String withoutSuiteFolder(String text) {
    if (text.indexOf('/') < 0) {
      return text;
    }
    String inSuite = scriptInSuite();
    String folder = script.substring(0, script.length() - inSuite.length());
    // A folder such as "./" or "../" is too short to be told from other text.
    return folder.chars().anyMatch(Character::isLetterOrDigit)
        ? text.replace(folder, "")
        : text.replace(script, inSuite);
  }
}
