/**
 * The procedures of the generic configurations in {@code config/}: how a kind of board runs
 * programs.
 */
@NullMarked
package org.jruntest.board.config;

import org.jspecify.annotations.NullMarked;
