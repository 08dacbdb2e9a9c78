package org.jruntest.transport.shell;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jruntest.regex.Regex;
import org.jruntest.transport.Console;
import org.jruntest.transport.Dialogue;
import org.jruntest.transport.TimeLimit;
import org.jspecify.annotations.Nullable;

/** Answers a console's questions for a name and a password, up to the shell's prompt. */
public final class Login {
  /** Not the start of a line such as "Last login: Monday". */
  private static final Regex NAME_QUESTION =
      Regex.compile("(^|[\r\n])(?!last )[^\r\n]*(login|username): ?$", Regex.NOCASE);

  private static final Regex PASSWORD_QUESTION = Regex.compile("password[^:\n]*: ?$", Regex.NOCASE);
  private static final Regex REFUSAL =
      Regex.compile("login (incorrect|failed|invalid)|authentication fail", Regex.NOCASE);

  /** A console that was in use before we came says nothing until it gets a line. */
  private static final int SILENCE_SECONDS = 2;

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

  /** Takes the output up to the end of the prompt. A failure's message never has the password. */
  public void perform(Console console, TimeLimit limit) throws IOException {
    try (Dialogue dialogue = new Dialogue(console)) {
      dialogue.neverQuote(Objects.requireNonNullElse(password, ""));
      converse(console, dialogue, limit);
    }
  }

  private void converse(Console console, Dialogue dialogue, TimeLimit limit) throws IOException {
    Regex heard = firstWords(console, dialogue, limit);
    if (heard == NAME_QUESTION) {
      heard = giveName(console, dialogue, limit);
    }
    if (heard == PASSWORD_QUESTION) {
      console.send(password() + "\r");
      List<Regex> answers = List.of(REFUSAL, PASSWORD_QUESTION, NAME_QUESTION, prompt);
      heard = dialogue.require("prompt", limit, answers).pattern();
    }
    if (heard != prompt) {
      throw new IOException("the login as \"" + user + "\" was refused: wrong name or password");
    }
  }

  private Regex firstWords(Console console, Dialogue dialogue, TimeLimit limit) throws IOException {
    Dialogue.Heard heard = dialogue.listen(limit.atMost(SILENCE_SECONDS), questionsOrPrompt());
    if (heard != null) {
      return heard.pattern();
    }
    console.send("\r");
    return dialogue.require("prompt", limit, questionsOrPrompt()).pattern();
  }

  /**
   * A console that we woke may repeat its question before it has read the name, so the name is only
   * typed again if nothing follows.
   */
  private Regex giveName(Console console, Dialogue dialogue, TimeLimit limit) throws IOException {
    console.send(user() + "\r");
    Dialogue.Heard heard = dialogue.require("prompt", limit, questionsOrPrompt());
    while (heard != null && heard.pattern() == NAME_QUESTION) {
      heard = dialogue.listen(limit.atMost(SILENCE_SECONDS), questionsOrPrompt());
    }
    if (heard == null) {
      console.send(user() + "\r");
      heard = dialogue.require("prompt", limit, questionsOrPrompt());
    }
    return heard.pattern();
  }

  private List<Regex> questionsOrPrompt() {
    return List.of(PASSWORD_QUESTION, NAME_QUESTION, prompt);
  }

  private String user() throws IOException {
    if (user.isEmpty()) {
      throw new IOException("a login name is asked for, and the board has no field username");
    }
    return user;
  }

  private String password() throws IOException {
    if (password == null) {
      throw new IOException("a password is asked for, and the board has no field password");
    }
    return password;
  }
}
