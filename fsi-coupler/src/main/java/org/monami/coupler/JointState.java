package org.monami.coupler;

import org.monami.api.Vec3;

/**
 * A joint at the end of a step, in the global frame and in SI units.
 *
 * @param angle by which the second part has turned about a hinge's axis since the start, or how far
 *     it has moved along a slider's; for a ball the size of its rotation
 * @param force that the first part exerts on the second, with that of the spring and the damper
 * @param moment likewise, about the joint
 * @param power that its drive puts in
 * @param damping the power that its damper takes
 */
public record JointState(
    String name, double angle, Vec3 force, Vec3 moment, double power, double damping) {}
