package org.jruntest.run.state;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import org.jruntest.run.record.EventCodec;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** Packs accounts for {@link AccountReader}. Of each value, only its type and a digest are kept. */
public final class AccountWriter {
  private static final int DIGEST_BYTES = 9;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final DataOutputStream out =
      new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)));
  private final Map<Set<String>, Integer> wordSets = new HashMap<>();

  /** The account with digests for values. Each shard has its own directory, so that is left out. */
  public static Account digest(Account account, String directory) {
    Delta delta = new Delta();
    account
        .delta()
        .entries()
        .forEach(
            (thing, values) -> {
              if (!thing.isLocal()) {
                delta.add(
                    thing,
                    new Delta.Values(
                        digest(values.before(), directory), digest(values.after(), directory)));
              }
            });
    Footprint footprint = new Footprint();
    footprint.absorbUses(account.footprint());
    footprint.onces.replaceAll(
        once -> {
          Map<Thing, @Nullable String> results = new HashMap<>(once.results());
          results.replaceAll((thing, value) -> digest(value, directory));
          return new Footprint.Once(once.guard(), results, once.firstUsedThere());
        });
    return new Account(account.position(), account.title(), account.isScript(), footprint, delta);
  }

  private static @Nullable String digest(@Nullable String value, String directory) {
    if (value == null) {
      return null;
    }
    try {
      byte[] text = value.replace(directory, "\0").getBytes(StandardCharsets.UTF_8);
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text);
      return value.charAt(0)
          + Addend.markOf(value)
          + Base64.getEncoder().encodeToString(Arrays.copyOf(digest, DIGEST_BYTES));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** Adds an account that has been through {@link #digest(Account, String)}. */
  public AccountWriter add(Account account) {
    try {
      out.writeBoolean(true);
      for (int number : account.position()) {
        out.writeInt(number);
      }
      EventCodec.writeText(out, account.title());
      out.writeBoolean(account.isScript());
      write(account.footprint());
      out.writeInt(account.delta().entries().size());
      for (Map.Entry<Thing, Delta.Values> entry : account.delta().entries().entrySet()) {
        ThingCodec.write(out, entry.getKey());
        ThingCodec.writeValue(out, entry.getValue().before());
        ThingCodec.writeValue(out, entry.getValue().after());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  private void write(Footprint footprint) throws IOException {
    ThingCodec.writeValue(out, footprint.gap());
    out.writeInt(footprint.uses.size());
    for (Map.Entry<Thing, Use> entry : footprint.uses.entrySet()) {
      Use use = entry.getValue();
      ThingCodec.write(out, entry.getKey());
      out.writeByte(use.need.ordinal());
      out.writeBoolean(use.written);
      out.writeBoolean(use.replaced);
      ThingCodec.writeValue(out, use.addition == null ? null : use.addition.name());
    }
    out.writeInt(footprint.listings.size());
    for (Thing pattern : footprint.listings) {
      ThingCodec.write(out, pattern);
    }
    out.writeInt(1 + footprint.wordsOfPrograms.size());
    writeWords(footprint.words);
    for (Set<String> words : footprint.wordsOfPrograms) {
      writeWords(words);
    }
    out.writeInt(footprint.onces.size());
    for (Footprint.Once once : footprint.onces) {
      ThingCodec.write(out, once.guard());
      out.writeInt(once.results().size());
      for (Map.Entry<Thing, @Nullable String> result : once.results().entrySet()) {
        ThingCodec.write(out, result.getKey());
        ThingCodec.writeValue(out, result.getValue());
        out.writeBoolean(once.firstUsedThere().contains(result.getKey()));
      }
    }
  }

  /** A set is written once, and then stands as its number. */
  private void writeWords(Set<String> words) throws IOException {
    Integer known = wordSets.putIfAbsent(words, wordSets.size());
    out.writeInt(known == null ? -1 : known);
    if (known == null) {
      EventCodec.writeText(out, String.join("\0", words));
    }
  }

  public byte[] finish() {
    try (out) {
      out.writeBoolean(false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
