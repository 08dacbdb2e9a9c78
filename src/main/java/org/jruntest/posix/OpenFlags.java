package org.jruntest.posix;

/** The flags of {@link Descriptor#open}, which are the same on each {@link Processor}. */
public final class OpenFlags {
  public static final int READ_ONLY = 0;
  public static final int WRITE_ONLY = 1;
  public static final int READ_WRITE = 2;
  public static final int CREATE = 0x40;
  public static final int EXCLUSIVE = 0x80;
  public static final int NO_CONTROLLING_TERMINAL = 0x100;
  public static final int TRUNCATE = 0x200;
  public static final int APPEND = 0x400;
  public static final int NON_BLOCKING = 0x800;
  public static final int PATH_ONLY = 0x200000;
  static final int CLOSE_ON_EXEC = 0x80000;

  private OpenFlags() {}
}
