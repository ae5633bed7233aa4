/**
 * The run folder on disk: writing it so that it survives a crash, and reading it as a stranger's input.
 */
@NullMarked
package dsc.evidence.folder;

import org.jspecify.annotations.NullMarked;
