package dsc.bench.browser;

import java.util.List;

/** Why a request from a browser is not taken. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    /** The questions whose answers cannot be read, counted from 0. */
    final transient List<Integer> questions;

    Rejection(int status, String reason) {
        this(status, reason, List.of());
    }

    Rejection(int status, String reason, List<Integer> questions) {
        super(reason, null, false, false);
        this.status = status;
        this.questions = questions;
    }
}
