package org.jruntest.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * One board's fields. They live in the global array {@code board_info}, which suites also read and
 * write directly, so nothing is cached here.
 */
public final class Board {
  /** The field that names the member which a pool stands for at present. */
  public static final String POOL_MEMBER = "pool_member";

  private static final String FIELDS = Global.BOARD_INFO.text();

  /** Maps {@code ROLE,name} to the board that is now the build, the host or the target. */
  static final String ROLES = Global.TARGET_INFO.text();

  private final Interp interp;
  private final String name;

  private Board(Interp interp, String name) {
    this.interp = interp;
    this.name = name;
  }

  /** The board that a name or a role such as {@code target} stands for. It need not be defined. */
  public static Board named(Interp interp, String nameOrRole) {
    Board entry = inRole(interp, nameOrRole);
    Value ownName = entry.find("name");
    return ownName == null ? entry : new Board(interp, ownName.toString());
  }

  /** As {@link #named}, without following the board's {@code name} field. */
  static Board inRole(Interp interp, String nameOrRole) {
    Value holder = interp.globals().find(ROLES, nameOrRole + ",name");
    return new Board(interp, holder == null ? nameOrRole : holder.toString());
  }

  /** The board whose description file is being read. */
  static Board beingDefined(Interp interp) {
    return new Board(interp, interp.globals().get(Global.BOARD).toString());
  }

  public Interp interp() {
    return interp;
  }

  public String name() {
    return name;
  }

  public boolean has(String field) {
    return find(field) != null;
  }

  public @Nullable Value find(String field) {
    return interp.globals().find(FIELDS, key(field));
  }

  /** The field's text; empty if the board has no such field. */
  public String get(String field) {
    return get(field, "");
  }

  public String get(String field, String fallback) {
    Value value = find(field);
    return value == null ? fallback : value.toString();
  }

  public int getInt(String field, int fallback) {
    Value value = find(field);
    return value == null ? fallback : value.asInt();
  }

  /** Stores anything that {@link Value#from} converts, over any earlier value. */
  public Value set(String field, Object value) {
    return interp.globals().set(FIELDS, key(field), value);
  }

  public void unset(String field) {
    interp.globals().unset(FIELDS, key(field));
  }

  /** The names of the board's fields, sorted. */
  public List<String> fields() {
    String prefix = key("");
    List<String> fields = new ArrayList<>();
    for (String key : interp.globals().keys(FIELDS)) {
      if (key.startsWith(prefix)) {
        fields.add(key.substring(prefix.length()));
      }
    }
    Collections.sort(fields);
    return fields;
  }

  /** Whether a field holds a password or the like, which must be shown nowhere. */
  public static boolean isSecret(String field) {
    return field.contains("passw") || field.contains("passphrase");
  }

  /** Whether a name or role stands for another machine than the one that runs the tests. */
  public static boolean isRemote(Interp interp, String nameOrRole) {
    return interp.call(Proc.ISREMOTE, nameOrRole).asBoolean();
  }

  private String key(String field) {
    return name + "," + field;
  }
}
