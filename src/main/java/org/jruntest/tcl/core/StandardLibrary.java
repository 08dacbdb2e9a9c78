package org.jruntest.tcl.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.Parameter;
import org.jruntest.tcl.eval.Procedure;
import org.jruntest.tcl.eval.Source;
import org.jruntest.tcl.parse.ParsedCommand;
import org.jruntest.tcl.parse.Parser;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The procedures and variables that Tcl's own start-up script would provide. */
final class StandardLibrary {
  /** A real script, because GDB's suite copies the body of this procedure between interpreters. */
  private static final String UNKNOWN =
      """
      set missing [lindex $args 0]
      if {[::auto_load $missing [uplevel 1 {::namespace current}]]} {
          catch {uplevel 1 $args} result options
          dict unset options -errorinfo
          dict incr options -level
          return -options $options $result
      }
      return -code error -errorcode [list TCL LOOKUP COMMAND $missing] \\
          "invalid command name \\"$missing\\""
      """;

  /** The procedures of {@code library.tcl}, which is read only when one of them is wanted. */
  private static final Set<String> ON_DEMAND =
      Set.of(
          "auto_execok",
          "auto_import",
          "auto_load_index",
          "auto_qualify",
          "auto_reset",
          "parray",
          "tclLog",
          "tclPkgUnknown",
          "tcl_endOfWord",
          "tcl_startOfNextWord",
          "tcl_startOfPreviousWord",
          "tcl_wordBreakAfter",
          "tcl_wordBreakBefore",
          "tcl::tm::Defaults",
          "tcl::tm::UnknownHandler",
          "tcl::tm::path",
          "tcl::tm::roots");

  static final String PACKAGE_SEARCH = "::tcl::tm::UnknownHandler ::tclPkgUnknown";

  private StandardLibrary() {}

  static void install(Interp interp) {
    Platform.publish(interp.globals());
    interp.globals().set("auto_path", autoPath(interp));
    defineAutoLoading(interp);
    interp.define("::tcl::InitLibrary", "", StandardLibrary::initAgain);
    interp.define(
        "load",
        "?arg ...?",
        Unsupported.command("\"load\": it cannot run extensions that are written in C"));
  }

  private static void defineAutoLoading(Interp interp) {
    interp.define(
        "unknown", new Procedure(List.of(new Parameter("args", null)), new Source(UNKNOWN)));
    interp.defineProcedure("auto_load", "cmd {namespace {}}", StandardLibrary::autoLoad);
  }

  /** What {@code init.tcl} does. */
  private static Value initAgain(Interp interp, Args args) {
    Value present = interp.globals().find("auto_path");
    List<String> folders =
        new ArrayList<>(present == null ? List.of() : present.asList().toStrings());
    autoPath(interp).toStrings().stream()
        .filter(folder -> !folders.contains(folder))
        .forEachOrdered(folders::add);
    interp.globals().set("auto_path", Value.from(folders));
    defineAutoLoading(interp);
    for (String name : List.of("auto_execok", "auto_import", "auto_load_index", "auto_qualify")) {
      defineFromLibrary(interp, name);
    }
    return interp.call("::package", "unknown", PACKAGE_SEARCH);
  }

  private static TclList autoPath(Interp interp) {
    Value extra = interp.globals().find("env", "TCLLIBPATH");
    return new TclList.Builder()
        .addAll(extra == null ? TclList.EMPTY : extra.asList())
        .add(Platform.library())
        .addAll(TclList.from(Platform.packageFolders()))
        .build();
  }

  private static Value autoLoad(Interp interp, Args args) {
    String name = args.string(0);
    String global = Names.isAbsolute(name) ? name.substring(2) : name;
    if (loadBuiltin(interp, global)) {
      return Value.TRUE;
    }
    Namespace context =
        args.get(1).isEmpty()
            ? Objects.requireNonNull(interp.frame().caller()).namespace()
            : interp.globalNamespace().require(args.string(1));
    List<String> candidates =
        Names.isAbsolute(name)
            ? List.of(name, global)
            : List.of(context.qualify(name), "::" + name, name);
    if (loadIndexed(interp, candidates)) {
      return Value.TRUE;
    }
    loadBuiltin(interp, "auto_load_index");
    return Value.of(
        interp.call("::auto_load_index").asBoolean() && loadIndexed(interp, candidates));
  }

  private static boolean loadIndexed(Interp interp, List<String> candidates) {
    for (String candidate : candidates) {
      Value script = interp.globals().find("auto_index", candidate);
      if (script != null) {
        interp.evalIn(interp.globals(), script);
        if (interp.findCommand(candidate) != null) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean loadBuiltin(Interp interp, String name) {
    if (interp.findCommand("::" + name) != null) {
      return ON_DEMAND.contains(name);
    } else if (ON_DEMAND.contains(name)) {
      defineFromLibrary(interp, name);
    } else if (name.startsWith("tcl::unsupported::")) {
      Coroutines.installUnsupported(interp);
    } else {
      EnsembleCommand.revealParts(interp, name);
    }
    return interp.findCommand(name) != null;
  }

  /** Defines only the one procedure, since a suite may have its own under the other names. */
  private static void defineFromLibrary(Interp interp, String name) {
    try (InputStream stream =
        Objects.requireNonNull(StandardLibrary.class.getResourceAsStream("library.tcl"))) {
      String library = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
      if (Names.isQualified(name)) {
        interp.call("::namespace", "eval", "::" + Names.qualifiers(name), "");
      }
      Parser parser = new Parser(library);
      for (ParsedCommand next = parser.nextCommand(); next != null; next = parser.nextCommand()) {
        if (library.startsWith("proc ::" + name + " ", next.start())) {
          interp.eval(library.substring(next.start(), next.end()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Before an import, loads the matching commands that indexes list. Few suites have an index. */
  static void autoImport(Interp interp, String pattern) {
    Value path = interp.globals().find("auto_path");
    if (path != null
        && !path.toString().equals(autoPath(interp).toString())
        && loadBuiltin(interp, "auto_import")) {
      interp.call("::auto_import", pattern);
    }
  }
}
