package dsc.simulator.radio;

/** A limit or constant of the radio, which a fault can set to another value. */
public final class Figure<T> {
    private final Seam<Radio, T> seam;

    Figure(T right) {
        seam = new Seam<>((radio, same) -> right);
    }

    T of(Radio radio) {
        return seam.decide(radio, radio);
    }

    public Patch setTo(T value) {
        return seam.forced(value);
    }
}
