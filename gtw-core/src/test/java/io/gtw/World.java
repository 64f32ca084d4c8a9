package io.gtw;

/** What a random model's LP can do. The engine and the reference simulator each offer it. */
interface World {
  int self();

  double time();

  RandomStream stream();

  void post(int to, double delay, Object message);

  EventHandle postRetractable(int to, double delay, Object message);

  void withdraw(EventHandle handle);

  void setMember(int group, boolean member);

  void cast(int group, double delay, Object message);

  void spawn(double delay, Actor child);

  void die();

  void write(String line);

  void stop();

  /** Sets the LP's timer, or with no message cancels it. */
  void setAlarm(double delay, Object message);

  boolean isAlarmSet();

  void pledge(int to, double time);

  void choose(Policy policy);
}
