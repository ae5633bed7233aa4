package dsc.steps.act;

import dsc.steps.notation.PositionFeed;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of bench time in which one thing was on the position input.
 *
 * @param feed null for sentences that a scenario wrote itself, whose meaning the bench does not know
 */
public record FeedPeriod(@Nullable PositionFeed feed, double fromS, double untilS) {}
