package dev.formbridge.benchmark;

import java.util.List;

/** Benchmarks report against their targets and never fail on them: a busy machine is no fault of the code. */
final class Figures {

    private Figures() {}

    static double median(List<Double> samples) {
        return samples.stream().sorted().toList().get(samples.size() / 2);
    }

    static void report(String what, String figure, String target, boolean met) {
        System.out.printf("BENCH %-58s %s (target: %s)%s%n", what, figure, target, met ? "" : "  MISSED");
    }

    static void note(String what, String figure) {
        System.out.printf("BENCH %-58s %s%n", what, figure);
    }
}
