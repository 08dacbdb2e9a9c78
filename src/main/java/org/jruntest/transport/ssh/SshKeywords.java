package org.jruntest.transport.ssh;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Knows which settings of {@code ssh_config} the built-in client can follow, and with what values.
 */
final class SshKeywords {
  private static final String SWITCH = "(?i)yes|no|true|false";
  private static final String OFF = "(?i)no|false|none";
  private static final String TIME = "(?i)none|([0-9]{1,6}[smhdw]){0,5}[0-9]{0,6}";

  /** A file's name, with the tokens that are replaced here, and no other user's home. */
  private static final String FILE = "(?!~[^/])([^%$\n]|%[%dhpru])++";

  private static final String FILES = FILE + "(\n" + FILE + ")*";
  private static final String ANYTHING = "(?s).*";

  private SshKeywords() {}

  /** The present name of a setting that has had several. */
  static String canonical(String keyword) {
    return switch (keyword) {
      case "pubkeyacceptedkeytypes" -> "pubkeyacceptedalgorithms";
      case "challengeresponseauthentication", "skeyauthentication", "tisauthentication" ->
          "kbdinteractiveauthentication";
      case "dsaauthentication" -> "pubkeyauthentication";
      default -> keyword;
    };
  }

  /** Whether the setting is followed, or makes no difference to where and how commands run. */
  static boolean canFollow(String keyword, List<String> values) {
    String value = String.join("\n", values);
    if (Algorithms.KEYWORDS.contains(keyword)) {
      return values.size() == 1 && !Algorithms.choose(keyword, value).isEmpty();
    }
    return !value.isEmpty() && value.matches(valuesOf(keyword));
  }

  /** A pattern for the values, with a line end between two. */
  private static String valuesOf(String keyword) {
    return switch (keyword) {
      case "compression",
          "hashknownhosts",
          "identitiesonly",
          "kbdinteractiveauthentication",
          "passwordauthentication",
          "pubkeyauthentication" ->
          SWITCH;
      case "connecttimeout", "serveraliveinterval" -> TIME;
      case "port", "serveralivecountmax" -> "[0-9]{1,6}";
      case "numberofpasswordprompts" -> "[1-9][0-9]*";
      case "identityfile", "identityagent" -> FILE;
      case "globalknownhostsfile", "userknownhostsfile" -> FILES;
      case "hostname" -> "([^%\n]|%[%h])++";
      case "hostkeyalias", "user" -> "[^%\n]+";
      case "preferredauthentications" ->
          "((publickey|password|keyboard-interactive)(,|$))+|.*publickey.*";
      case "stricthostkeychecking" -> SWITCH + "|off|ask|accept-new";
      case "addressfamily" -> "(?i)any";
      case "requesttty" -> OFF + "|auto";
      case "addkeystoagent",
          "batchmode",
          "connectionattempts",
          "controlmaster",
          "controlpath",
          "controlpersist",
          "escapechar",
          "fingerprinthash",
          "forwardx11trusted",
          "ignoreunknown",
          "ipqos",
          "loglevel",
          "protocol",
          "syslogfacility",
          "tcpkeepalive",
          "updatehostkeys",
          "usekeychain",
          "useroaming",
          "visualhostkey",
          "xauthlocation" ->
          ANYTHING;
      case "canonicalizehostname",
          "checkhostip",
          "clearallforwardings",
          "enableescapecommandline",
          "enablesshkeysign",
          "exitonforwardfailure",
          "forkafterauthentication",
          "forwardagent",
          "forwardx11",
          "gatewayports",
          "gssapiauthentication",
          "gssapidelegatecredentials",
          "gssapikeyexchange",
          "gssapitrustdns",
          "hostbasedauthentication",
          "knownhostscommand",
          "localcommand",
          "nohostauthenticationforlocalhost",
          "obscurekeystroketiming",
          "permitlocalcommand",
          "pkcs11provider",
          "proxycommand",
          "proxyjump",
          "proxyusefdpass",
          "remotecommand",
          "revokedhostkeys",
          "rhostsrsaauthentication",
          "rsaauthentication",
          "stdinnull",
          "streamlocalbindunlink",
          "tunnel",
          "verifyhostkeydns" ->
          OFF;
      default -> "";
    };
  }

  /** What distributions set for every host, and what restricts nothing. */
  static boolean isDistributionsDefault(String keyword) {
    return keyword.matches("sendenv|gssapi.*");
  }

  /** The seconds in a time such as {@code 90} or {@code 1m30s}; 0 for {@code none}. */
  static long seconds(String time) {
    long total = 0;
    Matcher part = Pattern.compile("([0-9]+)([mhdw]?)").matcher(time.toLowerCase(Locale.ROOT));
    while (part.find()) {
      long count = Long.parseLong(part.group(1));
      total +=
          switch (part.group(2)) {
            case "m" -> TimeUnit.MINUTES.toSeconds(count);
            case "h" -> TimeUnit.HOURS.toSeconds(count);
            case "d" -> TimeUnit.DAYS.toSeconds(count);
            case "w" -> TimeUnit.DAYS.toSeconds(7 * count);
            default -> count;
          };
    }
    return total;
  }
}
