package org.jruntest.toolchain;

import java.util.function.Consumer;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Libraries;
import org.jruntest.tcl.value.Value;

/** The entry to this package: commands with which the files in {@code lib/} define procedures. */
public final class ToolchainProcedures {
  private ToolchainProcedures() {}

  public static void install(Interp interp) {
    defineLibrary(interp, "target", TargetProcedures::define);
    defineLibrary(interp, "libgloss", LibglossProcedures::define);
    defineLibrary(interp, "specs", SpecProcedures::define);
    defineLibrary(interp, "dejagnu", UnitTestProcedures::define);
  }

  private static void defineLibrary(Interp interp, String name, Consumer<Interp> definitions) {
    Libraries.of(interp)
        .define(
            name,
            "",
            (in, args) -> {
              definitions.accept(in);
              return Value.EMPTY;
            });
  }
}
