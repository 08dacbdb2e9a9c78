package org.jruntest.tcl.value;

/**
 * Any completion of a script but a plain result: an error, {@code return}, {@code break}, {@code
 * continue} or a code of the script's own. It has no Java stack trace; an error has Tcl's.
 */
public class TclException extends RuntimeException {
  public static final int OK = 0;
  public static final int ERROR = 1;
  public static final int RETURN = 2;
  public static final int BREAK = 3;
  public static final int CONTINUE = 4;

  private static final long serialVersionUID = 1L;
  private static final Value NO_ERROR_CODE = Value.constant("NONE");

  private final int finalCode;
  private final int level;
  private final transient Value result;
  private transient TclDict options;
  private final transient ErrorTrace trace;

  /**
   * The completion of {@code return -code finalCode -level level}. The options hold the other keys,
   * such as {@code -errorcode}.
   */
  public TclException(int finalCode, int level, Value result, TclDict options) {
    super(null, null, false, false);
    this.finalCode = finalCode;
    this.level = level;
    this.result = result;
    this.options = options;
    this.trace = new ErrorTrace(result, options.get("-errorinfo"));
  }

  /** An error; any further arguments are the elements of its {@code errorCode}. */
  public static TclException error(String message, Object... errorCode) {
    return error(Value.of(message), errorCode.length == 0 ? NO_ERROR_CODE : Value.list(errorCode));
  }

  public static TclException error(Value message, Value errorCode) {
    return new TclException(ERROR, 0, message, TclDict.EMPTY.with("-errorcode", errorCode));
  }

  /** A completion with the code, such as {@link #BREAK}, and no options. */
  public static TclException withCode(int code, Value result) {
    return code == RETURN
        ? new TclException(OK, 1, result, TclDict.EMPTY)
        : new TclException(code, 0, result, TclDict.EMPTY);
  }

  /** The code that {@code catch} gives. */
  public int code() {
    return level > 0 ? RETURN : finalCode;
  }

  public boolean isError() {
    return code() == ERROR;
  }

  public Value result() {
    return result;
  }

  @Override
  public String getMessage() {
    return result.toString();
  }

  public Value errorCode() {
    Value errorCode = options.get("-errorcode");
    return errorCode == null ? NO_ERROR_CODE : errorCode;
  }

  public String errorInfo() {
    return trace.text();
  }

  public ErrorTrace trace() {
    return trace;
  }

  /** Adds a line in parentheses to an error's stack, and returns this for throwing. */
  public TclException addContext(String context) {
    if (isError()) {
      trace.addContext(context);
    }
    return this;
  }

  public void addOption(String name, Value value) {
    options = options.with(name, value);
  }

  /** The same error with another message and code, and the stack so far. */
  public TclException reworded(String message, Object... errorCode) {
    return new TclException(
        ERROR,
        0,
        Value.of(message),
        options.with("-errorcode", Value.list(errorCode)).with("-errorinfo", errorInfo()));
  }

  /** What a {@code return} becomes as it leaves one procedure: its result, or else it is thrown. */
  public Value leaveProcedure() {
    if (isPlainReturn()) {
      return result;
    }
    throw leftProcedure();
  }

  public boolean isPlainReturn() {
    return level == 1 && finalCode == OK;
  }

  /** This completion one procedure further out. */
  public TclException leftProcedure() {
    return level > 0 ? new TclException(finalCode, level - 1, result, options) : this;
  }

  /** The dictionary that {@code catch} stores. */
  public TclDict returnOptions() {
    TclDict all = options.with("-code", finalCode).with("-level", level);
    if (finalCode == ERROR) {
      all = all.with("-errorcode", errorCode());
      if (level == 0 || options.get("-errorinfo") != null) {
        all = all.with("-errorinfo", errorInfo()).with("-errorline", trace.line());
      }
    }
    return all;
  }
}
