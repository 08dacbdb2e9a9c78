package org.jruntest.tcl.io.file;

import java.util.List;
import java.util.function.BiConsumer;
import org.jruntest.posix.FileType;
import org.jruntest.tcl.state.Access;

/** Is told of the files that scripts use and the programs that they start, before they do. */
public interface FileWatcher {
  /** The path is absolute. */
  void note(byte[] path, Access access);

  /** Lists the directory, of which the script will see only the names that match. */
  void list(byte[] directory, String glob, BiConsumer<byte[], FileType> receiver);

  void launching(List<String> command);

  /** The text passes between the script and a program, and so may name files. */
  void passing(String text);
}
