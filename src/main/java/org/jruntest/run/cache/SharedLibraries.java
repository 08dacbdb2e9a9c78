package org.jruntest.run.cache;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.PosixException;
import org.jruntest.run.state.files.Paths;
import org.jruntest.tcl.io.file.FileTrees;

/**
 * Finds the shared libraries that a command may load. It takes every file of a needed name in every
 * place that a loader might search, and so need not know which of them wins.
 */
final class SharedLibraries {
  private static final List<String> STANDARD =
      List.of("/lib", "/lib64", "/lib32", "/usr/lib", "/usr/lib64", "/usr/lib32", "/usr/local/lib");
  private static final List<String> QEMU_ROOTS = List.of("/etc/qemu-binfmt/", "/usr/gnemul/qemu-");
  private static final Pattern QEMU = Pattern.compile(".*/qemu-(\\w+)(-static)?");
  private static final String LOADER_CACHE = "/etc/ld.so.cache";

  private final Disk disk;
  private final Dependencies dependencies;
  private final List<String> preloaded = new ArrayList<>();

  /** Folders that the run has chosen. A library may yet appear in one. */
  private final Set<String> chosen = new LinkedHashSet<>();

  /** Folders that may stand for the root directory. */
  private final Set<String> sysroots = new LinkedHashSet<>();

  private final Map<String, Map<String, List<String>>> installed = new HashMap<>();
  private final Set<String> visited = new HashSet<>();

  /** The folders are those that the command names: sysroots, or library paths for the guest. */
  SharedLibraries(
      Request request, Dependencies dependencies, Set<String> tools, Set<String> folders) {
    this.disk = request.disk;
    this.dependencies = dependencies;
    chosen.addAll(dependencies.searchPath("LD_LIBRARY_PATH"));
    chosen.addAll(folders);
    Stream.of("QEMU_SET_ENV", "LD_PRELOAD")
        .flatMap(name -> dependencies.searchPath(name).stream())
        .flatMap(text -> Contents.wordsOf(text).stream())
        .forEach(word -> (word.contains(".so") ? preloaded : chosen).add(word));
    sysroots.addAll(folders);
    sysroots.addAll(dependencies.searchPath("QEMU_LD_PREFIX"));
    for (String tool : tools) {
      Matcher qemu = QEMU.matcher(tool);
      if (qemu.matches()) {
        QEMU_ROOTS.forEach(root -> sysroots.add(root + qemu.group(1)));
      }
    }
  }

  /** A tool is this machine's own, so sysroots do not concern it. */
  void addThoseOf(String file, boolean isTestProgram) {
    addThoseOf(file, isTestProgram, List.of());
  }

  private void addThoseOf(String file, boolean isTestProgram, List<String> inheritedPath) {
    if (!visited.add(isTestProgram + file)) {
      return;
    }
    Contents contents = disk.contents(file);
    if (isTestProgram && contents.profiles()) {
      throw new Doubt(file + " writes coverage data");
    }
    List<String> ownPath = new ArrayList<>(inheritedPath);
    contents.elf().searchPath().forEach(folder -> ownPath.add(expand(folder, file)));
    List<String> needed = new ArrayList<>(contents.elf().needed());
    if (!needed.isEmpty()) {
      needed.addAll(preloaded);
    }
    for (String name : needed) {
      Set<String> found = find(name, ownPath, isTestProgram);
      if (found.isEmpty() && isTestProgram) {
        throw new Doubt("the library " + name + " was not found");
      }
      found.forEach(library -> addThoseOf(library, isTestProgram, ownPath));
    }
  }

  private String expand(String folder, String file) {
    byte[] real = FileQueries.findRealPath(Paths.bytes(disk.absolute(file)));
    String path = real == null ? disk.absolute(file) : Paths.text(real);
    String origin = path.substring(0, path.lastIndexOf('/'));
    if (folder.replaceAll("\\$\\{?ORIGIN", "").contains("$")) {
      throw new Doubt("the library path " + folder + " is not understood");
    }
    return folder.isEmpty() ? "." : folder.replace("${ORIGIN}", origin).replace("$ORIGIN", origin);
  }

  private Set<String> find(String name, List<String> ownPath, boolean inSysroots) {
    Set<String> candidates = new LinkedHashSet<>();
    List<String> roots = new ArrayList<>(inSysroots ? sysroots : Set.of());
    roots.add("");
    for (String root : roots) {
      if (name.contains("/")) {
        candidates.add(name.startsWith("/") ? root + name : name);
      } else {
        Stream.concat(ownPath.stream(), chosen.stream())
            .forEach(
                folder ->
                    candidates.add((folder.startsWith("/") ? root : "") + folder + "/" + name));
        candidates.addAll(installedIn(root).getOrDefault(name, List.of()));
        if (inSysroots) {
          standardFolders(root).forEach(folder -> candidates.add(folder + "/" + name));
        }
      }
    }
    candidates.forEach(dependencies::add);
    candidates.removeIf(path -> !disk.isFile(path));
    if (candidates.isEmpty() && !inSysroots && !name.contains("/")) {
      standardFolders("").stream()
          .map(folder -> folder + "/" + name)
          .filter(disk::isFile)
          .forEach(candidates::add);
      candidates.forEach(dependencies::add);
    }
    return candidates;
  }

  /** With Debian's subfolders, which are named after triplets. */
  private List<String> standardFolders(String root) {
    List<String> folders = new ArrayList<>();
    STANDARD.stream().map(folder -> root + folder).filter(disk::isDirectory).forEach(folders::add);
    for (String folder : List.copyOf(folders)) {
      try {
        FileTrees.names(Paths.bytes(disk.absolute(folder))).stream()
            .map(Paths::text)
            .filter(name -> name.contains("-linux-"))
            .forEach(name -> folders.add(folder + "/" + name));
      } catch (PosixException e) {
        throw new Doubt("cannot list " + folder);
      }
    }
    return folders;
  }

  /** The paths that {@code ldconfig} has recorded, by the library's name. */
  private Map<String, List<String>> installedIn(String root) {
    return installed.computeIfAbsent(
        root,
        unused -> {
          Map<String, List<String>> paths = new HashMap<>();
          dependencies.add(root + LOADER_CACHE);
          if (disk.isFile(root + LOADER_CACHE)) {
            for (String path : disk.contents(root + LOADER_CACHE).words()) {
              if (path.startsWith("/")) {
                paths
                    .computeIfAbsent(
                        path.substring(path.lastIndexOf('/') + 1), name -> new ArrayList<>())
                    .add(root + path);
              }
            }
          }
          return paths;
        });
  }
}
