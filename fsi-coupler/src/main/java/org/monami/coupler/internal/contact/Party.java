package org.monami.coupler.internal.contact;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.structure.StructureSolver;

/**
 * A structure as contact meets it. Every rank has its live state, which contact changes.
 *
 * @param target the velocities that the fluid is forced to
 * @param mechanics present on the rank that integrates it, where it shares that state
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Party(
    String name,
    Structure structure,
    double[] q,
    double[] v,
    double[] target,
    BooleanSupplier retired,
    Optional<StructureSolver> mechanics) {}
