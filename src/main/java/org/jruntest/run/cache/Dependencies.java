package org.jruntest.run.cache;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jruntest.tcl.io.system.Environment;

/** The files and variables that a running load uses, each as it was before it was used. */
final class Dependencies {
  private static final Pattern VARIABLE = Pattern.compile("[A-Z][A-Z0-9_]+");
  static final Set<String> SHELLS_OWN = Set.of("PWD", "OLDPWD", "SHLVL");
  private static final Set<String> CLIENTS =
      Set.of(
          "ssh",
          "scp",
          "sftp",
          "dbclient",
          "rsh",
          "rcp",
          "rlogin",
          "telnet",
          "adb",
          "docker",
          "podman");

  final Map<String, Fingerprint> files = new LinkedHashMap<>();
  final Map<String, String> variables = new TreeMap<>();

  /** Whether a tool was started that runs programs where their files cannot be seen. */
  boolean usesClient;

  private final Request request;
  private final Disk disk;
  private final Map<String, String> versions = new HashMap<>();

  /** Files that only a wrapper script names. If it writes one, that is its own log. */
  private final Set<String> ofWrappers = new HashSet<>();

  Dependencies(Request request) {
    this.request = request;
    this.disk = request.disk;
    request.names.forEach(name -> versions.put(name, disk.version(name)));
  }

  void add(String path) {
    String name = disk.nameOf(path);
    ofWrappers.remove(name);
    if (!Disk.holdsNoState(name) && !name.equals(request.program) && !files.containsKey(name)) {
      versions.put(name, disk.version(name));
      files.put(name, disk.fingerprint(name));
    }
  }

  /**
   * Adds the tool, the files that its command line names, and the libraries of all of them. Returns
   * the folders in which the program may run.
   */
  Set<String> addCommand(List<String> command) {
    Set<String> words = new LinkedHashSet<>();
    for (String word : command) {
      words.add(request.asBytes(word));
      words.addAll(Contents.wordsOf(request.asBytes(word)));
    }
    // GDB starts the simulator that this field names.
    if (request.board.get("netport").startsWith("|")) {
      words.addAll(Contents.wordsOf(request.asBytes(request.board.get("netport"))));
    }
    Set<String> programs = new LinkedHashSet<>();
    Set<String> folders = new LinkedHashSet<>();
    addWords(words, false, programs, folders);
    SharedLibraries libraries = new SharedLibraries(request, this, programs, folders);
    libraries.addThoseOf(request.program, true);
    programs.forEach(tool -> libraries.addThoseOf(tool, false));
    String digest = disk.contents(request.program).digest();
    programs.stream()
        .filter(copy -> disk.contents(copy).digest().equals(digest))
        .forEach(copy -> folders.add(copy.substring(0, copy.lastIndexOf('/') + 1)));
    return folders;
  }

  private void addWords(
      Set<String> words, boolean inScript, Set<String> programs, Set<String> folders) {
    for (String word : words) {
      if (inScript && VARIABLE.matcher(word).matches() && !SHELLS_OWN.contains(word)) {
        variables.put(word, request.digestOfVariable(word));
      }
      for (String path : meaningsOf(word)) {
        String name = disk.nameOf(path);
        if (disk.isDirectory(path)) {
          folders.add(name);
        } else if (disk.isProgram(path) && !name.equals(request.program)) {
          add(path);
          usesClient |= CLIENTS.contains(path.substring(path.lastIndexOf('/') + 1));
          if (programs.add(name)) {
            addWords(disk.contents(path).words(), true, programs, folders);
          }
        } else if (disk.isFile(path) && !(inScript && files.containsKey(name))) {
          add(path);
          if (inScript) {
            ofWrappers.add(name);
          }
        } else if (!inScript) {
          versions.putIfAbsent(name, disk.version(name));
        }
      }
    }
  }

  /** The word as a path, as an option with a path, and as a command. */
  private List<String> meaningsOf(String word) {
    List<String> paths = new ArrayList<>();
    if (word.matches("-\\w[/.].*")) {
      paths.add(word.substring(2));
    } else if (!word.matches("[/.]*") || word.equals(".")) {
      paths.add(word);
    }
    if (word.matches("\\w[\\w.+-]*")) {
      List<String> candidates =
          searchPath("PATH").stream().map(folder -> folder + "/" + word).toList();
      for (int i = 0; i < candidates.size(); i++) {
        if (disk.isProgram(candidates.get(i))) {
          candidates.subList(0, i).forEach(this::add);
          paths.add(candidates.get(i));
          break;
        }
      }
    }
    return paths;
  }

  List<String> searchPath(String variable) {
    String value = Environment.of(request.board.interp()).get(variable);
    return value == null
        ? List.of()
        : Stream.of(request.asBytes(value).split(":", -1))
            .map(folder -> folder.isEmpty() ? "." : folder)
            .toList();
  }

  /** A board's own folder may be on this machine too, but it is the board that answers for it. */
  void forgetBelow(String folder) {
    String prefix = disk.nameOf(folder) + "/";
    for (Map<String, ?> map : List.of(files, versions)) {
      map.keySet().removeIf(name -> (name + "/").startsWith(prefix));
    }
  }

  /** Throws if the load has changed a file that it or the program names. */
  void requireUnchanged() {
    versions.forEach(
        (name, version) -> {
          if (disk.version(name).equals(version)) {
            return;
          } else if (!ofWrappers.contains(name)) {
            throw new Doubt("it changed " + name);
          }
          files.remove(name);
        });
  }
}
