package org.monami.coupler.internal.joint;

import org.monami.api.Vec3;

/** What a joint reports; see {@code JointState} for the meanings. */
public record JointLoad(
    String name, double angle, Vec3 force, Vec3 moment, double power, double damping) {}
