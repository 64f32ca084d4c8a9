/** Tables from CSV files. No part of the API. */
@org.jspecify.annotations.NullMarked
package io.gtw.models.internal.table;
