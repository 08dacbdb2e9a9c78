package org.jruntest.framework;

import org.jruntest.tcl.eval.VariableHandle;

/** The framework's global variables. */
public enum Global implements VariableHandle {
  ALL_FLAG("all_flag"),
  ARGC("argc"),
  ARGV("argv"),
  ARGV0("argv0"),
  BASE_DIR("base_dir"),
  BINPATH("binpath"),
  BOARD("board"),
  BOARDS_DIR("boards_dir"),
  BOARD_INFO("board_info"),
  BOARD_TYPE("board_type"),
  BUG_ID("bug_id"),
  BUILD_TRIPLET("build_triplet"),
  COMPILER_FLAGS("compiler_flags"),
  CURRENT_TARGET_NAME("current_target_name"),
  DEBUG("debug"),
  DIR("dir"),
  ENV("env"),
  ERRCNT("errcnt"),
  ERRNO("errno"),
  ERROR_INFO("errorInfo"),
  EXIT_ERROR("exit_error"),
  EXIT_STATUS("exit_status"),
  GLOBAL_INIT_FILE("global_init_file"),
  HOST_BOARD("host_board"),
  HOST_TRIPLET("host_triplet"),
  IGNORETESTS("ignoretests"),
  KFAIL_FLAG("kfail_flag"),
  KFAIL_PRMS("kfail_prms"),
  LD_LIBRARY_PATH("ld_library_path"),
  LIBDIR("libdir"),
  LIBDIRS("libdirs"),
  LOCAL_INIT_FILE("local_init_file"),
  LOGNAME("logname"),
  LOG_DIALOG("log_dialog"),
  MAIL_LOGS("mail_logs"),
  MULTIPASS("multipass"),
  MULTIPASS_NAME("multipass_name"),
  OBJDIR("objdir"),
  OPTIONS("options"),
  OUTDIR("outdir"),
  PERROR_THRESHOLD("perror_threshold"),
  PRMS_ID("prms_id"),
  REBOOT("reboot"),
  RUNTESTS("runtests"),
  SIZE("SIZE"),
  SRCDIR("srcdir"),
  SUBDIR("subdir"),
  SUM_FILE("sum_file"),
  TARGET_ALIAS("target_alias"),
  TARGET_COUNT("target_count"),
  TARGET_INFO("target_info"),
  TARGET_LIST("target_list"),
  TARGET_TRIPLET("target_triplet"),
  TESTBUILDDIR("testbuilddir"),
  TESTDIR("testdir"),
  TESTSUITEDIR("testsuitedir"),
  TEST_NAMES("test_names"),
  TEST_RESULT("test_result"),
  TIMEOUT("timeout"),
  TOOL("tool"),
  TOOL_ROOT_DIR("tool_root_dir"),
  TRACELEVEL("tracelevel"),
  VERBOSE("verbose"),
  WARNCNT("warncnt"),
  WARNING_THRESHOLD("warning_threshold"),
  XFAIL_FLAG("xfail_flag"),
  XFAIL_PRMS("xfail_prms"),
  XML("xml"),
  XML_FILE("xml_file");

  private final String text;

  Global(String text) {
    this.text = text;
  }

  @Override
  public String text() {
    return text;
  }
}
