package io.gtw.loader.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({"100, 100", "512k, 524288", "64MiB, 67108864", "1.5g, 1610612736", "2 KB, 2048"})
  void sizesArePowersOf1024(String text, long bytes) {
    assertThat(ValueParser.bytes(text)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({"1.5, 1500", "250ms, 250", "5m, 300000", "2H, 7200000"})
  void durationsAreSecondsUnlessTheySayOtherwise(String text, long millis) {
    assertThat(ValueParser.duration(text)).hasMillis(millis);
  }

  @ParameterizedTest
  @CsvSource({"eventsPerLp, events-per-lp", "END_TIME, end-time", "TCPFlow2Way, tcp-flow2-way"})
  void javaNamesBecomeHyphenatedWords(String javaName, String word) {
    assertThat(KebabCase.hyphenated(javaName)).isEqualTo(word);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.12345678|0.123457",
        "-123456.7|-123,457",
        "-100|-100",
        "2.5e-9|2.5e-9",
        "1e20|1e20"
      })
  void numbersKeepSixDigits(double value, String text) {
    assertThat(Format.number(value)).isEqualTo(text);
  }
}
