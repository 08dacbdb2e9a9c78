package org.jruntest.run.state;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.jruntest.run.record.EventCodec;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** Unpacks what an {@link AccountWriter} made. */
public final class AccountReader {
  private final DataInputStream in;
  private final List<Set<String>> wordSets = new ArrayList<>();

  public AccountReader(byte[] packed) {
    in =
        new DataInputStream(
            new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(packed))));
  }

  /** The next account; null after the last. */
  public @Nullable Account next() {
    try {
      if (!in.readBoolean()) {
        return null;
      }
      Account account =
          new Account(
              List.of(in.readInt(), in.readInt(), in.readInt()),
              EventCodec.text(in),
              in.readBoolean());
      read(account.footprint());
      for (int left = in.readInt(); left > 0; left--) {
        account
            .delta()
            .add(
                ThingCodec.readThing(in),
                new Delta.Values(ThingCodec.readValue(in), ThingCodec.readValue(in)));
      }
      return account;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void read(Footprint footprint) throws IOException {
    String gap = ThingCodec.readValue(in);
    if (gap != null) {
      footprint.markIncomplete(gap);
    }
    for (int left = in.readInt(); left > 0; left--) {
      Use use = footprint.useOf(ThingCodec.readThing(in));
      use.need = Use.Need.values()[in.readByte()];
      use.written = in.readBoolean();
      use.replaced = in.readBoolean();
      String addition = ThingCodec.readValue(in);
      use.addition = addition == null ? null : Access.valueOf(addition);
    }
    for (int left = in.readInt(); left > 0; left--) {
      footprint.noteListing(ThingCodec.readThing(in));
    }
    for (int left = in.readInt(); left > 0; left--) {
      footprint.noteWordsOfProgram(readWords());
    }
    for (int left = in.readInt(); left > 0; left--) {
      footprint.onces.add(readOnce());
    }
  }

  private Set<String> readWords() throws IOException {
    int known = in.readInt();
    if (known < 0) {
      wordSets.add(new HashSet<>(List.of(EventCodec.text(in).split("\0", -1))));
    }
    return wordSets.get(known < 0 ? wordSets.size() - 1 : known);
  }

  private Footprint.Once readOnce() throws IOException {
    Footprint.Once once =
        new Footprint.Once(ThingCodec.readThing(in), new HashMap<>(), new HashSet<>());
    for (int left = in.readInt(); left > 0; left--) {
      Thing thing = ThingCodec.readThing(in);
      once.results().put(thing, ThingCodec.readValue(in));
      if (in.readBoolean()) {
        once.firstUsedThere().add(thing);
      }
    }
    return once;
  }
}
