package dsc.steps.runner.cucumber;

import io.cucumber.core.backend.ObjectFactory;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.Map;

/** Builds each class of step definitions once per scenario, around that scenario's context. */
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

    /** A class that only defines parameter types needs no context. */
    private static Object build(Class<?> glue) {
        try {
            Constructor<?> constructor = glue.getConstructors()[0];
            return constructor.getParameterCount() == 0
                    ? constructor.newInstance()
                    : constructor.newInstance(CurrentScenario.get().context());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    glue.getName() + " needs a public constructor that takes a ScenarioContext, or nothing", e);
        }
    }
}
