/** Runs benchmarks, and holds their results against expected figures. */
@NullMarked
package org.monami.studies.internal.validate;

import org.jspecify.annotations.NullMarked;
