package dev.formbridge.health.web;

import dev.formbridge.health.outcomes.Outcomes;
import java.time.LocalDate;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * One measure by day, for an SVG that is one unit wide for each day and 100 high. Each measure has its own scale, since
 * views outnumber the rest a hundred to one.
 */
record BarChart(String title, String tone, long total, long peak, List<Bar> bars) {

    record Bar(LocalDate date, long count, int height) {}

    private static final int HEIGHT = 100;
    private static final int LEAST_VISIBLE = 4;

    static List<BarChart> allOf(List<Outcomes.DayCounts> days) {
        return List.of(
                of("Views", "views", days, Outcomes.DayCounts::views),
                of("Starts", "starts", days, Outcomes.DayCounts::starts),
                of("Confirmed", "confirmed", days, Outcomes.DayCounts::confirmed),
                of("Failed", "failed", days, Outcomes.DayCounts::failed));
    }

    private static BarChart of(
            String title, String tone, List<Outcomes.DayCounts> days, ToLongFunction<Outcomes.DayCounts> measure) {
        long peak = days.stream().mapToLong(measure).max().orElse(0);
        List<Bar> bars = days.stream()
                .map(day -> {
                    long count = measure.applyAsLong(day);
                    return new Bar(
                            day.date(), count, count == 0 ? 0 : (int) Math.max(LEAST_VISIBLE, count * HEIGHT / peak));
                })
                .toList();
        return new BarChart(title, tone, days.stream().mapToLong(measure).sum(), peak, bars);
    }
}
