package org.jruntest.transport;

import java.io.IOException;

/**
 * Copies files to and from a board. A {@link java.io.FileNotFoundException} says that a file could
 * not be read or written; any other exception, that the board failed.
 */
public interface FileCopier {
  void put(LocalFile file, String remote, TimeLimit limit) throws IOException;

  void get(String remote, LocalFile file, TimeLimit limit) throws IOException;
}
