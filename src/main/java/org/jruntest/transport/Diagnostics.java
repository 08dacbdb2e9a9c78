package org.jruntest.transport;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.spi.ContextAwareBase;

/**
 * Sends the libraries' and the scheduler's logs to the file that {@code JRUNTEST_DIAGNOSTICS}
 * names, or nowhere. Logback finds this class as a service, if a library starts it.
 */
public final class Diagnostics extends ContextAwareBase implements Configurator {
  /** A constant, so that reading the variable does not load Logback. */
  public static final String VARIABLE = "JRUNTEST_DIAGNOSTICS";

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    String file = System.getenv(VARIABLE);
    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(file == null ? Level.OFF : Level.DEBUG);
    if (file != null) {
      root.addAppender(appender(context, file));
    }
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static FileAppender<ILoggingEvent> appender(LoggerContext context, String file) {
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(context);
    encoder.setPattern("%d{HH:mm:ss.SSS} %-5level [%thread] %logger{0}: %msg%n");
    encoder.start();
    FileAppender<ILoggingEvent> appender = new FileAppender<>();
    appender.setContext(context);
    appender.setFile(file);
    appender.setEncoder(encoder);
    appender.start();
    return appender;
  }
}
