package dsc.simulator.position;

import dsc.protocol.Area;
import dsc.protocol.Position;

/** Distances and areas on a globe on which a minute of arc is a nautical mile. */
public final class Geography {
    /** Rounded outwards, twice this is still within the 99 degrees that a side can have. */
    private static final double LONGEST_HALF_SIDE = 49;

    private Geography() {}

    public static double distanceNm(Position from, Position to) {
        double a = Math.toRadians(from.latitudeDegrees());
        double b = Math.toRadians(to.latitudeDegrees());
        double across = Math.toRadians(to.longitudeDegrees() - from.longitudeDegrees());
        double cosine = Math.sin(a) * Math.sin(b) + Math.cos(a) * Math.cos(b) * Math.cos(across);
        return 60 * Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
    }

    public static boolean inside(Area area, Position position) {
        double southwards = area.corner().latitudeDegrees() - position.latitudeDegrees();
        double eastwards = (position.longitudeDegrees() - area.corner().longitudeDegrees() + 360) % 360;
        return southwards >= 0 && southwards <= area.height() && eastwards <= area.width();
    }

    /** The smallest area that holds a circle, as far as an area can reach (M.493-16 A1 §12.8). */
    public static Area around(Position centre, double rangeNm) {
        double halfHeight = Math.min(rangeNm / 60, LONGEST_HALF_SIDE);
        double latitude = centre.latitudeDegrees();
        double sine = Math.sin(Math.toRadians(halfHeight)) / Math.cos(Math.toRadians(latitude));
        double halfWidth = Math.min(sine < 1 ? Math.toDegrees(Math.asin(sine)) : 90, LONGEST_HALF_SIDE);
        int north = (int) Math.min(90, Math.ceil(latitude + halfHeight));
        int south = (int) Math.max(-90, Math.floor(latitude - halfHeight));
        int west = (int) Math.floor(centre.longitudeDegrees() - halfWidth);
        int east = (int) Math.ceil(centre.longitudeDegrees() + halfWidth);
        return new Area(Position.ofDegrees(north, west < -180 ? west + 360 : west), north - south, east - west);
    }
}
