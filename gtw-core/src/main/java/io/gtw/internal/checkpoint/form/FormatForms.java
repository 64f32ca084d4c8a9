package io.gtw.internal.checkpoint.form;

import static io.gtw.internal.checkpoint.form.Form.built;
import static io.gtw.internal.checkpoint.form.Form.filled;
import static io.gtw.internal.checkpoint.form.Form.ofFields;

import java.text.DateFormatSymbols;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.SimpleDateFormat;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms of formats for numbers and dates. The fields named are those of the serial forms. */
@SuppressWarnings("JavaUtilDate")
final class FormatForms {
  private static final List<String> OF_DECIMALS =
      words(
          "symbols positivePrefix positiveSuffix negativePrefix negativeSuffix posPrefixPattern"
              + " posSuffixPattern negPrefixPattern negSuffixPattern multiplier groupingSize"
              + " groupingUsed decimalSeparatorAlwaysShown parseBigDecimal parseIntegerOnly"
              + " isCurrencyFormat useExponentialNotation minExponentDigits");

  private static final List<String> OF_DIGITS =
      words(
          "maximumIntegerDigits minimumIntegerDigits maximumFractionDigits minimumFractionDigits");

  private static final List<String> OF_SYMBOLS =
      words(
          "locale zeroDigit groupingSeparator decimalSeparator perMill perMillText percent"
              + " percentText digit patternSeparator infinity NaN minusSign minusSignText"
              + " monetarySeparator monetaryGroupingSeparator exponential exponentialSeparator"
              + " currency currencySymbol intlCurrencySymbol currencyInitialized");

  private static final List<String> OF_NAMES =
      words("eras months shortMonths weekdays shortWeekdays ampms");

  private FormatForms() {}

  static List<Form> all() {
    return Stream.of(
            decimals(),
            ofFields(
                "decimal-symbols",
                DecimalFormatSymbols.class,
                () -> new DecimalFormatSymbols(Locale.ROOT),
                OF_SYMBOLS),
            filled("date-format", SimpleDateFormat.class, FormatForms::split, FormatForms::join),
            built(
                "date-time-formatter",
                DateTimeFormatter.class,
                DateTimePatterns::split,
                DateTimePatterns::join))
        .map(Form::opaque)
        .toList();
  }

  private static Form decimals() {
    List<String> fields = Stream.concat(OF_DECIMALS.stream(), OF_DIGITS.stream()).toList();
    return ofFields("decimal-format", DecimalFormat.class, () -> new DecimalFormat("0"), fields)
        .followedBy(
            format -> List.of(((DecimalFormat) format).getRoundingMode()),
            (format, parts) -> ((DecimalFormat) format).setRoundingMode(parts.take()));
  }

  private static List<?> split(SimpleDateFormat format) {
    List<@Nullable Object> parts = new ArrayList<>();
    Collections.addAll(
        parts,
        format.toPattern(),
        Fields.read(format, "locale"),
        format.get2DigitYearStart().getTime(),
        format.getCalendar(),
        format.getNumberFormat());
    if (Fields.part(format, "useDateFormatSymbols").equals(true)) {
      parts.addAll(Fields.readAll(Fields.part(format, "formatData"), OF_NAMES));
    }
    return parts;
  }

  private static Object join(Parts parts) {
    String pattern = parts.take();
    Locale locale = parts.take();
    SimpleDateFormat format = new SimpleDateFormat(pattern, locale);
    format.set2DigitYearStart(new Date(parts.<Long>take()));
    format.setCalendar(parts.take());
    format.setNumberFormat(parts.take());
    if (!parts.rest().isEmpty()) {
      DateFormatSymbols symbols = new DateFormatSymbols(locale);
      Fields.writeAll(symbols, OF_NAMES, parts);
      format.setDateFormatSymbols(symbols);
    }
    return format;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
