package org.jruntest.run.startup;

/** The fields of a triplet, as suites find them in {@code target_cpu} and the like. */
record TripletParts(String cpu, String vendor, String os) {
  /** A name with fewer than three fields is its own processor and system. */
  static TripletParts of(String triplet) {
    String[] fields = triplet.split("-", -1);
    String vendor = fields.length > 1 && isPlain(fields[0]) ? fields[1] : fields[0];
    return fields.length < 3
        ? new TripletParts(triplet, vendor, triplet)
        : new TripletParts(fields[0], vendor, fields[fields.length - 1]);
  }

  /** DejaGnu takes any other processor, such as {@code x86_64}, for the vendor too. */
  private static boolean isPlain(String cpu) {
    for (int i = 0; i < cpu.length(); i++) {
      if (!Character.isLowerCase(cpu.charAt(i)) && !Character.isDigit(cpu.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
