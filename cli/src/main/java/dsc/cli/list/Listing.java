package dsc.cli.list;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dsc.cli.print.CallCsv;
import dsc.cli.print.OutputFormat;
import dsc.evidence.Text;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Things of one kind, printed as aligned text, as lines of JSON or as CSV. */
final class Listing<T> {
    private final List<T> items;
    private final List<Column<T>> columns = new ArrayList<>();

    private record Column<T>(String key, Function<T, JsonNode> json, Function<T, String> text) {}

    Listing(List<T> items) {
        this.items = items;
    }

    Listing<T> text(String key, Function<T, String> value) {
        columns.add(new Column<>(key, value.andThen(JsonNodeFactory.instance::textNode), value));
        return this;
    }

    Listing<T> flag(String key, Function<T, Boolean> value) {
        columns.add(new Column<>(
                key, value.andThen(JsonNodeFactory.instance::booleanNode), value.andThen(String::valueOf)));
        return this;
    }

    Listing<T> texts(String key, Function<T, List<String>> values) {
        Function<List<String>, JsonNode> array = list -> {
            ArrayNode node = JsonNodeFactory.instance.arrayNode();
            list.forEach(node::add);
            return node;
        };
        columns.add(new Column<>(key, values.andThen(array), values.andThen(list -> String.join("; ", list))));
        return this;
    }

    /** @param shown the cells of an item in text, where there is no room for every column */
    void print(PrintWriter out, OutputFormat format, Function<T, List<String>> shown) {
        switch (format) {
            case TEXT -> printAligned(out, items.stream().map(shown).toList());
            case JSON ->
                items.forEach(item -> {
                    ObjectNode object = JsonNodeFactory.instance.objectNode();
                    columns.forEach(
                            column -> object.set(column.key(), column.json().apply(item)));
                    out.println(object);
                });
            case CSV -> {
                out.println(CallCsv.line(columns.stream().map(Column::key).toList()));
                items.forEach(item -> out.println(CallCsv.line(columns.stream()
                        .map(column -> column.text().apply(item))
                        .toList())));
            }
        }
    }

    private static void printAligned(PrintWriter out, List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(Text.line(row.get(i)))
                        .append(" ".repeat(widths[i] - row.get(i).length() + 2));
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
