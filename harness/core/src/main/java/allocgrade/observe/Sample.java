package allocgrade.observe;

/**
 * The state of a run after one operation.
 *
 * @param gaps the stretches between live blocks that are wide enough to be holes
 * @param bankRows bit r is set if a bank of row r is active. Up to 64 banks, a row is one bank;
 *     beyond, bank b of n is in row 64·b/n.
 */
public record Sample(
    int operation, long liveBytes, long footprintBytes, int gaps, int activeBanks, long bankRows) {}
