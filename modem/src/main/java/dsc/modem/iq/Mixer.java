package dsc.modem.iq;

/** Moves a stream of complex samples up in frequency. */
final class Mixer {
    private final double cyclesPerSample;
    private long position;

    Mixer(double cyclesPerSample) {
        this.cyclesPerSample = cyclesPerSample;
    }

    float[] mix(float[] iq) {
        if (cyclesPerSample == 0) {
            return iq.clone();
        }
        float[] mixed = new float[iq.length];
        double start = 2 * Math.PI * ((position * cyclesPerSample) % 1);
        double cos = Math.cos(start);
        double sin = Math.sin(start);
        double stepCos = Math.cos(2 * Math.PI * cyclesPerSample);
        double stepSin = Math.sin(2 * Math.PI * cyclesPerSample);
        for (int n = 0; n + 1 < iq.length; n += 2) {
            mixed[n] = (float) (iq[n] * cos - iq[n + 1] * sin);
            mixed[n + 1] = (float) (iq[n] * sin + iq[n + 1] * cos);
            double nextCos = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = nextCos;
        }
        position += iq.length / 2;
        return mixed;
    }
}
