package org.jruntest.transport.ssh;

import com.jcraft.jsch.UIKeyboardInteractive;
import com.jcraft.jsch.UserInfo;
import org.jruntest.transport.shell.Login;
import org.jspecify.annotations.Nullable;

/**
 * Gives the password once for each way to log in, and only to a question for it. The library would
 * also give it for a new or a one-time password, and not for "Password for root@board:".
 */
final class PasswordAnswers implements UserInfo, UIKeyboardInteractive {
  private final String password;
  private boolean sent;
  private boolean typed;

  PasswordAnswers(String password) {
    this.password = password;
  }

  @Override
  public boolean promptPassword(String message) {
    boolean first = !sent;
    sent = true;
    return first;
  }

  @Override
  public String getPassword() {
    return password;
  }

  @Override
  public String @Nullable [] promptKeyboardInteractive(
      String account, String title, String instruction, String[] prompts, boolean[] echoed) {
    if (prompts.length == 0) {
      return new String[0];
    } else if (typed
        || prompts.length > 1
        || echoed[0]
        || !Login.asksForPassword(prompts[0].strip())) {
      return null;
    }
    typed = true;
    return new String[] {password};
  }

  @Override
  public boolean promptPassphrase(String message) {
    return false;
  }

  @Override
  public @Nullable String getPassphrase() {
    return null;
  }

  @Override
  public boolean promptYesNo(String message) {
    return false;
  }

  @Override
  public void showMessage(String banner) {
    // Nobody is there to read it.
  }
}
