/** YAML text, and a tree that knows where each of its values came from. */
@NullMarked
package org.monami.runtime.internal.yaml;

import org.jspecify.annotations.NullMarked;
