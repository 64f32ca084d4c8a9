package io.gtw;

/** Stands for any enum of a model's: its hash codes differ from one JVM to the next. */
enum Colour {
  RED,
  GREEN
}
