package org.jruntest.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Which procedures may carry out an operation on a board, most specific first. Each part is the
 * prefix of a procedure's name, or several, or empty where the board has none.
 */
record DispatchOrder(String board, String protocol, String fileTransfer, String connection) {
  /** These connect as they copy. To open one is to log in, which would displace the connection. */
  private static final Set<String> WITHOUT_SESSION = Set.of("rsh", "ssh");

  /** A raw operation passes over the board's and its protocol's own procedures. */
  List<String> candidates(String operation, boolean raw) {
    List<String> names = new ArrayList<>();
    if (!raw) {
      add(names, board, operation);
      add(names, protocol, operation);
    }
    if (!opensOrCloses(operation)) {
      add(names, fileTransfer, operation);
    }
    add(names, connection, operation);
    add(names, "telnet", operation);
    add(names, "standard", operation);
    return names;
  }

  /** The procedure that runs as well: file transfer has a connection of its own. Empty for none. */
  String companion(String operation) {
    boolean separate =
        !fileTransfer.isEmpty()
            && !fileTransfer.equals(connection)
            && !WITHOUT_SESSION.contains(fileTransfer);
    return separate && opensOrCloses(operation) ? fileTransfer + "_" + operation : "";
  }

  private static boolean opensOrCloses(String operation) {
    return operation.equals("open") || operation.equals("close");
  }

  private static void add(List<String> names, String prefix, String operation) {
    for (String word : prefix.split(" ")) {
      if (!word.isEmpty()) {
        names.add(word + "_" + operation);
      }
    }
  }
}
