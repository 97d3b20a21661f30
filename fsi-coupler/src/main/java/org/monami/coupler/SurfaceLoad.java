package org.monami.coupler;

import org.monami.api.Vec3;

/**
 * The fluid's load on a piece of a structure's surface, in the last step. The force on the piece is
 * (−pressure · normal + shear) · area. All vectors are global.
 *
 * @param normal into the fluid, or to one side of a thin surface; zero on a line of markers
 * @param area in m²
 * @param pressure in Pa, on the wetted side; on a thin surface that on the normal's side less that
 *     on the other
 * @param shear in Pa, along the surface; on a thin surface that of both sides, and on a line all
 *     the load
 */
public record SurfaceLoad(Vec3 position, Vec3 normal, double area, double pressure, Vec3 shear) {}
