package org.jruntest.framework;

import java.util.List;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.EventOutputStream;
import org.jruntest.report.Xml;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Buffering;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.value.Value;

/** The procedures that open and close the result files, and that write XML. */
public final class LogFiles {
  /** Written in the working directory by {@code --debug}. */
  public static final String DEBUG_LOG = "dbg.log";

  private final Interp interp;
  private final Globals globals;

  public LogFiles(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
  }

  void define() {
    interp.defineProcedure(Proc.OPEN_LOGS, "", (unused, args) -> open());
    interp.defineProcedure(Proc.CLOSE_LOGS, "", (unused, args) -> close());
    interp.defineProcedure(
        Proc.INSERTDTD, "", (unused, args) -> interp.call(Proc.XML_OUTPUT, Xml.documentType()));
    interp.defineProcedure(Proc.XML_OUTPUT, "message", (unused, args) -> writeXml(args.get(0)));
    interp.defineProcedure(
        "xml_tag",
        "tag body",
        (unused, args) -> Value.of(Xml.element(args.string(0), args.string(1))));
  }

  /** The name of the result file with the suffix, as the user gave its directory. */
  public String pathOf(String suffix) {
    String tool = globals.text(Global.TOOL);
    return FileNames.join(
        globals.text(Global.OUTDIR), (tool.isEmpty() ? "testrun" : tool) + "." + suffix);
  }

  public Value open() {
    globals.set(Global.SUM_FILE, channelOver(create(Destination.SUMMARY, "sum")));
    if (globals.isOn(Global.XML)) {
      globals.set(Global.XML_FILE, channelOver(create(Destination.XML, "xml")));
      interp.call(Proc.XML_OUTPUT, Xml.DECLARATION);
      interp.call(Proc.INSERTDTD);
      interp.call(Proc.XML_OUTPUT, "<testsuite>");
    }
    create(Destination.LOG, "log");
    interp.call(TclCommand.LOG_FILE, "-a", pathOf("log"));
    Verbose.say(interp, 1, "Opening log files in " + globals.get(Global.OUTDIR));
    return Value.EMPTY;
  }

  private Destination create(Destination destination, String suffix) {
    String path = FileAccess.of(interp).normalize(pathOf(suffix));
    Encoding encoding = SystemEncoding.of(interp).get();
    Events.of(interp).on(new Event.FileOpened(destination, path, encoding::encode));
    return destination;
  }

  private String channelOver(Destination destination) {
    Channel channel =
        ChannelTable.of(interp).open(new EventOutputStream(Events.of(interp), destination));
    channel.output().setBuffering(Buffering.LINE);
    return channel.name();
  }

  private Value writeXml(Value markup) {
    Value channel = globals.get(Global.XML_FILE);
    return channel.isEmpty() ? Value.EMPTY : interp.call(TclCommand.PUTS, channel, markup);
  }

  /** Later messages still reach the log, which stays open to the end of the run. */
  private Value close() {
    if (globals.isOn(Global.XML)) {
      interp.call(Proc.XML_OUTPUT, "</testsuite>");
    }
    for (Global variable : List.of(Global.XML_FILE, Global.SUM_FILE)) {
      if (!globals.get(variable).isEmpty()) {
        interp.call(TclCommand.CLOSE, globals.get(variable));
        globals.set(variable, "");
      }
    }
    return Value.EMPTY;
  }
}
