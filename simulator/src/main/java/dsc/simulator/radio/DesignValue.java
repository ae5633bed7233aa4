package dsc.simulator.radio;

/** A limit or constant of the radio, which a fault can set to another value. */
public final class DesignValue<T> {
    private final Decision<Radio, T> decision;

    public DesignValue(T right) {
        decision = new Decision<>((radio, same) -> right);
    }

    public T of(Radio radio) {
        return decision.decide(radio, radio);
    }

    public Patch setTo(T value) {
        return decision.forced(value);
    }
}
