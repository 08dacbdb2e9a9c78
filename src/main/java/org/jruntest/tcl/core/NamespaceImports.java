package org.jruntest.tcl.core;

import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The subcommands of {@code namespace} that share commands between namespaces. */
final class NamespaceImports {
  private NamespaceImports() {}

  static void fill(Ensemble table) {
    table.add("export", "?-clear? ?pattern pattern...?", NamespaceImports::export);
    table.add("import", "?-force? ?pattern pattern...?", NamespaceImports::importAll);
    table.add("forget", "?pattern pattern...?", NamespaceImports::forget);
  }

  private static Value export(Interp interp, Args args) {
    List<String> patterns = NamespaceCommand.current(interp).exportPatterns();
    if (!args.has(0)) {
      return Value.from(patterns);
    }
    boolean clear = args.get(0).is("-clear");
    if (clear) {
      patterns.clear();
    }
    for (String pattern : args.from(clear ? 1 : 0).toStrings()) {
      if (Names.isQualified(pattern)) {
        throw TclException.error(
            "invalid export pattern \"" + pattern + "\": pattern can't specify a namespace",
            "TCL",
            "EXPORT",
            "INVALID");
      } else if (!patterns.contains(pattern)) {
        patterns.add(pattern);
      }
    }
    return Value.EMPTY;
  }

  private static Value importAll(Interp interp, Args args) {
    Namespace importer = NamespaceCommand.current(interp);
    if (!args.has(0)) {
      return Value.from(
          importer.commands().stream()
              .filter(entry -> entry.importedFrom() != null)
              .map(CommandEntry::name)
              .toList());
    }
    boolean force = args.get(0).is("-force");
    for (String pattern : args.from(force ? 1 : 0).toStrings()) {
      EnsembleCommand.revealParts(interp, pattern);
      StandardLibrary.autoImport(interp, pattern);
      Namespace exporter = exporter(importer, pattern);
      for (CommandEntry entry : exporter.commands()) {
        if (Glob.matches(Names.tail(pattern), entry.name()) && exporter.exports(entry.name())) {
          importOne(importer, entry, pattern, force);
        }
      }
    }
    return Value.EMPTY;
  }

  private static Namespace exporter(Namespace importer, String pattern) {
    if (pattern.isEmpty()) {
      throw TclException.error("empty import pattern", "TCL", "IMPORT", "EMPTY");
    } else if (!Names.isQualified(pattern)) {
      throw TclException.error(
          "no namespace specified in import pattern \"" + pattern + "\"",
          "TCL",
          "IMPORT",
          "ORIGIN");
    }
    Namespace exporter = ownerOf(importer, pattern, "import");
    if (exporter == importer) {
      throw TclException.error(
          "import pattern \""
              + pattern
              + "\" tries to import from namespace \""
              + Names.tail(exporter.fullName())
              + "\" into itself",
          "TCL",
          "IMPORT",
          "SELF");
    }
    return exporter;
  }

  private static Namespace ownerOf(Namespace current, String pattern, String purpose) {
    Namespace owner = current.ownerOf(pattern);
    if (owner == null) {
      throw TclException.error(
          "unknown namespace in " + purpose + " pattern \"" + pattern + "\"",
          "TCL",
          "LOOKUP",
          "NAMESPACE",
          pattern);
    }
    return owner;
  }

  private static void importOne(
      Namespace importer, CommandEntry entry, String pattern, boolean force) {
    CommandEntry existing = importer.command(entry.name());
    if (existing != null && !force) {
      if (existing.importedFrom() == entry) {
        return;
      }
      throw TclException.error(
          "can't import command \"" + entry.name() + "\": already exists",
          "TCL",
          "IMPORT",
          "OVERWRITE");
    }
    for (CommandEntry link = entry; link != null; link = link.importedFrom()) {
      if (link == existing) {
        throw TclException.error(
            "import pattern \""
                + pattern
                + "\" would create a loop containing command \""
                + link.fullName()
                + "\"",
            "TCL",
            "IMPORT",
            "LOOP");
      }
    }
    entry.importInto(importer);
  }

  private static Value forget(Interp interp, Args args) {
    Namespace importer = NamespaceCommand.current(interp);
    for (String pattern : args.from(0).toStrings()) {
      Namespace owner = ownerOf(importer, pattern, "namespace forget");
      for (CommandEntry entry : importer.commands()) {
        CommandEntry source = entry.importedFrom();
        if (source != null
            && (Names.isQualified(pattern)
                ? isNamed(entry.origin(), owner, pattern) || isNamed(source, owner, pattern)
                : isNamed(entry, owner, pattern))) {
          entry.delete();
        }
      }
    }
    return Value.EMPTY;
  }

  private static boolean isNamed(CommandEntry entry, Namespace owner, String pattern) {
    return entry.namespace() == owner && Glob.matches(Names.tail(pattern), entry.name());
  }
}
