package org.jruntest.transport.shell;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jruntest.regex.Regex;
import org.jruntest.transport.Console;
import org.jruntest.transport.Dialogue;
import org.jruntest.transport.TimeLimit;
import org.jruntest.transport.VisibleText;
import org.jspecify.annotations.Nullable;

/**
 * Answers a console's questions for a name and a password, up to the shell's prompt. A question is
 * the last line of a console that has fallen silent, so a banner's words are never answered.
 */
public final class Login {
  /** Not the start of a line such as "Last login: Monday". */
  private static final Pattern NAME_QUESTION =
      Pattern.compile("(?i)(?!(.* )?(last|previous) )(.*(login|user ?name|login as)|user) ?: *");

  private static final Pattern PASSWORD_QUESTION =
      Pattern.compile(
          "(?i)(?!.*\\b(new|old|current|default|one-time|change|retype|sudo)\\b.*password)"
              + " *(\\S+ *|(\\S+ )?(please )?(enter|input|type) (\\S+ ){0,3})?"
              + "password( please| for [^:]*| ?\\([^)]*\\))? ?: *");

  private static final Pattern REFUSAL =
      Pattern.compile("(?i)(login (incorrect|failed|invalid)|authentication fail(ed|ure))\\W*$");

  /** A console that was in use before we came says nothing until it gets a line. */
  private static final int SILENCE_SECONDS = 2;

  private static final int LONGEST_QUESTION = 200;

  private enum Heard {
    NAME_QUESTION,
    PASSWORD_QUESTION,
    PROMPT,
    SILENCE
  }

  private final String user;
  private final @Nullable String password;
  private final Regex prompt;

  /**
   * Describes an account.
   *
   * @param user empty if none is known
   */
  public Login(String user, @Nullable String password, Regex prompt) {
    this.user = user;
    this.password = password;
    this.prompt = prompt;
  }

  /** Whether the line asks for the account's present password, and for no other secret. */
  public static boolean asksForPassword(String line) {
    return PASSWORD_QUESTION.matcher(line).matches();
  }

  /** Takes the output up to the end of the prompt. A failure's message never has the password. */
  public void perform(Console console, TimeLimit limit) throws IOException {
    try (Screen screen = new Screen(console)) {
      new Conversation(console, screen, limit).hold();
    }
  }

  private final class Conversation {
    private final Console console;
    private final Screen screen;
    private final TimeLimit limit;
    private boolean gavePassword;

    Conversation(Console console, Screen screen, TimeLimit limit) {
      this.console = console;
      this.screen = screen;
      this.limit = limit;
    }

    void hold() throws IOException {
      Heard heard = listen();
      if (heard == Heard.SILENCE) {
        console.type("\r");
        heard = require();
        if (heard == Heard.NAME_QUESTION && screen.awaitMore(limit.atMost(1))) {
          heard = classify() == Heard.SILENCE ? require() : classify();
        }
        if (heard == Heard.PASSWORD_QUESTION && !user.isEmpty() && askedForNameBefore()) {
          // It was only slow, and took our line for the name. That login has to fail first.
          answer("");
          heard = require();
        }
      }
      if (heard == Heard.NAME_QUESTION) {
        heard = giveName();
      }
      if (heard == Heard.PASSWORD_QUESTION) {
        answer(password());
        gavePassword = true;
        heard = require();
      }
      if (heard != Heard.PROMPT) {
        throw refusal();
      }
    }

    private boolean askedForNameBefore() {
      return Pattern.compile("(?i)(login|user ?name): *\\s*password: *$")
          .matcher(screen.text().text())
          .find();
    }

    /**
     * A console that we woke may repeat its question before it has read the name, so the name is
     * only typed again if nothing follows.
     */
    private Heard giveName() throws IOException {
      answer(user());
      Heard heard = require();
      while (heard == Heard.NAME_QUESTION) {
        heard = listen();
      }
      if (heard == Heard.SILENCE && classify() == Heard.NAME_QUESTION) {
        answer(user());
      }
      return heard == Heard.SILENCE ? require() : heard;
    }

    private void answer(String line) throws IOException {
      screen.takeAll();
      console.type(line + "\r");
    }

    private Heard require() throws IOException {
      Heard heard = listen();
      while (heard == Heard.SILENCE) {
        if (gavePassword && REFUSAL.matcher(screen.text().text()).find()) {
          throw refusal();
        } else if (screen.hasEnded()) {
          throw new EOFException("the connection was closed" + lastWords());
        } else if (limit.hasPassed()) {
          throw new IOException("no prompt in time" + lastWords());
        }
        heard = listen();
      }
      return heard;
    }

    /** A prompt that other lines follow counts only if no question comes: it may be a banner's. */
    private Heard listen() throws IOException {
      TimeLimit wait = limit.atMost(SILENCE_SECONDS);
      while (screen.awaitMore(wait)) {
        Heard heard = classify();
        if (heard != Heard.SILENCE) {
          return heard;
        } else if (takePrompt(false)) {
          return Heard.PROMPT;
        } else if (wait.hasPassed()) {
          break;
        }
      }
      return takePrompt(true) ? Heard.PROMPT : Heard.SILENCE;
    }

    private Heard classify() {
      String line = screen.text().lastLine();
      line = line.substring(Math.max(0, line.length() - LONGEST_QUESTION));
      if (asksForPassword(line) || line.matches("(?i).*(login|name): *password: *")) {
        return Heard.PASSWORD_QUESTION;
      }
      return NAME_QUESTION.matcher(line).matches() ? Heard.NAME_QUESTION : Heard.SILENCE;
    }

    private boolean takePrompt(boolean fromAnyLine) {
      VisibleText text = screen.text();
      VisibleText.Span span = text.find(prompt);
      if (span != null && screen.hasLineEndAfter(span.end())) {
        VisibleText.Span last = text.findInLastLine(prompt);
        span = last == null && fromAnyLine ? span : last;
      }
      if (span != null) {
        screen.take(span.end());
      }
      return span != null;
    }

    private String lastWords() {
      String text = screen.text().text();
      if (password != null && !password.isEmpty()) {
        text =
            text.replace(
                new String(password.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1),
                "***");
      }
      String line = Dialogue.oneLine(text);
      return line.isEmpty() ? "" : ", after \"" + line + "\"";
    }
  }

  private IOException refusal() {
    return new IOException("the login as \"" + user + "\" was refused: wrong name or password");
  }

  private String user() throws IOException {
    if (user.isEmpty()) {
      throw new IOException("a login name is asked for, and the board has no field username");
    }
    return oneLine(user, "username");
  }

  private String password() throws IOException {
    if (password == null) {
      throw new IOException("a password is asked for, and the board has no field password");
    }
    return oneLine(password, "password");
  }

  /** What follows a line end would answer the next question, or run as a command. */
  private static String oneLine(String text, String field) throws IOException {
    if (text.contains("\r") || text.contains("\n")) {
      throw new IOException("the field " + field + " has a line end in it");
    }
    return text;
  }
}
