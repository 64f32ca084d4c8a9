package io.gtw;

/** A mistake that one could make in the executive, as a patch to one of its source files. */
enum PlantedFault {
  NO_SEND_MIN("gvt/GvtReporter", "sendMin.lowerTo(earliest);", "sendMin.set(earliest);"),
  NO_SEND_MIN_FOR_CANCELLATIONS(
      "mail/Outbox",
      "sendMin.lowerTo(time, step); add(worker, event | Batch.CANCELLATION);",
      "add(worker, event | Batch.CANCELLATION);"),
  FLAG_READ_AFTER_THE_DRAIN(
      "worker/Worker",
      "busy |= readFlag(); busy |= receive();",
      "busy |= receive(); busy |= readFlag();"),
  REPORT_BEFORE_PUBLISH(
      "worker/Worker", "publish(); busy |= report();", "busy |= report(); publish();"),
  BUFFER_FREED_EARLY("kernel/History", "!gvt.isAfterEvent(time, event)", "time > gvt.time()"),
  CANCELLATION_LOST(
      "mail/Inbox",
      "cancels.add(Batch.address(word));",
      "if (received[sender] % 7 != 3) { cancels.add(Batch.address(word)); }"),

  GVT_TOO_HIGH(
      "sync/GvtFlag",
      "write(RESULT, time, step);",
      "write(RESULT, Math.nextUp(time), step);",
      "is above a live event"),
  FREED_BEFORE_IT_RUNS(
      "kernel/Dispatcher",
      "processor.execute(lp, event, time, safe, ORDINARY);",
      "processor.pools.free(event); processor.execute(lp, event, time, safe, ORDINARY);",
      "use after free"),
  FREED_TWICE(
      "kernel/History",
      "pools.free(event, pool(entry));",
      "pools.free(event); pools.free(event);",
      "double free"),
  FREED_TO_ANOTHER_PAIR(
      "pool/PartitionedPools",
      "free(event, Event.pool(event));",
      "free(event, Event.poolOf(me, Event.sizeClass(event)));",
      "a buffer of another pair"),
  LENT_TO_A_THIRD_WORKER(
      "pool/Loans", "sharer == NOBODY || sharer == partner", "true", "a buffer of another pair"),
  NEVER_FREED("kernel/History", "pools.free(event, pool(entry));", "", "buffers have leaked");

  /** Below io/gtw/internal, with no extension. */
  final String file;

  /** Text that stands once in the file. A space matches any white space. */
  final String right;

  final String wrong;

  /** What the checked mode must say; empty where any failure will do. */
  final String diagnosis;

  PlantedFault(String file, String right, String wrong) {
    this(file, right, wrong, "");
  }

  PlantedFault(String file, String right, String wrong, String diagnosis) {
    this.file = file;
    this.right = right;
    this.wrong = wrong;
    this.diagnosis = diagnosis;
  }
}
