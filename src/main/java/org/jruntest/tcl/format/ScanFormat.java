package org.jruntest.tcl.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jruntest.tcl.format.Directive.Conversion;
import org.jruntest.tcl.value.TclList;

/** A checked format for {@code scan}. */
final class ScanFormat {
  private final List<Directive> directives = new ArrayList<>();
  private final BitSet filledSlots = new BitSet();
  private final ArgumentOrder order =
      new ArgumentOrder("different numbers of variable names and field specifiers");
  private final Cursor format;
  private final int variables;

  private ScanFormat(String format, int variables) {
    this.format = new Cursor(format);
    this.variables = variables;
  }

  /** With no variables, the format has as many slots as it asks for. */
  static ScanFormat parse(String format, int variables) {
    ScanFormat parsed = new ScanFormat(format, variables);
    while (!parsed.format.atEnd()) {
      parsed.directives.add(parsed.directive());
    }
    if (parsed.filledSlots.cardinality() < variables) {
      throw FormatError.of("variable is not assigned by any conversion specifiers", "UNASSIGNED");
    }
    return parsed;
  }

  ScanResult scan(String input) {
    return new InputScanner(input, filledSlots.length()).run(directives);
  }

  private Directive directive() {
    char c = format.next();
    if (InputScanner.isSpace(c)) {
      return new Directive.Space();
    }
    return c != '%' || format.accept('%') ? new Directive.Literal(c) : conversion();
  }

  private Conversion conversion() {
    int slot = format.accept('*') ? Conversion.DISCARDED : claimSlot();
    int width = format.number();
    IntegerSize size = format.accept('L') ? IntegerSize.LONG : IntegerSize.read(format);
    char type = format.next();
    check(type, width, size);
    IntPredicate accepted = type == '[' ? new CharacterSet(format) : c -> !InputScanner.isSpace(c);
    return new Conversion(type, width > 0 ? width : Integer.MAX_VALUE, size, accepted, slot);
  }

  private int claimSlot() {
    order.begin(format);
    int slot = order.take(variables == 0 ? TclList.MAX_SIZE : variables);
    if (filledSlots.get(slot)) {
      throw FormatError.of(
          "variable is assigned by multiple \"%n$\" conversion specifiers", "POLYASSIGNED");
    }
    filledSlots.set(slot);
    return slot;
  }

  private static void check(char type, int width, IntegerSize size) {
    boolean sized = size == IntegerSize.LONG || size == IntegerSize.UNLIMITED;
    if ("cns[diouxXbeEfgG".indexOf(type) < 0) {
      throw FormatError.of("bad scan conversion character \"" + type + "\"", "BADTYPE");
    } else if (type == 'c' && width != Cursor.NO_NUMBER) {
      throw FormatError.of("field width may not be specified in %c conversion", "BADWIDTH");
    } else if (sized && "cns[".indexOf(type) >= 0) {
      throw FormatError.of(
          "field size modifier may not be specified in %" + type + " conversion", "BADSIZE");
    } else if (type == 'u' && size == IntegerSize.UNLIMITED) {
      throw FormatError.of("unsigned bignum scans are invalid", "BADUNSIGNED");
    }
  }
}
