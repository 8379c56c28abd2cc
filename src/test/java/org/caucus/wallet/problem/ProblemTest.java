package org.caucus.wallet.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProblemTest {
    @Test
    void unforeseenFailureIsNotQuoted() {
        Problem problem = Problem.of(new IllegalStateException("a secret"));

        assertThat(problem.toString()).contains("IllegalStateException").doesNotContain("a secret");
    }

    @Test
    void wordsOfANodeCannotMoveTheCursor() {
        assertThat(Problem.of(new Refusal("No\u001b[2J", "log\r")))
                .isEqualTo(new Problem("No<U+001B>[2J", "log<U+000D>"));
    }
}
