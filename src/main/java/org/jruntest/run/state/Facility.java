package org.jruntest.run.state;

import org.jruntest.expect.Traps;
import org.jruntest.expect.spawn.SpawnStates;
import org.jruntest.framework.GroupStack;
import org.jruntest.posix.Deadline;
import org.jruntest.tcl.core.ArraySearches;
import org.jruntest.tcl.core.Family;
import org.jruntest.tcl.core.PackageCommand;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Libraries;
import org.jruntest.tcl.expr.ExprCommands;
import org.jruntest.tcl.io.BackgroundErrors;
import org.jruntest.tcl.io.EnvArray;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.encoding.Encodings;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.process.Offspring;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.oo.TclOo;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The state of an interpreter that is in no variable or command. Nothing reports a change to it, so
 * it is compared before and after each stretch. Journals store the titles.
 */
public enum Facility {
  LIBRARIES("the framework's libraries", false),
  ENCODING("the system encoding", true),
  DIRECTORY("the current directory", true),
  EXPECT_DEFAULTS("the settings of log_user, match_max and their kin", true),
  EXPECT_LOGS("Expect's logs, or the cases of expect_before and its kin", true),
  OUTPUT("the channels of the run's output", true),
  EVENTS("a pending event handler", true),
  INTERPRETER("the interpreter's settings or random numbers", true),
  GROUPS("an open group of test cases", true),
  HANDLERS(Traps.FACILITY, false),
  PACKAGES("the packages", false),
  OBJECTS(TclOo.FACILITY, false),
  FAMILY(Family.FACILITY, false),
  SEARCHES(ArraySearches.FACILITY, false),
  PROGRAMS("a program that is still running", false);

  /** The type of a value that can be set. */
  private static final char SETTABLE = 'v';

  private final String title;

  /** Whether any script may depend on it without a sign. */
  final boolean concernsAll;

  Facility(String title, boolean concernsAll) {
    this.title = title;
    this.concernsAll = concernsAll;
  }

  public Thing thing() {
    return new Thing(Thing.Kind.FACILITY, title);
  }

  static Facility of(Thing thing) {
    for (Facility facility : values()) {
      if (facility.title.equals(thing.name())) {
        return facility;
      }
    }
    throw new IllegalArgumentException(thing.name());
  }

  @Nullable String get(Interp interp) {
    return switch (this) {
      case LIBRARIES -> SETTABLE + Value.from(Libraries.of(interp).calls()).toString();
      case ENCODING -> SETTABLE + SystemEncoding.of(interp).get().name();
      case DIRECTORY ->
          (FileAccess.of(interp).isDirectoryDeleted() ? Thing.OPAQUE : SETTABLE)
              + FileAccess.of(interp).shownDirectory();
      case EXPECT_DEFAULTS -> SETTABLE + new SpawnStates(interp).defaults();
      case EXPECT_LOGS -> Thing.OPAQUE + new SpawnStates(interp).logsAndCases();
      case OUTPUT -> Thing.OPAQUE + describeOutput(ChannelTable.of(interp));
      case EVENTS -> opaque(EventLoop.of(interp).describe());
      case INTERPRETER ->
          Thing.OPAQUE
              + ExprCommands.describe(interp)
              + " "
              + interp.recursionLimit()
              + EnvArray.isIntact(interp)
              + Value.list(
                  BackgroundErrors.of(interp).handler(), SystemEncoding.of(interp).directories());
      case GROUPS -> Thing.OPAQUE + GroupStack.of(interp).path();
      case HANDLERS -> Thing.OPAQUE + new SpawnStates(interp).handlers();
      case PACKAGES -> Thing.OPAQUE + PackageCommand.describe(interp);
      case OBJECTS -> opaque(TclOo.of(interp).describe());
      case SEARCHES -> opaque(ArraySearches.describe(interp));
      case FAMILY -> opaque(Family.describe(interp));
      case PROGRAMS -> opaqueIf(Offspring.of(interp).anyOutlasts(Deadline.afterMillis(0)));
    };
  }

  private static @Nullable String opaque(@Nullable String revision) {
    return revision == null ? null : Thing.OPAQUE + revision;
  }

  private static @Nullable String opaqueIf(boolean present) {
    return present ? String.valueOf(Thing.OPAQUE) : null;
  }

  private static String describeOutput(ChannelTable channels) {
    StringBuilder text = new StringBuilder();
    for (String name : channels.names()) {
      if (ChannelTable.isOutputOfRun(name)) {
        Channel channel = channels.get(name);
        text.append(name).append(channel.encoding().name()).append(channel.output().translation());
      }
    }
    return text.toString();
  }

  /** Tells whether the value could be set. */
  boolean set(Interp interp, @Nullable String value) {
    if (value == null || value.charAt(0) != SETTABLE) {
      return false;
    }
    String text = value.substring(1);
    switch (this) {
      case LIBRARIES -> Libraries.of(interp).catchUp(Value.of(text).asList().toStrings());
      case ENCODING -> SystemEncoding.of(interp).set(Encodings.named(text));
      case EXPECT_DEFAULTS -> new SpawnStates(interp).setDefaults(text);
      default -> {
        if (!FileAccess.of(interp).isDirectory(text)) {
          return false;
        }
        FileAccess.of(interp).changeDirectory(text);
      }
    }
    return true;
  }
}
