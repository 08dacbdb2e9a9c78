package org.jruntest.toolchain;

import java.util.List;
import java.util.function.Function;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** The procedures of {@code lib/libgloss.exp}, which find the parts of a toolchain. */
final class LibglossProcedures {
  private final Interp interp;
  private final Configuration configuration;
  private final ToolFinder tools;

  private LibglossProcedures(Interp interp) {
    this.interp = interp;
    configuration = new TclConfiguration(interp);
    tools = new ToolFinder(configuration);
  }

  static void define(Interp interp) {
    LibglossProcedures procedures = new LibglossProcedures(interp);
    procedures.defineFinders();
    procedures.defineLibraryFlags();
    MultilibProcedures.define(interp);
    interp.defineProcedure(
        Proc.BUILD_WRAPPER,
        "gluefile",
        (in, args) -> StatusWrapper.build(args.string(0), procedures.configuration));
  }

  private void defineFinders() {
    defineDriver("gcc", "xgcc", "gcc/xgcc");
    defineDriver("g++", "xg++", "gcc/xg++", "g++");
    for (String name : List.of("gcj", "gdc", "g77", "gfortran")) {
      defineDriver(name, name, "gcc/" + name);
    }
    defineBinaryTool("find_gas", "as", "gas");
    defineBinaryTool("find_ld", "ld", "ld");
    defineBinaryTool("find_nm", "nm", "binutils");
    interp.defineProcedure("find_gnatmake", "", (in, args) -> Value.of(tools.gnatmake()));
    interp.defineProcedure(Proc.FIND_GO, "", (in, args) -> Value.of(tools.go()));
    interp.defineProcedure(Proc.FIND_GO_LINKER, "", (in, args) -> in.call(Proc.FIND_GO));
    interp.defineProcedure("find_rustc", "", (in, args) -> Value.of(tools.rustc()));
    interp.defineProcedure(
        "find_binutils_prog",
        "name",
        (in, args) -> Value.of(tools.binutilsProgram(args.string(0))));
  }

  private void defineDriver(String name, String... builtPaths) {
    interp.defineProcedure(
        "find_" + name, "", (in, args) -> Value.of(tools.driver(name, builtPaths)));
  }

  private void defineBinaryTool(String procedure, String name, String folder) {
    String built = name + "-new";
    interp.defineProcedure(
        procedure, "", (in, args) -> Value.of(tools.program(name, built, folder + "/" + built)));
  }

  private void defineLibraryFlags() {
    interp.defineProcedure("libgloss_include_flags", "args", (in, args) -> Value.EMPTY);
    defineRuntime("libgloss_link_flags", RuntimeFlags::libglossLink);
    defineRuntime("newlib_include_flags", RuntimeFlags::newlibInclude);
    defineRuntime("newlib_link_flags", RuntimeFlags::newlibLink);
    defineRuntime("winsup_include_flags", RuntimeFlags::winsupInclude);
    defineRuntime("winsup_link_flags", RuntimeFlags::winsupLink);
    defineCxx("g++_include_flags", CxxLibraryFlags::gxxInclude);
    interp.defineProcedure("g++_link_flags", "args", (in, args) -> cxxLinkFlags(true));
    defineCxx("libstdc++_include_flags", CxxLibraryFlags::libstdcxxInclude);
    interp.defineProcedure("libstdc++_link_flags", "args", (in, args) -> cxxLinkFlags(false));
    defineCxx("libio_include_flags", CxxLibraryFlags::libioInclude);
    defineCxx("libio_link_flags", CxxLibraryFlags::libioLink);
  }

  /**
   * The compiler's flags start the libraries' run-time path afresh, and the library's add to it.
   */
  private Value cxxLinkFlags(boolean ofCompiler) {
    CxxLibraryFlags flags = new CxxLibraryFlags(configuration);
    String folders = flags.runTimePath(ofCompiler);
    if (ofCompiler || !folders.isEmpty()) {
      Globals globals = new Globals(interp);
      globals.set(
          Global.LD_LIBRARY_PATH,
          (ofCompiler ? "." : globals.text(Global.LD_LIBRARY_PATH)) + folders);
    }
    return Value.of(ofCompiler ? flags.gxxLink() : flags.libstdcxxLink());
  }

  private void defineRuntime(String procedure, Function<RuntimeFlags, String> flags) {
    interp.defineProcedure(
        procedure,
        "args",
        (in, args) -> {
          RuntimeFlags runtime = new RuntimeFlags(configuration);
          return runtime.applies() ? Value.of(flags.apply(runtime)) : Value.EMPTY;
        });
  }

  private void defineCxx(String procedure, Function<CxxLibraryFlags, String> flags) {
    interp.defineProcedure(
        procedure,
        "args",
        (in, args) ->
            configuration.hostIsRemote()
                ? Value.EMPTY
                : Value.of(flags.apply(new CxxLibraryFlags(configuration))));
  }
}
