package dsc.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResultQueueTest {
    @Test
    void allIsStoredInOrderByTheTimeItCloses() {
        List<Integer> stored = new ArrayList<>();
        try (ResultQueue queue = new ResultQueue()) {
            IntStream.range(0, 100).forEach(number -> queue.execute(() -> stored.add(number)));
        }

        assertThat(stored).isEqualTo(IntStream.range(0, 100).boxed().toList());
    }

    @Test
    void aResultThatCannotBeStoredEndsTheRunWithItsCause() {
        RuntimeException full = new IllegalStateException("the disk is full");
        ResultQueue queue = new ResultQueue();
        queue.execute(() -> {
            throw full;
        });

        assertThatThrownBy(queue::close).isSameAs(full);
    }
}
