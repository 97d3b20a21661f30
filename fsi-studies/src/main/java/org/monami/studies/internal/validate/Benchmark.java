package org.monami.studies.internal.validate;

import java.util.List;
import org.monami.runtime.Case;

/**
 * A case, the ways in which to run it, and what should come out.
 *
 * @param source where the references come from
 */
public record Benchmark(
    String name, String title, String source, Case spec, List<BenchmarkRun> trials) {}
