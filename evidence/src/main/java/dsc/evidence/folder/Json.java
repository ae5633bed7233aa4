package dsc.evidence.folder;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.deser.std.FromStringDeserializer;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.RunFolderException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The record's JSON form. On reading, only what the types mark as nullable may be left out. */
public final class Json {
    private static final long MOST_TOKENS = 8_000_000;
    private static final JsonFactory OF_ANY_LENGTH = factory(-1);

    private static final ObjectMapper MAPPER = JsonMapper.builder(factory(MOST_TOKENS))
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .annotationIntrospector(new NullMarks())
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .addModule(new SimpleModule()
                    .addSerializer(Instant.class, ToStringSerializer.instance)
                    .addDeserializer(Instant.class, new InstantReader()))
            .build();
    private static final ObjectWriter INDENTED =
            MAPPER.writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter(" ", "\n")));

    private Json() {}

    public static byte[] compact(Object value) {
        return write(MAPPER.writer(), value);
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    static void indented(Object value, OutputStream out) throws IOException {
        try {
            INDENTED.writeValue(out, value);
        } catch (JsonMappingException e) {
            // A result that is read as it is written may be missing.
            if (e.getCause() instanceof RunFolderException cause) {
                throw cause;
            }
            throw e;
        }
    }

    private static JsonFactory factory(long mostTokens) {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(20)
                        .maxStringLength(4_000_000)
                        .maxTokenCount(mostTokens)
                        .build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                // Besides being fast, it writes the same digits on every Java version.
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
    }

    /** Whether a {@code run.json} is a check's, read only as far as it says so. What is wrong with it is told later. */
    static boolean isCheck(InputStream in) {
        try {
            return MAPPER.readerFor(Run.Kind.class)
                            .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                            .at("/run/kind")
                            .readValue(in)
                    == Run.Kind.CHECK;
        } catch (IOException e) {
            return false;
        }
    }

    /** Reads a record of the given type; {@code file} names it in errors. */
    public static <T> T read(InputStream in, Class<T> type, String file) {
        return read(MAPPER.reader(), in, type, file);
    }

    /** Reads a check's {@code run.json}, of any length. Of each result, only what {@code keep} returns is kept. */
    static <T> T readLong(InputStream in, Class<T> type, String file, ResultFilter keep) {
        ObjectReader reader = MAPPER.reader().with(OF_ANY_LENGTH.copy());
        return read(reader.withAttribute(ResultFilter.class, keep), in, type, file);
    }

    private static <T> T read(ObjectReader reader, InputStream in, Class<T> type, String file) {
        try {
            T value = reader.forType(type).readValue(in);
            if (value == null) {
                throw new RunFolderException(file + ": holds no record");
            }
            return value;
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new RunFolderException(file + line + ": " + explain(e), e);
        } catch (IOException e) {
            throw new RunFolderException(file + ": " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw new RunFolderException(file + ": too large for this Java heap; raise it with -Xmx", e);
        }
    }

    private static byte[] write(ObjectWriter writer, Object value) {
        try {
            return writer.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String explain(JsonProcessingException e) {
        if (e instanceof JsonEOFException || e.getCause() instanceof JsonEOFException) {
            return "not valid JSON: the file is cut short";
        }
        if (!(e instanceof JsonMappingException mapping)) {
            return "not valid JSON: " + e.getOriginalMessage();
        }
        String path = mapping.getPath().stream()
                .map(at -> at.getFieldName() == null ? "[" + at.getIndex() + "]" : "." + at.getFieldName())
                .collect(Collectors.joining());
        String key = path.isEmpty() ? "the record" : path.substring(path.startsWith(".") ? 1 : 0);
        if (e instanceof InvalidNullException) {
            return key + " is missing";
        }
        if (e instanceof InvalidFormatException format) {
            return key + " cannot be \"" + format.getValue() + "\"";
        }
        if (e.getCause() instanceof JsonProcessingException cause) {
            return explain(cause);
        }
        if (e.getCause() instanceof IllegalArgumentException cause) {
            return key + ": " + cause.getMessage();
        }
        return key
                + (e instanceof MismatchedInputException
                        ? " is not what a run record holds there"
                        : ": " + e.getOriginalMessage());
    }

    interface ResultFilter extends UnaryOperator<Result> {}

    static final class ResultReader extends JsonDeserializer<Result> {
        @Override
        public Result deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            Result result = context.readValue(parser, Result.class);
            return context.getAttribute(ResultFilter.class) instanceof ResultFilter keep ? keep.apply(result) : result;
        }
    }

    private static final class NullMarks extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1L;

        @Override
        public JsonSetter.Value findSetterInfo(Annotated member) {
            if (!(member instanceof AnnotatedParameter parameter)
                    || !parameter.getDeclaringClass().isRecord()) {
                return super.findSetterInfo(member);
            }
            AnnotatedType type = parameter
                    .getDeclaringClass()
                    .getRecordComponents()[parameter.getIndex()]
                    .getAnnotatedType();
            Nulls elements = parameter.getRawType() == List.class && type instanceof AnnotatedParameterizedType list
                    ? nulls(list.getAnnotatedActualTypeArguments()[0])
                    : Nulls.DEFAULT;
            return JsonSetter.Value.construct(nulls(type), elements);
        }

        private static Nulls nulls(AnnotatedType type) {
            return type.isAnnotationPresent(Nullable.class) ? Nulls.SET : Nulls.FAIL;
        }
    }

    private static final class InstantReader extends FromStringDeserializer<Instant> {
        private static final long serialVersionUID = 1L;
        private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

        InstantReader() {
            super(Instant.class);
        }

        @Override
        protected Instant _deserialize(String text, DeserializationContext context) throws IOException {
            try {
                Instant time = Instant.parse(text);
                if (time.isBefore(Instant.EPOCH) || time.isAfter(LATEST)) {
                    throw context.weirdStringException(text, Instant.class, "out of range");
                }
                return time;
            } catch (DateTimeParseException e) {
                throw context.weirdStringException(text, Instant.class, e.getMessage());
            }
        }
    }
}
