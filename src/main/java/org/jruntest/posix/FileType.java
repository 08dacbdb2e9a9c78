package org.jruntest.posix;

/** The kinds of file. */
public enum FileType {
  FIFO(1),
  CHARACTER_DEVICE(2),
  DIRECTORY(4),
  BLOCK_DEVICE(6),
  REGULAR(8),
  LINK(10),
  SOCKET(12),
  UNKNOWN(0);

  private static final FileType[] ALL = values();

  private final int code;

  FileType(int code) {
    this.code = code;
  }

  /** The type with a directory entry's code, which is also the top four bits of a mode. */
  static FileType of(int code) {
    for (FileType type : ALL) {
      if (type.code == code) {
        return type;
      }
    }
    return UNKNOWN;
  }
}
