/** Tables from CSV files. No part of the API. */
@NullMarked
package io.gtw.models.internal.table;

import org.jspecify.annotations.NullMarked;
