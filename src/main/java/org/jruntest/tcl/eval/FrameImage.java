package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.value.TclList;

/**
 * A frame without its variables, from which another interpreter makes one like it.
 *
 * @param words the call that made the frame
 * @param hasLocals whether it is a procedure's
 */
public record FrameImage(String namespace, List<String> words, boolean hasLocals) {
  /** The frame's callers and then the frame, less the global one. */
  public static List<FrameImage> ofStack(Frame innermost) {
    List<FrameImage> images = new ArrayList<>();
    for (Frame frame = innermost; frame != null && frame.level() > 0; frame = frame.caller()) {
      images.add(
          0,
          new FrameImage(
              frame.namespace().fullName(), frame.words().toStrings(), frame.procedure() != null));
    }
    return images;
  }

  /** Makes the frames, and returns the innermost. */
  public static Frame rebuild(Interp interp, List<FrameImage> stack) {
    Frame frame = interp.globals();
    for (FrameImage image : stack) {
      frame =
          new Frame(
              interp.globalNamespace().create(image.namespace()),
              frame,
              TclList.from(image.words()).toValues(),
              image.hasLocals() ? new Procedure(List.of(), new Source("")) : null);
    }
    return frame;
  }
}
