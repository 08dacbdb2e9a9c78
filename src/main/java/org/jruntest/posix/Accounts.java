package org.jruntest.posix;

import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The system's users and groups. A look-up that finds nothing gives null. */
public final class Accounts {
  /** A user or a group. Only a user has a home. */
  @SuppressWarnings("ArrayRecordComponent") // Names are bytes, and accounts are never compared.
  public record Account(int id, byte[] name, byte[] home) {}

  private static final int STRUCTURE_SIZE = 64;
  private static final int TEXT_SIZE = 1 << 20;
  private static final int ID = 16;
  private static final int HOME = 32;

  /** One of the {@code get*_r} calls, with its key filled in. */
  private interface Lookup {
    void call(Pointer structure, Pointer text, long[] found);
  }

  static {
    NativeCalls.bind(Accounts.class);
  }

  private Accounts() {}

  private static native int geteuid();

  private static native int getpwnam_r(
      byte[] name, Pointer user, Pointer text, long size, long[] found);

  private static native int getpwuid_r(int id, Pointer user, Pointer text, long size, long[] found);

  private static native int getgrnam_r(
      byte[] name, Pointer group, Pointer text, long size, long[] found);

  private static native int getgrgid_r(
      int id, Pointer group, Pointer text, long size, long[] found);

  public static int effectiveUserId() {
    return geteuid();
  }

  public static @Nullable Account user(byte[] name) {
    byte[] key = NativeCalls.cString(name);
    return find((user, text, found) -> getpwnam_r(key, user, text, TEXT_SIZE, found), true);
  }

  public static @Nullable Account user(int id) {
    return find((user, text, found) -> getpwuid_r(id, user, text, TEXT_SIZE, found), true);
  }

  public static @Nullable Account group(byte[] name) {
    byte[] key = NativeCalls.cString(name);
    return find((group, text, found) -> getgrnam_r(key, group, text, TEXT_SIZE, found), false);
  }

  public static @Nullable Account group(int id) {
    return find((group, text, found) -> getgrgid_r(id, group, text, TEXT_SIZE, found), false);
  }

  private static @Nullable Account find(Lookup lookup, boolean hasHome) {
    try (NativeArena arena = new NativeArena()) {
      Pointer structure = arena.allocate(STRUCTURE_SIZE);
      long[] found = new long[1];
      lookup.call(structure, arena.allocate(TEXT_SIZE), found);
      if (found[0] == 0) {
        return null;
      }
      byte[] home = hasHome ? NativeCalls.fromCString(structure.getPointer(HOME)) : new byte[0];
      return new Account(
          structure.getInt(ID), NativeCalls.fromCString(structure.getPointer(0)), home);
    }
  }
}
