package org.jruntest.toolchain;

import org.jspecify.annotations.Nullable;

/** What a compiler is asked to make. */
enum OutputType {
  PREPROCESS,
  ASSEMBLY,
  OBJECT,
  EXECUTABLE,
  /** No source is compiled, as for {@code --version}. */
  NONE,
  /** A suite's own type, such as GCC's {@code precompiled_header}; it adds no flag. */
  OTHER;

  static OutputType named(String name) {
    return switch (name) {
      case "preprocess" -> PREPROCESS;
      case "assembly" -> ASSEMBLY;
      case "object" -> OBJECT;
      case "executable" -> EXECUTABLE;
      case "none" -> NONE;
      default -> OTHER;
    };
  }

  boolean needsFile() {
    return this != PREPROCESS && this != NONE;
  }

  /** The flag that stops the compiler at this type, or null if none is needed. */
  @Nullable String flag(Language language) {
    return switch (this) {
      case PREPROCESS -> "-E";
      case ASSEMBLY -> language == Language.RUST ? "--emit asm" : "-S";
      case OBJECT -> language == Language.RUST ? "--emit obj" : "-c";
      case EXECUTABLE, NONE, OTHER -> null;
    };
  }
}
