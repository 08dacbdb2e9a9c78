package org.jruntest.run.state;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.run.record.EventCodec;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** Stores things and changes as bytes. A change to it is a new format of journals and shards. */
public final class ThingCodec {
  private ThingCodec() {}

  public static byte[] encode(List<Change> changes) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      for (Change change : changes) {
        write(out, change.thing());
        writeValue(out, change.value());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static List<Change> decode(byte[] bytes) {
    List<Change> changes = new ArrayList<>();
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      while (in.available() > 0) {
        changes.add(Change.to(readThing(in), readValue(in)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return changes;
  }

  static void write(DataOutput out, Thing thing) throws IOException {
    out.writeUTF(thing.kind().name());
    EventCodec.writeText(out, thing.owner());
    EventCodec.writeText(out, thing.name());
  }

  static Thing readThing(DataInput in) throws IOException {
    return new Thing(Thing.Kind.valueOf(in.readUTF()), EventCodec.text(in), EventCodec.text(in));
  }

  /** No value is empty, so that stands for an absent one. */
  static void writeValue(DataOutput out, @Nullable String value) throws IOException {
    EventCodec.writeText(out, value == null ? "" : value);
  }

  static @Nullable String readValue(DataInput in) throws IOException {
    String value = EventCodec.text(in);
    return value.isEmpty() ? null : value;
  }
}
