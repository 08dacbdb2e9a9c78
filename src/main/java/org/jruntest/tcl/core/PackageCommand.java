package org.jruntest.tcl.core;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.oo.TclOo;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code package}, and one interpreter's record of packages. */
public final class PackageCommand {
  private final Map<String, Version> provided = new LinkedHashMap<>();
  private final Map<String, NavigableMap<Version, Value>> loaders = new LinkedHashMap<>();
  private final Set<String> loading = new HashSet<>();
  private Value unknownHandler = Value.of(StandardLibrary.PACKAGE_SEARCH);
  private boolean preferLatest;

  private PackageCommand() {
    provided.put("Tcl", Version.parse(Platform.TCL_PATCH_LEVEL));
    Version objects = Version.parse(TclOo.VERSION);
    provided.put("TclOO", objects);
    loaders.put(
        "TclOO",
        new TreeMap<>(Map.of(objects, Value.of("package provide TclOO " + TclOo.VERSION))));
    provided.put("zlib", Version.parse("2.0.1"));
  }

  private static PackageCommand of(Interp interp) {
    return interp.attachment(PackageCommand.class, unused -> new PackageCommand());
  }

  /** A text that changes with the interpreter's record of packages. */
  public static String describe(Interp interp) {
    PackageCommand packages = of(interp);
    return packages.provided
        + " "
        + packages.loaders
        + packages.unknownHandler
        + packages.preferLatest;
  }

  static void fill(Interp owner, Ensemble table) {
    PackageCommand packages = of(owner);
    table.add("forget", "?package ...?", packages::forget);
    table.add("ifneeded", "package version ?script?", packages::ifNeeded);
    table.add("names", "", packages::names);
    table.add("prefer", "?latest|stable?", packages::prefer);
    table.add("present", "?-exact? package ?requirement ...?", packages::present);
    table.add("provide", "package ?version?", packages::provide);
    table.add("require", "?-exact? package ?requirement ...?", packages::require);
    table.add("unknown", "?command?", packages::unknown);
    table.add(
        "versions",
        "package",
        (interp, args) -> Value.from(packages.loadersOf(args.string(0)).keySet()));
    table.add(
        "vcompare",
        "version1 version2",
        (interp, args) ->
            Value.of(Version.parse(args.string(0)).compareTo(Version.parse(args.string(1)))));
    table.add(
        "vsatisfies",
        "version ?requirement ...?",
        2,
        Integer.MAX_VALUE,
        (interp, args) ->
            Value.of(Version.parse(args.string(0)).satisfiesAny(args.from(1).toStrings())));
  }

  /** The package and the versions that a {@code require} or {@code present} asks for. */
  private record Request(String name, List<String> requirements, String wanted) {
    static Request of(Args args) {
      if (!args.get(0).is("-exact")) {
        List<String> requirements = args.from(1).toStrings();
        // Any version will do to find a malformed requirement.
        boolean unused = Version.parse("0").satisfiesAny(requirements);
        return new Request(
            args.string(0),
            requirements,
            requirements.isEmpty() ? "" : " " + String.join(" ", requirements));
      } else if (args.size() != 3) {
        throw args.wrongCount();
      }
      Version exact = Version.parse(args.string(2));
      return new Request(args.string(1), List.of(exact + "-" + exact), " exactly " + exact);
    }

    Value check(Version version) {
      if (!version.satisfiesAny(requirements)) {
        throw failure(
            "version conflict for package \"" + name + "\": have " + version + ", need" + wanted,
            "VERSIONCONFLICT");
      }
      return Value.from(version);
    }
  }

  private NavigableMap<Version, Value> loadersOf(String name) {
    return loaders.getOrDefault(name, new TreeMap<>());
  }

  private Value forget(Interp interp, Args args) {
    for (String name : args.from(0).toStrings()) {
      provided.remove(name);
      loaders.remove(name);
    }
    return Value.EMPTY;
  }

  private Value ifNeeded(Interp interp, Args args) {
    Version version = Version.parse(args.string(1));
    if (!args.has(2)) {
      return loadersOf(args.string(0)).getOrDefault(version, Value.EMPTY);
    }
    loaders.computeIfAbsent(args.string(0), name -> new TreeMap<>()).put(version, args.get(2));
    return Value.EMPTY;
  }

  private Value names(Interp interp, Args args) {
    Set<String> names = new LinkedHashSet<>(provided.keySet());
    names.addAll(loaders.keySet());
    return Value.from(names);
  }

  private Value prefer(Interp interp, Args args) {
    preferLatest |=
        args.has(0)
            && Options.match(args.get(0), "preference", "latest", "stable").equals("latest");
    return Value.of(preferLatest ? "latest" : "stable");
  }

  private Value unknown(Interp interp, Args args) {
    if (!args.has(0)) {
      return unknownHandler;
    }
    unknownHandler = args.get(0);
    return Value.EMPTY;
  }

  private Value provide(Interp interp, Args args) {
    Version known = provided.get(args.string(0));
    if (!args.has(1)) {
      return known == null ? Value.EMPTY : Value.from(known);
    }
    Version version = Version.parse(args.string(1));
    if (known != null && known.compareTo(version) != 0) {
      throw failure(
          "conflicting versions provided for package \""
              + args.get(0)
              + "\": "
              + known
              + ", then "
              + version,
          "VERSIONCONFLICT");
    }
    provided.putIfAbsent(args.string(0), version);
    return Value.EMPTY;
  }

  private Value present(Interp interp, Args args) {
    Request request = Request.of(args);
    Version version = provided.get(request.name());
    if (version == null) {
      throw TclException.error(
          "package "
              + request.name()
              + request.wanted().replace(" exactly", "")
              + " is not present",
          "TCL",
          "LOOKUP",
          "PACKAGE",
          request.name());
    }
    return request.check(version);
  }

  private Value require(Interp interp, Args args) {
    Request request = Request.of(args);
    if (!provided.containsKey(request.name())) {
      if (request.name().equals("Tk")) {
        throw Unsupported.error(request.name());
      }
      if (choose(request) == null && !unknownHandler.isEmpty()) {
        TclList.Builder call =
            new TclList.Builder()
                .add(request.name())
                .addAll(
                    TclList.from(
                        request.requirements().isEmpty() ? List.of("0-") : request.requirements()));
        runGlobally(
            interp, Value.of(unknownHandler + " " + call.toValue()), "\"package unknown\" script");
      }
      Map.Entry<Version, Value> loader =
          provided.containsKey(request.name()) ? null : choose(request);
      if (loader != null) {
        load(interp, request.name(), loader.getKey(), loader.getValue());
      }
    }
    Version version = provided.get(request.name());
    if (version == null) {
      throw failure("can't find package " + request.name() + request.wanted(), "UNFOUND");
    }
    return request.check(version);
  }

  private Map.@Nullable Entry<Version, Value> choose(Request request) {
    List<Map.Entry<Version, Value>> fitting =
        loadersOf(request.name()).descendingMap().entrySet().stream()
            .filter(loader -> loader.getKey().satisfiesAny(request.requirements()))
            .toList();
    return fitting.stream()
        .filter(loader -> preferLatest || loader.getKey().isStable())
        .findFirst()
        .orElse(fitting.isEmpty() ? null : fitting.get(0));
  }

  private void load(Interp interp, String name, Version version, Value script) {
    String attempt = "attempt to provide package " + name + " " + version;
    if (!loading.add(name)) {
      throw failure(
          "circular package dependency: attempt to provide "
              + name
              + " "
              + version
              + " requires "
              + name,
          "CIRCULARITY");
    }
    try {
      runGlobally(interp, script, "\"package ifneeded " + name + " " + version + "\" script");
      Version got = provided.get(name);
      if (got == null) {
        throw failure(
            attempt + " failed: no version of package " + name + " provided", "UNPROVIDED");
      } else if (got.compareTo(version) != 0) {
        throw failure(
            attempt + " failed: package " + name + " " + got + " provided instead", "WRONGPROVIDE");
      }
    } catch (TclException e) {
      provided.remove(name);
      throw e;
    } finally {
      loading.remove(name);
    }
  }

  private static void runGlobally(Interp interp, Value script, String context) {
    try {
      interp.evalIn(interp.globals(), script);
    } catch (TclException e) {
      throw (e.isError() ? e : failure("bad return code: " + e.code(), "BADRESULT"))
          .addContext(context);
    }
  }

  private static TclException failure(String message, String reason) {
    return TclException.error(message, "TCL", "PACKAGE", reason);
  }
}
