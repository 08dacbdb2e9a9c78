package org.jruntest.tcl.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.value.TclException;

/** A package's version: numbers between dots, with at most one "a" or "b" in place of a dot. */
final class Version implements Comparable<Version> {
  private static final int ALPHA = -2;
  private static final int BETA = -1;

  private final String text;
  private final List<BigInteger> parts;

  private Version(String text, List<BigInteger> parts) {
    this.text = text;
    this.parts = parts;
  }

  static Version parse(String text) {
    if (!text.matches("\\d+(\\.\\d+)*([ab]\\d+(\\.\\d+)*)?")) {
      throw TclException.error(
          "expected version number but got \"" + text + "\"", "TCL", "VALUE", "VERSION");
    }
    List<BigInteger> parts = new ArrayList<>();
    for (String part :
        text.replace("a", "." + ALPHA + ".").replace("b", "." + BETA + ".").split("\\.")) {
      parts.add(new BigInteger(part));
    }
    return new Version(text, parts);
  }

  boolean isStable() {
    return text.indexOf('a') < 0 && text.indexOf('b') < 0;
  }

  /** Whether it meets any of the requirements, or there are none. */
  boolean satisfiesAny(List<String> requirements) {
    boolean satisfied = requirements.isEmpty();
    for (String requirement : requirements) {
      satisfied |= satisfies(requirement);
    }
    return satisfied;
  }

  private boolean satisfies(String requirement) {
    String[] bounds = requirement.split("-", -1);
    if (bounds.length > 2) {
      throw TclException.error(
          "expected versionMin-versionMax but got \"" + requirement + "\"",
          "TCL",
          "VALUE",
          "VERSIONRANGE");
    }
    Version lowest = parse(bounds[0]);
    boolean highEnough = compareTo(lowest.firstAlpha()) >= 0;
    if (bounds.length == 1) {
      return highEnough && parts.get(0).equals(lowest.parts.get(0));
    } else if (bounds[1].isEmpty()) {
      return highEnough;
    }
    Version limit = parse(bounds[1]);
    return lowest.compareTo(limit) == 0
        ? compareTo(limit) == 0
        : highEnough && compareTo(limit.firstAlpha()) < 0;
  }

  /** A bound takes in the alpha and beta versions that lead up to it. */
  private Version firstAlpha() {
    List<BigInteger> longer = new ArrayList<>(parts);
    longer.add(BigInteger.valueOf(ALPHA));
    return new Version(text, longer);
  }

  @Override
  public int compareTo(Version other) {
    for (int i = 0; i < Math.max(parts.size(), other.parts.size()); i++) {
      int order = part(i).compareTo(other.part(i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private BigInteger part(int index) {
    return index < parts.size() ? parts.get(index) : BigInteger.ZERO;
  }

  @Override
  public String toString() {
    return text;
  }
}
