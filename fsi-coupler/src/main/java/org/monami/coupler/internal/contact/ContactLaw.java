package org.monami.coupler.internal.contact;

/** Coulomb's coefficient of friction, and Newton's of restitution. */
public record ContactLaw(double friction, double restitution) {}
