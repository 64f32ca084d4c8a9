package io.gtw.stress;

import java.io.File;
import java.util.Set;
import java.util.TreeSet;
import org.openjdk.jcstress.JCStress;
import org.openjdk.jcstress.Options;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.DiskReadCollector;
import org.openjdk.jcstress.infra.collectors.InProcessCollector;
import org.openjdk.jcstress.infra.collectors.TestResult;

/**
 * Runs jcstress with its own options, and fails unless every test that they choose ran and passed.
 * By itself jcstress skips a test for want of CPUs, and succeeds when it has run none.
 */
public final class Harness {
  private Harness() {}

  public static void main(String[] arguments) throws Exception {
    Options options = new Options(arguments);
    if (!options.parse()) {
      System.exit(2);
    }
    JCStress jcstress = new JCStress(options);
    Set<String> chosen = jcstress.getTests();
    if (chosen.isEmpty()) {
      fail("no test matches " + options.getTestFilter());
    }
    jcstress.run();
    Set<String> missing = new TreeSet<>(chosen);
    long samples = 0;
    for (TestResult result : results(options.getResultFile())) {
      if (result.status() != Status.NORMAL || !result.grading().isPassed) {
        fail(result.getName() + " did not pass: " + result.status());
      }
      if (result.getTotalCount() > 0) {
        missing.remove(result.getName());
      }
      samples += result.getTotalCount();
    }
    if (!missing.isEmpty()) {
      fail("these tests did not run, and each needs two CPUs: " + missing);
    }
    System.out.printf("jcstress: all %d tests passed, in %,d samples%n", chosen.size(), samples);
  }

  private static Iterable<TestResult> results(String file) throws Exception {
    InProcessCollector collector = new InProcessCollector();
    if (new File(file).exists()) {
      DiskReadCollector reader = new DiskReadCollector(file, collector);
      reader.dump();
      reader.close();
    }
    return collector.getTestResults();
  }

  private static void fail(String why) {
    System.err.println("jcstress: " + why);
    System.exit(1);
  }
}
