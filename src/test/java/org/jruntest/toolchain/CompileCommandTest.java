package org.jruntest.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected lines, with their spacing, are those that DejaGnu 1.6.3 logs. */
class CompileCommandTest {
  /** Fields are keyed as {@code board,name}. A procedure without an answer gives its name. */
  private final Map<String, String> facts =
      new HashMap<>(
          Map.of(
              "target_info name", "sim",
              "host_info exists", "0",
              "isnative", "0",
              "file exists lib.a", "1",
              "file exists -lq", "0"));

  private final Configuration configuration =
      new Configuration() {
        @Override
        public @Nullable String field(String board, String name) {
          return facts.get(board + "," + name);
        }

        @Override
        public @Nullable String variable(String name) {
          return facts.get(name);
        }

        @Override
        public String ask(String procedure, Object... arguments) {
          return facts.getOrDefault(
              (procedure + new Flags().add(Value.list(arguments))).strip(), procedure);
        }
      };

  private CompileCommand command(String type, String options) {
    CompileOptions read = new CompileOptions(Value.of(options).asList().toStrings(), configuration);
    return new CompileCommand(OutputType.named(type), read, configuration);
  }

  private String line(String type, String options) {
    CompileCommand command = command(type, options);
    return command.program() + " " + command.arguments(command.inputs("a.c"), "out");
  }

  private void giveBoard(String fields) {
    for (String field : fields.split(" ")) {
      facts.put("sim," + field, "<" + field + ">");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "preprocess, '', find_gcc  a.c  -E -o out",
    "assembly, f77, find_g77  a.c  -S -o out",
    "assembly, rust, find_rustc  a.c  --emit asm -o out",
    "object, d, find_gdc   -c -o out a.c",
    "object, go, find_go   -c -o out a.c",
    "executable, go, find_go_linker  a.c   -lm  -o out",
    "executable, f90, find_gfortran  a.c   -lm  -o out",
    "executable, ada, find_gnatmake  a.c  -largs  -lm  -margs -o out",
    "executable, c++, find_g++  a.c  g++_include_flags  g++_link_flags  -lm  -o out",
    "precompiled_header, nowarnings, find_gcc  a.c  -o out"
  })
  void languagesAndTypes(String type, String options, String expected) {
    assertThat(line(type, options)).isEqualTo(expected);
  }

  @Test
  void everyOptionAndFieldHasItsPlace() {
    giveBoard(
        "compiler multilib_flags cflags ldflags debug_flags libs mathlib ldscript remote_link output_format");
    facts.putAll(
        Map.of(
            "CFLAGS_FOR_TARGET",
            "CF",
            "LDFLAGS_FOR_TARGET",
            "LF",
            "unix,cflags_for_target",
            "host"));

    assertThat(
            line(
                "executable",
                "optimize=-O debug ldflags=-s {libs=lib.a -lq} incdir=i additional_flags=-W libdir=l early_flags=-B"))
        .isEqualTo(
            "<compiler>  -B a.c lib.a <multilib_flags>  CF -Ii -W -Ll host <cflags>  <ldflags> <debug_flags> -O"
                + "  LF -s -lq <libs> <mathlib> <ldscript> -Wl,-r -Wl,-oformat,<output_format> -o out");
  }

  @Test
  void adaMarksTheLinkersFlags() {
    giveBoard("gnatmake adaflags multilib_flags ldflags");

    assertThat(line("executable", "ada ldscript=-T"))
        .isEqualTo(
            "<gnatmake>  a.c <multilib_flags> -largs <multilib_flags> -margs  <adaflags>"
                + " -largs  <ldflags> -margs -largs  -lm -T -margs -o out");
  }

  @ParameterizedTest
  @CsvSource({
    "object, '', CC",
    "object, compiler=mine, mine",
    "object, c++ compiler=mine, CXX",
    "object, d compiler=mine, mine",
    "object, compiler=mine d, find_gdc",
    "object, linker=ld, CC",
    "executable, linker=ld, ld"
  })
  void overrides(String type, String options, String program) {
    facts.putAll(Map.of("CC_FOR_TARGET", "CC", "CXX_FOR_TARGET", "CXX"));

    assertThat(command(type, options).program()).isEqualTo(program);
  }

  @Test
  void anotherBoardIsFoundByItsName() {
    facts.putAll(Map.of("host,name", "pc", "pc,compiler", "cc"));

    assertThat(command("object", "dest=host").program()).isEqualTo("cc");
  }

  @Test
  void goCanWantItsFlagsFirst() {
    facts.put("sim,golinker_opts_order", "flags-then-sources");
    assertThat(line("executable", "go")).endsWith("-o out a.c");

    facts.put("sim,golinker_opts_order", "sideways");
    assertThatThrownBy(() -> line("executable", "go")).hasMessageContaining("linker_opts_order");
  }

  @Test
  void aNativeProgramFindsTheSharedLibraryInTheBuildTree() {
    facts.putAll(
        Map.of("isnative", "1", "tool_root_dir", "/b", "target_triplet", "i686-pc-linux-gnu"));

    assertThat(line("executable", "")).contains(" -Wl,-rpath,/b/libstdc++ ");
  }
}
