package io.gtw.spark;

import io.gtw.sweep.Plan;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkFiles;
import org.apache.spark.serializer.SerializerInstance;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;

/**
 * A plan on its way to the executors. Each keeps one for all its tasks, so the model is loaded and
 * compiled once there. The plan goes as bytes, since an application may have chosen Kryo, which
 * cannot copy records.
 */
final class SerializedPlan implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] packedPlan;
  private final String archive;
  private transient @Nullable Plan plan;

  /** The archive lies in the context's own folder, since an executor may join at any time. */
  SerializedPlan(Plan plan, SparkContext spark) {
    Path zip = FileArchive.of(plan.files(), Path.of(SparkFiles.getRootDirectory()));
    spark.addArchive(zip.toUri().toString());
    packedPlan = packed(plan);
    archive = String.valueOf(zip.getFileName());
  }

  /** On an executor, the plan with the files that have arrived. */
  synchronized Plan plan() {
    if (plan == null) {
      Plan sent = unpacked(packedPlan, Plan.class);
      Path folder = Path.of(SparkFiles.get(archive));
      List<Path> copies = new ArrayList<>();
      for (Path file : sent.files()) {
        copies.add(folder.resolve(FileArchive.entry(copies.size(), file)));
      }
      plan = sent.withFilesAt(copies);
    }
    return plan;
  }

  static byte[] packed(Serializable value) {
    ByteBuffer buffer = serializer().serialize(value, ClassTag.apply(Serializable.class));
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return bytes;
  }

  static <T> T unpacked(byte[] bytes, Class<T> type) {
    return serializer().deserialize(ByteBuffer.wrap(bytes), ClassTag.<T>apply(type));
  }

  private static SerializerInstance serializer() {
    return SparkEnv.get().closureSerializer().newInstance();
  }
}
