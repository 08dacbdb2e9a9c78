package org.jruntest.run.startup;

import java.util.List;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.io.system.Invocation;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** This installation, and a vendor's copy of DejaGnu that {@code DEJAGNULIBS} names. */
final class Installations {
  private Installations() {}

  /** The vendor's copy, or null. */
  static @Nullable String vendors(Interp interp) {
    Value named = interp.globals().find(Global.ENV, "DEJAGNULIBS");
    return named == null || named.isEmpty() || named.is(Invocation.home())
        ? null
        : named.toString();
  }

  /** The folder or file of this name in each, the vendor's first. */
  static List<String> folders(Interp interp, String name) {
    String own = FileNames.join(new Globals(interp).text(Global.LIBDIR), name);
    String vendors = vendors(interp);
    return vendors == null ? List.of(own) : List.of(FileNames.join(vendors, name), own);
  }
}
