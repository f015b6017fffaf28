package dev.formbridge.agency;

import dev.formbridge.support.Answer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.Function;

/** Sends requests at the same moment. */
final class Together {

    private Together() {}

    static <T> List<Integer> statusesOf(List<T> senders, Function<T, Answer> request) {
        var start = new Phaser(senders.size());
        List<CompletableFuture<Answer>> answers = senders.stream()
                .map(sender -> CompletableFuture.supplyAsync(
                        () -> {
                            start.arriveAndAwaitAdvance();
                            return request.apply(sender);
                        },
                        work -> new Thread(work).start()))
                .toList();
        return answers.stream().map(answer -> answer.join().status()).toList();
    }
}
