package io.gtw.cli;

import io.gtw.InputException;
import io.gtw.SimulationException;
import io.gtw.cli.internal.options.ModelOptions;
import io.gtw.loader.internal.text.Format;
import io.gtw.sweep.SweepException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user what went wrong. The only stack frames shown are those of the model's code. */
final class Failures {
  private static final int MOST_FRAMES = 20;
  private static final int MOST_CAUSES = 10;
  private static final Pattern NOT_THE_MODEL =
      Pattern.compile(
          "io\\.gtw\\.[^.]+|(io\\.gtw\\.(internal|process|submodel|report|cli|loader|sweep|spark)"
              + "|picocli|net\\.openhft|org\\.agrona|org\\.jctools|org\\.apache\\.spark|scala)\\..*");

  private Failures() {}

  /** Prints a failure and gives its exit code. */
  static int report(Throwable failure, PrintWriter err) {
    List<Throwable> chain = chain(failure);
    Throwable first = chain.get(0);
    for (Throwable link : chain) {
      if (link instanceof OutOfMemoryError) {
        // The run's own account names the LP, its message and where the output is.
        boolean told = first instanceof SimulationException;
        err.println("gtw: " + (told ? Format.messageOf(first) : outOfMemory(link)));
        return ExitCode.FAILED;
      }
    }
    if (first instanceof ParameterException usage) {
      err.println("gtw: " + usage.getMessage());
      UnmatchedArgumentException.printSuggestions(usage, err);
      err.println("See '" + ModelOptions.asTyped(usage.getCommandLine()) + " --help'.");
      return ExitCode.BAD_INPUT;
    }
    if (first instanceof InputException
        || first instanceof SweepException
        || (first instanceof UncheckedIOException && modelFrames(first).isEmpty())) {
      err.println("gtw: " + Format.messageOf(first));
      return first instanceof InputException ? ExitCode.BAD_INPUT : ExitCode.FAILED;
    }
    if (first instanceof SimulationException) {
      err.println("gtw: " + Format.messageOf(first));
    } else if (chain.stream().anyMatch(link -> !modelFrames(link).isEmpty())) {
      err.println("gtw: the model threw " + Format.textOf(first));
      printFrames(first, err);
    } else {
      StackTraceElement[] stack = first.getStackTrace();
      err.println(
          "gtw: failed with " + Format.textOf(first) + (stack.length > 0 ? " in " + stack[0] : ""));
    }
    printCauses(chain, err);
    return ExitCode.FAILED;
  }

  private static void printCauses(List<Throwable> chain, PrintWriter err) {
    for (int i = 1; i < chain.size(); i++) {
      Throwable cause = chain.get(i);
      if (!Format.messageOf(chain.get(i - 1)).contains(Format.messageOf(cause))) {
        err.println("Caused by: " + Format.textOf(cause));
      }
      printFrames(cause, err);
    }
  }

  private static void printFrames(Throwable failure, PrintWriter err) {
    List<StackTraceElement> frames = modelFrames(failure);
    frames.stream().limit(MOST_FRAMES).forEach(frame -> err.println("\tat " + frame));
    if (frames.size() > MOST_FRAMES) {
      err.println("\t... " + (frames.size() - MOST_FRAMES) + " more");
    }
  }

  /** The JDK's frames are those of named modules. What lies below the command is its caller. */
  private static List<StackTraceElement> modelFrames(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .takeWhile(frame -> !frame.getClassName().equals(Gtw.class.getName()))
        .filter(frame -> frame.getModuleName() == null)
        .filter(frame -> !NOT_THE_MODEL.matcher(frame.getClassName()).matches())
        .toList();
  }

  /** The failure and its causes, less the wrappers that say nothing of their own. */
  private static List<Throwable> chain(Throwable failure) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable link = failure;
        link != null && chain.size() < MOST_CAUSES;
        link = link.getCause()) {
      boolean wrapper =
          link instanceof UndeclaredThrowableException
              || link instanceof ExceptionInInitializerError;
      if (!wrapper || link.getCause() == null) {
        chain.add(link);
      }
    }
    return chain;
  }

  private static String outOfMemory(Throwable error) {
    String cause = Format.messageOf(error);
    if (!cause.contains("heap") && !cause.contains("GC overhead")) {
      return "out of memory (" + cause + "). Use a smaller model, --memory or --workers.";
    }
    long heap = Runtime.getRuntime().maxMemory();
    return "the Java heap of %s is full. Make the model smaller, or the heap larger: GTW_JAVA_OPTS=-Xmx%sg"
        .formatted(Format.bytes(heap), (heap >> 29) + 1);
  }
}
