package org.jruntest.tcl.parse;

import java.util.List;

/**
 * One word of a command.
 *
 * @param expanded whether it has the prefix that splices a list into the command
 * @param line where it starts in its script, from 1
 */
public record Word(List<Token> tokens, boolean expanded, int line) {}
