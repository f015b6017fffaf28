package dev.formbridge.common;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One stretch of a list. {@code next} is the cursor of the stretch after it, and null on the last. */
public record Page<T>(List<T> items, @Nullable String next) {

    public <R> Page<R> map(Function<? super T, ? extends R> mapper) {
        return new Page<>(items.stream().<R>map(mapper).toList(), next);
    }
}
