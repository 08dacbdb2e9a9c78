package org.jruntest.run.cache;

/**
 * What is at a path.
 *
 * @param content a digest of a regular file's bytes and mode, or else the kind of thing
 * @param stamp if not empty, a file with this status has that content, and need not be read
 */
record Fingerprint(String content, String stamp) {
  static final Fingerprint ABSENT = new Fingerprint("absent", "");
}
