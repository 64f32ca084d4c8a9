package io.gtw.internal.platform;

import java.nio.file.Path;

/** Whether large allocations off the heap get huge pages. */
public final class HugePages {
  private static final Path SETTING = Path.of("/sys/kernel/mm/transparent_hugepage/enabled");

  private HugePages() {}

  /** Linux gives them always, or when the C library is told to ask, as the launcher tells it. */
  public static boolean offered() {
    String setting = String.join("", Machine.lines(SETTING));
    String tunables = System.getenv().getOrDefault("GLIBC_TUNABLES", "");
    return setting.contains("[always]")
        || (setting.contains("[madvise]") && tunables.contains("glibc.malloc.hugetlb=1"));
  }
}
