package io.gtw.internal.launch;

import io.gtw.internal.base.Failure;
import io.gtw.internal.checkpoint.FormsSelfTest;
import io.gtw.internal.jdk.SelfTest;
import io.gtw.internal.jdk.UnsupportedJdk;

/** Refuses a run, before it makes or opens anything, on a JVM where its answer could be wrong. */
final class Prerequisites {
  private Prerequisites() {}

  static void require(boolean withCheckpoints) {
    String flag = SelfTest.missingFlag();
    if (flag != null) {
      throw new Failure(
          "GTW needs raw access to memory, and this JVM denies or lacks sun.misc.Unsafe. Start java with "
              + flag);
    }
    try {
      SelfTest.require();
    } catch (UnsupportedJdk e) {
      throw refusal("run", e);
    }
    try {
      if (withCheckpoints) {
        FormsSelfTest.require();
      }
    } catch (UnsupportedJdk e) {
      throw refusal("write or read checkpoints", e);
    }
  }

  private static Failure refusal(String task, UnsupportedJdk finding) {
    return new Failure(
        "GTW cannot %s on %s %s, whose internals are not as it expects (%s). It is tested on OpenJDK 17 and 25"
            .formatted(
                task, System.getProperty("java.vm.name"), Runtime.version(), finding.getMessage()));
  }
}
