/** The decode and encode commands, and the reading of recordings that check shares with decode. */
@NullMarked
package dsc.cli.audio;

import org.jspecify.annotations.NullMarked;
