package org.jruntest.toolchain;

import org.jspecify.annotations.Nullable;

/** A language that {@code target_compile} knows, and the names under which it is configured. */
enum Language {
  C("c", "cflags", "compiler", "find_gcc", "CC_FOR_TARGET"),
  ADA("ada", "adaflags", "gnatmake", "find_gnatmake", "GNATMAKE_FOR_TARGET"),
  CXX("c++", "cxxflags", "c++compiler", "find_g++", "CXX_FOR_TARGET"),
  D("d", "dflags", "dcompiler", "find_gdc", "D_FOR_TARGET"),
  F77("f77", "f77flags", "f77compiler", "find_g77", "F77_FOR_TARGET"),
  F90("f90", "f90flags", "f90compiler", "find_gfortran", "F90_FOR_TARGET"),
  GO("go", "goflags", "gocompiler", "find_go", "GO_FOR_TARGET"),
  RUST("rust", "rustflags", "rustcompiler", "find_rustc", "RUSTC_FOR_TARGET");

  private final String option;
  private final String compilerField;
  private final String finder;
  final String flagsField;
  final String compilerVariable;

  Language(
      String option,
      String flagsField,
      String compilerField,
      String finder,
      String compilerVariable) {
    this.option = option;
    this.flagsField = flagsField;
    this.compilerField = compilerField;
    this.finder = finder;
    this.compilerVariable = compilerVariable;
  }

  /** The language that the option selects, if any. C is the default, and has no option. */
  static @Nullable Language selectedBy(String option) {
    for (Language language : values()) {
      if (language != C && language.option.equals(option)) {
        return language;
      }
    }
    return null;
  }

  /** The board's compiler for this language, or else the one in the build tree or on the path. */
  String compilerFor(String board, Configuration configuration) {
    String named = configuration.field(board, compilerField);
    return named == null ? configuration.ask(finder) : named;
  }
}
