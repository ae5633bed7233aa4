package dsc.bench.control;

/**
 * Where a run stands as a scenario begins.
 *
 * @param done how many of the total have ended
 * @param leftS the time that this and the later scenarios are expected to take; negative if it is not known
 * @param unattendedS how long from now nobody is needed; 0 if this scenario needs somebody
 */
public record RunProgress(String id, String title, int done, int total, double leftS, double unattendedS) {}
