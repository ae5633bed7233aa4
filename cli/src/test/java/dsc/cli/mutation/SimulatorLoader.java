package dsc.cli.mutation;

import java.util.Map;

/** Loads the simulator afresh, so that a mutant's static state is its own. The harness stays shared, and compiled. */
final class SimulatorLoader extends ClassLoader {
    private final Map<String, byte[]> own;

    private SimulatorLoader(Map<String, byte[]> own) {
        super(SimulatorLoader.class.getClassLoader());
        this.own = own;
    }

    static ProbedSimulator load(Map<String, byte[]> classes) {
        try {
            return (ProbedSimulator) new SimulatorLoader(classes)
                    .loadClass(LineProbes.class.getName())
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] code = own.get(name);
        if (code == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? defineClass(name, code, 0, code.length) : loaded;
    }
}
