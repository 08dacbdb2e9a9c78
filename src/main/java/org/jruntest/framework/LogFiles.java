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
  private final Interp interp;
  private final Globals globals;

  public LogFiles(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
  }

  void define() {
    interp.defineProcedure("open_logs", "", (unused, args) -> open());
    interp.defineProcedure("close_logs", "", (unused, args) -> close());
    interp.defineProcedure(
        "insertdtd", "", (unused, args) -> interp.call("xml_output", Xml.documentType()));
    interp.defineProcedure("xml_output", "message", (unused, args) -> writeXml(args.get(0)));
    interp.defineProcedure(
        "xml_tag",
        "tag body",
        (unused, args) -> Value.of(Xml.element(args.string(0), args.string(1))));
  }

  /** The name of the result file with the suffix, as the user gave its directory. */
  public String pathOf(String suffix) {
    String tool = globals.text("tool");
    return FileNames.join(
        globals.text("outdir"), (tool.isEmpty() ? "testrun" : tool) + "." + suffix);
  }

  public Value open() {
    globals.set("sum_file", channelOver(create(Destination.SUMMARY, "sum")));
    if (globals.isOn("xml")) {
      globals.set("xml_file", channelOver(create(Destination.XML, "xml")));
      interp.call("xml_output", Xml.DECLARATION);
      interp.call("insertdtd");
      interp.call("xml_output", "<testsuite>");
    }
    create(Destination.LOG, "log");
    interp.call("log_file", "-a", pathOf("log"));
    Verbose.say(interp, 1, "Opening log files in " + globals.get("outdir"));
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
    Value channel = globals.get("xml_file");
    return channel.isEmpty() ? Value.EMPTY : interp.call("puts", channel, markup);
  }

  /** Later messages still reach the log, which stays open to the end of the run. */
  private Value close() {
    if (globals.isOn("xml")) {
      interp.call("xml_output", "</testsuite>");
    }
    for (String variable : List.of("xml_file", "sum_file")) {
      if (!globals.get(variable).isEmpty()) {
        interp.call("close", globals.get(variable));
        globals.set(variable, "");
      }
    }
    return Value.EMPTY;
  }
}
