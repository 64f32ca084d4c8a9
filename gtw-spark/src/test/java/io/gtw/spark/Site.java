package io.gtw.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Installations of Spark and of GTW, made from the tests' class path, and the processes that run
 * from them on loopback. Spark's has nothing of GTW, so an executor has only what it is sent.
 */
final class Site implements AutoCloseable {
  private static final Pattern GTW =
      Pattern.compile(
          ".*/(gtw-\\w+|openhft|agrona|jctools|ow2|jn[ar]|picocli|fastcsv|slf4j-nop)/.*");
  private static final Pattern OF_BOTH = Pattern.compile(".*/(gson|commons-math3|slf4j-api)/.*");
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";
  private static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

  final Path folder;
  final Path lib;
  private final Path sparkHome;
  private final List<Process> started = new ArrayList<>();

  Site(Path folder) throws IOException {
    this.folder = folder;
    lib = Files.createDirectories(folder.resolve("gtw/lib/spark")).getParent();
    sparkHome = Files.createDirectories(folder.resolve("spark/jars")).getParent();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!entry.endsWith("test-classes")) {
        install(Path.of(entry));
      }
    }
  }

  private void install(Path entry) throws IOException {
    Matcher module = Pattern.compile(".*/(gtw-\\w+)/target/.*").matcher(entry.toString());
    Path home = GTW.matcher(entry.toString()).matches() ? lib : sparkHome.resolve("jars");
    String name = module.matches() ? module.group(1) + ".jar" : entry.getFileName().toString();
    Path jar = home.resolve(name.equals("gtw-spark.jar") ? "spark/" + name : name);
    if (Files.isDirectory(entry)) {
      tool("jar", "cf", jar, "-C", entry, ".");
    } else {
      Files.copy(entry, jar);
    }
    if (OF_BOTH.matcher(entry.toString()).matches()) {
      Files.copy(entry, lib.resolve(name));
    }
  }

  static void tool(String name, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }

  /** Starts one of Spark's programs. Its output goes to the log of that name. */
  Process spark(String log, String main, String words) throws IOException {
    List<String> command = new ArrayList<>(List.of(JAVA, "-Xmx600m"));
    command.addAll(List.of(QUICK_START.split(" ")));
    command.add("@" + PROJECT.resolve("config/jvm/spark.args"));
    command.add("-Dslf4j.provider=org.apache.logging.slf4j.SLF4JServiceProvider");
    command.add("-Dspark.master.rest.enabled=false");
    command.addAll(executorOptions());
    command.addAll(List.of("-cp", sparkHome + "/jars/*", "org.apache.spark.deploy." + main));
    return start(log, command, words);
  }

  /** Starts gtw as an installed launcher does. */
  Process gtw(String log, String words) throws IOException {
    String launcher =
        "root=$0 installed=gtw main=io.gtw.cli.Gtw; . \"$0/config/launch.sh\"; find_java; launch \"$@\"";
    return start(log, List.of("sh", "-c", launcher, PROJECT.toString()), words);
  }

  String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"));
  }

  /** Waits for something that the processes should bring about, while one of them lives. */
  void await(Process process, String log, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).as(log(log)).isTrue();
      Thread.sleep(50);
    }
  }

  /** Kills a process and those that it started, as the loss of their machine would. */
  static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    started.forEach(Site::kill);
  }

  private static List<String> executorOptions() {
    return List.of(
        "-Dspark.ui.enabled=false",
        "-Dspark.driver.host=127.0.0.1",
        "-Dspark.executor.memory=512m",
        "-Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1");
  }

  private Process start(String log, List<String> program, String words) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(program.stream(), Stream.of(words.split(" "))).toList());
    Map<String, String> environment = builder.environment();
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("GTW_JAVA_OPTS", QUICK_START + " " + String.join(" ", executorOptions()));
    environment.put("SPARK_HOME", sparkHome.toString());
    environment.put("SPARK_SCALA_VERSION", "2.13");
    environment.put("SPARK_LOCAL_IP", "127.0.0.1");
    environment.put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    environment.put("SPARK_LOCAL_DIRS", folder.resolve("scratch").toString());
    builder.directory(folder.toFile()).redirectErrorStream(true);
    Process process = builder.redirectOutput(folder.resolve(log + ".log").toFile()).start();
    started.add(process);
    return process;
  }
}
