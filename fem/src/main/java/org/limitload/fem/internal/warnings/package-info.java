/** What a checked result shows that its numbers do not: where it moves, and what it leans on. Uses the checks. */
@NullMarked
package org.limitload.fem.internal.warnings;

import org.jspecify.annotations.NullMarked;
