package org.jruntest.tcl.format;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The subcommands of {@code binary}. */
final class BinaryCommand {
  private static final String ENCODE_USAGE = "?-maxlen len? ?-wrapchar char? data";
  private static final String DECODE_USAGE = "?options? data";

  /** How encoded text is broken into lines. */
  private record Wrapping(int maxLength, String lineEnd) {}

  private BinaryCommand() {}

  static void addSubcommands(Ensemble binary) {
    binary
        .add(
            "format",
            "formatString ?arg ...?",
            (in, args) -> Value.of(Packer.pack(args.string(0), args.from(1))))
        .add("scan", "value formatString ?varName ...?", BinaryCommand::scan)
        .add("encode", new Ensemble(BinaryCommand::addEncoders))
        .add("decode", new Ensemble(BinaryCommand::addDecoders));
  }

  private static void addEncoders(Ensemble encode) {
    encode
        .add("hex", "data", (in, args) -> Value.of(Hex.encode(Bytes.of(args.last()))))
        .add("base64", ENCODE_USAGE, BinaryCommand::encodeBase64)
        .add("uuencode", ENCODE_USAGE, BinaryCommand::uuencode);
  }

  private static void addDecoders(Ensemble decode) {
    decode
        .add(
            "hex",
            DECODE_USAGE,
            (in, args) -> Value.of(Hex.decode(args.last().toString(), isStrict(args))))
        .add(
            "base64",
            DECODE_USAGE,
            (in, args) -> Value.of(Base64Text.decode(args.last().toString(), isStrict(args))))
        .add(
            "uuencode",
            DECODE_USAGE,
            (in, args) -> Value.of(UuText.decode(args.last().toString(), isStrict(args))));
  }

  private static Value scan(Interp interp, Args args) {
    Unpacker unpacker = new Unpacker(Bytes.of(args.get(0)));
    Cursor format = new Cursor(args.string(1));
    int assigned = 0;
    for (BinaryField field = BinaryField.read(format);
        field != null;
        field = BinaryField.read(format)) {
      if (field.isMove()) {
        unpacker.move(field);
        continue;
      } else if (!args.has(assigned + 2)) {
        throw BinaryField.tooFewArguments();
      }
      Value value = unpacker.read(field);
      if (value == null) {
        break;
      }
      interp.frame().set(args.get(assigned + 2), value);
      assigned++;
    }
    return Value.of(assigned);
  }

  private static Value encodeBase64(Interp interp, Args args) {
    Wrapping wrapping = wrapping(args, 0, 0, Integer.MAX_VALUE);
    return Value.of(
        Base64Text.encode(Bytes.of(args.last()), wrapping.maxLength(), wrapping.lineEnd()));
  }

  private static Value uuencode(Interp interp, Args args) {
    Wrapping wrapping =
        wrapping(args, UuText.USUAL_LINE, UuText.SHORTEST_LINE, UuText.LONGEST_LINE);
    return Value.of(UuText.encode(Bytes.of(args.last()), wrapping.maxLength(), wrapping.lineEnd()));
  }

  private static Wrapping wrapping(Args args, int usualLength, int shortest, int longest) {
    if (args.size() % 2 == 0) {
      throw args.wrongCount();
    }
    int maxLength = usualLength;
    String lineEnd = "\n";
    for (int i = 0; i + 1 < args.size(); i += 2) {
      if (Options.matchExactly(args.get(i), "option", "-maxlen", "-wrapchar").equals("-maxlen")) {
        maxLength = args.integer(i + 1);
      } else {
        lineEnd = args.string(i + 1);
      }
    }
    if (maxLength < shortest || maxLength > longest) {
      throw TclException.error(
          "line length out of range", "TCL", "BINARY", "ENCODE", "LINE_LENGTH");
    }
    return new Wrapping(maxLength, lineEnd);
  }

  private static boolean isStrict(Args args) {
    if (args.size() > 1) {
      Options.matchExactly(args.get(0), "option", "-strict");
    }
    return args.size() > 1;
  }
}
