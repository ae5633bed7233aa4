package dsc.modem.iq;

import dsc.modem.internal.dsp.Phasor;

/** Moves a stream of complex samples up in frequency. */
final class IqMixer {
    private final double cyclesPerSample;
    private long position;

    IqMixer(double cyclesPerSample) {
        this.cyclesPerSample = cyclesPerSample;
    }

    float[] mix(float[] iq) {
        if (cyclesPerSample == 0) {
            return iq.clone();
        }
        float[] mixed = new float[iq.length];
        Phasor phasor = new Phasor(2 * Math.PI * ((position * cyclesPerSample) % 1), 2 * Math.PI * cyclesPerSample);
        for (int n = 0; n + 1 < iq.length; n += 2) {
            mixed[n] = (float) phasor.re(iq[n], iq[n + 1]);
            mixed[n + 1] = (float) phasor.im(iq[n], iq[n + 1]);
            phasor.advance();
        }
        position += iq.length / 2;
        return mixed;
    }
}
