package dsc.protocol;

import org.jspecify.annotations.Nullable;

/** One call as a decoder heard it: all that the rule check needs. */
public record Reception(Band band, Sequence call, @Nullable Sequence expansion, Signal signal) {}
