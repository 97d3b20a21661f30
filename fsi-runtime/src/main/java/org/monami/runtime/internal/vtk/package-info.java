/** The series for ParaView, in VTK's XML formats. */
@NullMarked
package org.monami.runtime.internal.vtk;

import org.jspecify.annotations.NullMarked;
