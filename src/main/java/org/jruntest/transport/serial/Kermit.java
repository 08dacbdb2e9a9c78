package org.jruntest.transport.serial;

import java.io.IOException;
import java.util.List;
import org.jruntest.regex.Regex;
import org.jruntest.transport.Console;
import org.jruntest.transport.Dialogue;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.TimeLimit;

/** Drives the C-Kermit program, which is connected to the board except during these calls. */
public final class Kermit {
  private static final String ESCAPE_TO_PROMPT = "\034c";
  private static final String STATUS_QUESTION = "echo <\\v(status)>";

  /** The user's start-up file may have changed the first prompt, but it ends like the usual one. */
  private static final Regex FIRST_PROMPT = Regex.compile("> ?$");

  private static final Regex PROMPT = Regex.compile("C-Kermit>");
  private static final Regex SUCCESS = Regex.compile("<0>");
  private static final Regex FAILURE = Regex.compile("<[1-9][0-9]*>");
  private static final Regex CONNECTED = Regex.compile("other options\\.\\s+-+\r*\n");

  /** Few boards raise a carrier, and a command that failed must not come back to be edited. */
  private static final List<String> SETTINGS =
      List.of("set carrier-watch off", "set command retry off");

  private final Console console;

  /** Takes the program's terminal. */
  public Kermit(Console console) {
    this.console = console;
  }

  /** Has a program that has just started connect to a serial line. */
  public void connect(SerialLine line, TimeLimit limit) throws IOException {
    start(List.of("set line " + line.device(), "set speed " + line.baud()), limit);
  }

  /** Has a program that has just started connect to a TCP port. */
  public void connect(Endpoint endpoint, TimeLimit limit) throws IOException {
    start(List.of("set host " + endpoint.host() + " " + endpoint.port()), limit);
  }

  private void start(List<String> opening, TimeLimit limit) throws IOException {
    try (Dialogue dialogue = new Dialogue(console)) {
      dialogue.require("prompt from kermit", limit, List.of(FIRST_PROMPT));
      console.send("set prompt C-Kermit\\62\r");
      awaitPrompt(dialogue, limit);
      perform(dialogue, SETTINGS, limit);
      perform(dialogue, opening, limit);
      resume(dialogue, limit);
    }
  }

  /** Gives commands to the program itself, up to the first that fails. */
  public void command(List<String> commands, TimeLimit limit) throws IOException {
    try (Dialogue dialogue = new Dialogue(console)) {
      console.send(ESCAPE_TO_PROMPT);
      awaitPrompt(dialogue, limit);
      try {
        perform(dialogue, commands, limit);
      } finally {
        resume(dialogue, limit);
      }
    }
  }

  /** Types a text file at the board, with a pause after each line. */
  public void transmit(String file, int pauseMillis, TimeLimit limit) throws IOException {
    command(
        List.of(
            "set transmit prompt 0",
            "set transmit echo off",
            "set transmit pause " + pauseMillis,
            "transmit /text {" + file + "}"),
        limit);
  }

  private void perform(Dialogue dialogue, List<String> commands, TimeLimit limit)
      throws IOException {
    for (String command : commands) {
      console.send(command + "\r");
      String said = awaitPrompt(dialogue, limit);
      console.send(STATUS_QUESTION + "\r");
      Dialogue.Heard status =
          dialogue.require("status from kermit", limit, List.of(SUCCESS, FAILURE));
      awaitPrompt(dialogue, limit);
      if (status.pattern() == FAILURE) {
        throw failure(command, said);
      }
    }
  }

  private static String awaitPrompt(Dialogue dialogue, TimeLimit limit) throws IOException {
    return dialogue.require("prompt from kermit", limit, List.of(PROMPT)).before();
  }

  private void resume(Dialogue dialogue, TimeLimit limit) throws IOException {
    console.send("connect\r");
    Dialogue.Heard heard = dialogue.require("connection", limit, List.of(CONNECTED, PROMPT));
    if (heard.pattern() == PROMPT) {
      throw failure("connect", heard.before());
    }
  }

  /** The first line is the command's echo, and the second its complaint. */
  private static IOException failure(String command, String said) {
    String complaint = said.lines().filter(line -> !line.isBlank()).skip(1).findFirst().orElse("");
    return new IOException("kermit failed at \"" + command + "\": " + Dialogue.oneLine(complaint));
  }
}
