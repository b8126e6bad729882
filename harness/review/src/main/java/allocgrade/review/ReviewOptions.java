package allocgrade.review;

import allocgrade.batch.Shard;

/**
 * How a class is shown.
 *
 * @param port 0 for any that is free
 * @param part the share of the class that this person marks
 * @param hideNames whether names stay hidden, whatever is chosen in the page
 */
public record ReviewOptions(int port, Shard part, boolean hideNames) {}
