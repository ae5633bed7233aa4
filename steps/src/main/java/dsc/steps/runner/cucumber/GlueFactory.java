package dsc.steps.runner.cucumber;

import dsc.steps.Trial;
import io.cucumber.core.backend.ObjectFactory;
import java.util.HashMap;
import java.util.Map;

/** Builds each class of step definitions once per scenario, around that scenario's trial. */
public final class GlueFactory implements ObjectFactory {
    private final Map<Class<?>, Object> instances = new HashMap<>();

    @Override
    public void start() {
        instances.clear();
    }

    @Override
    public void stop() {
        instances.clear();
    }

    @Override
    public boolean addClass(Class<?> glue) {
        return true;
    }

    @Override
    public <T> T getInstance(Class<T> glue) {
        return glue.cast(instances.computeIfAbsent(glue, GlueFactory::build));
    }

    private static Object build(Class<?> glue) {
        Trial trial = Engine.playing().trial();
        try {
            return glue.getConstructor(Trial.class).newInstance(trial);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(glue.getName() + " needs a public constructor that takes a Trial", e);
        }
    }
}
