package org.jruntest.framework;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The {@code testcase} procedure, and the procedures for groups behind it. */
final class TestcaseCommand {
  private static final String GROUP = "::dejagnu::group::";

  private final Interp interp;
  private final GroupStack groups;

  TestcaseCommand(Interp interp) {
    this.interp = interp;
    this.groups = GroupStack.of(interp);
  }

  void define() {
    interp.defineProcedure("testcase", "subcommand args", (unused, args) -> dispatch(args));
    interp.defineProcedure(Proc.TESTCASE_GROUP, "argv", (unused, args) -> group(args.list(0)));
    interp.defineProcedure(
        GROUP + "check_name",
        "name",
        (unused, args) -> Value.of(GroupStack.isValidName(args.string(0))));
    interp.defineProcedure(GROUP + "current", "", (unused, args) -> Value.of(groups.path()));
    interp.defineProcedure(
        GROUP + "push", "name file", (unused, args) -> begin(args.string(0), args.string(1)));
    interp.defineProcedure(
        GROUP + "pop", "name file", (unused, args) -> end(args.string(0), args.string(1)));
    interp.defineProcedure(GROUP + "pop_to_file", "file", (unused, args) -> unwind(args.string(0)));
  }

  private Value dispatch(Args args) {
    if (!args.get(0).is("group")) {
      throw TestsuiteCommand.unknownSubcommand("testcase", args);
    }
    return interp.call(Proc.TESTCASE_GROUP, args.from(1));
  }

  private Value group(TclList words) {
    if (words.isEmpty()) {
      return Value.of(groups.path());
    }
    String name = words.size() > 1 ? words.get(1).toString() : "";
    return switch (words.get(0).toString()) {
      case "begin" -> begin(valid(name), interp.scriptFile());
      case "end" -> end(valid(name), interp.scriptFile());
      case "eval" -> evaluate(valid(name), words.size() > 2 ? words.get(2) : Value.EMPTY);
      default ->
          throw TclException.error(
              "unknown group operation: testcase group " + ListFormat.format(words));
    };
  }

  private static String valid(String name) {
    if (!GroupStack.isValidName(name)) {
      throw TclException.error("group name '" + name + "' is not valid");
    }
    return name;
  }

  private Value begin(String name, String file) {
    groups.push(new GroupStack.Group(name, file));
    return Value.of(name);
  }

  private Value end(String name, String file) {
    groups.pop(new GroupStack.Group(name, file));
    return Value.of(name);
  }

  /** The script runs in the caller of {@code testcase}, which is two levels up. */
  private Value evaluate(String name, Value script) {
    begin(name, interp.scriptFile());
    Value result = interp.call("uplevel", 2, script);
    end(name, interp.scriptFile());
    return result;
  }

  private Value unwind(String file) {
    for (GroupStack.Group top = groups.innermost(); top != null; top = groups.innermost()) {
      if (top.file().equals(file)) {
        return Value.EMPTY;
      }
      interp.call(
          Proc.PERROR,
          "closing forgotten " + new GroupStack.Group(groups.path(), top.file()).describe(),
          0);
      groups.pop(top);
    }
    throw TclException.error("no more groups while unwinding to file " + file);
  }
}
