package io.gtw.loader.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.InputException;
import io.gtw.Model;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles one source file in memory. */
final class SourceCompiler {
  private SourceCompiler() {}

  /** The bytes of each class by its binary name. Throws InputException with javac's errors. */
  static Map<String, byte[]> compile(Path file, String text, List<Path> classPath) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringJoiner path = new StringJoiner(File.pathSeparator);
    path.add(System.getProperty("java.class.path"));
    // Under spark-submit, the program's jars are not on the JVM's class path.
    ModelCodeSource.homeOf(Model.class).ifPresent(core -> path.add(core.toString()));
    classPath.forEach(entry -> path.add(entry.toString()));
    List<String> options =
        List.of("-g", "-proc:none", "-nowarn", "-Xmaxerrs", "10", "-cp", path.toString());

    Map<String, byte[]> classes = new TreeMap<>();
    StringWriter log = new StringWriter();
    try (StandardJavaFileManager disk = javac.getStandardFileManager(null, null, UTF_8)) {
      disk.setLocation(StandardLocation.SOURCE_PATH, List.of());
      List<JavaFileObject> source = List.of(source(file, text));
      if (javac.getTask(log, writingTo(classes, disk), null, options, null, source).call()) {
        return classes;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (IllegalStateException e) {
      throw new InputException(file + " is too much for the compiler: " + e.getMessage(), e);
    }
    // When javac runs out of stack or memory, it logs its own stack trace.
    String errors = log.toString().replaceAll("(?m)^\tat .*\\R", "").strip();
    throw new InputException(file + " does not compile:\n" + errors);
  }

  private static JavaFileObject source(Path file, String text) {
    return new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public String getName() {
        return file.toString();
      }

      /** As with {@code java Airport.java}, a public class need not be named after its file. */
      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.endsWith("-info");
      }
    };
  }

  private static JavaFileManager writingTo(Map<String, byte[]> classes, JavaFileManager disk) {
    return new ForwardingJavaFileManager<>(disk) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classes.put(className, toByteArray());
              }
            };
          }
        };
      }
    };
  }
}
