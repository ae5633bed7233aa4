package dsc.steps.runner;

import dsc.steps.glue.Example;
import dsc.steps.runner.cucumber.CucumberEngine;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.platform.commons.support.ReflectionSupport;

/** The phrases that scenarios are written in. */
public final class StepVocabulary {
    private static final List<String> KEYWORDS = List.of("Given", "When", "Then");

    private final List<Phrase> phrases = new ArrayList<>();

    /** A step definition: its Cucumber expression or regular expression, and a use of it. */
    public record Phrase(String keyword, String pattern, String example) {}

    /** Reads the step definitions. */
    public StepVocabulary() {
        for (Class<?> glue :
                ReflectionSupport.findAllClassesInPackage(CucumberEngine.GLUE, type -> true, name -> true)) {
            for (Method method : glue.getDeclaredMethods()) {
                Example annotation = method.getAnnotation(Example.class);
                String example = annotation == null ? "" : annotation.value();
                Arrays.stream(method.getAnnotationsByType(Given.class))
                        .forEach(step -> phrases.add(new Phrase("Given", step.value(), example)));
                Arrays.stream(method.getAnnotationsByType(When.class))
                        .forEach(step -> phrases.add(new Phrase("When", step.value(), example)));
                Arrays.stream(method.getAnnotationsByType(Then.class))
                        .forEach(step -> phrases.add(new Phrase("Then", step.value(), example)));
            }
        }
        phrases.sort(Comparator.comparing((Phrase phrase) -> KEYWORDS.indexOf(phrase.keyword()))
                .thenComparing(Phrase::example)
                .thenComparing(Phrase::pattern));
    }

    public List<Phrase> phrases() {
        return List.copyOf(phrases);
    }

    /** The phrase that a step was most likely meant to be. */
    Optional<Phrase> nearest(String step) {
        Set<String> wanted = triples(step);
        return phrases.stream()
                .max(Comparator.comparingDouble(phrase ->
                        likeness(wanted, triples(phrase.example())) + likeness(wanted, triples(phrase.pattern()))));
    }

    /** Runs of three letters survive both a slip in a word and different values around it. */
    private static Set<String> triples(String text) {
        String letters = " "
                + text.toLowerCase(Locale.ROOT)
                        .replaceAll("\"[^\"]*\"|\\{string}", " qq ")
                        .replaceAll("(\\{\\w*}|[^a-z])++", " ")
                + " ";
        return IntStream.range(0, letters.length() - 2)
                .mapToObj(i -> letters.substring(i, i + 3))
                .collect(Collectors.toSet());
    }

    private static double likeness(Set<String> a, Set<String> b) {
        return a.stream().filter(b::contains).count() / (1.0 + a.size() + b.size());
    }
}
