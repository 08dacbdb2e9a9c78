package org.jruntest.tcl.parse;

import java.util.List;

/** A command with at least one word, and the range of its text in its script. */
public record ParsedCommand(List<Word> words, int start, int end) {}
