package dev.formbridge.benchmark;

import static dev.formbridge.benchmark.Figures.median;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.SiteTest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What the bridge costs a visitor, beside the stand-in's native form, by the page's own clock. */
class BridgeBenchmark extends SiteTest {

    private static final int VISITS = 11;
    private static final double MOST_MILLISECONDS = 20;
    private static final String BELOW = "<p style='height: 600px'>The rest of the page</p>";

    private static final String STOPWATCH = """
            window.marks = { shift: 0 };
            const mark = (name) => { marks[name] ??= performance.now() };
            addEventListener('click', ({ isTrusted, target }) => isTrusted && target.closest('[type=submit]') && mark('click'), true);
            const send = window.fetch;
            window.fetch = (address, ...rest) => (`${address}`.includes('FormSubmissionKey') && mark('request'), send(address, ...rest));
            new MutationObserver(() => document.querySelector('.form-submit-button.submitted') && mark('submitted'))
              .observe(document, { subtree: true, attributeFilter: ['class'] });
            addEventListener('formbridge:confirmed', () => mark('thanked'));
            new PerformanceObserver((list) => list.getEntries().forEach(({ value, hadRecentInput }) => { marks.shift += hadRecentInput ? 0 : value }))
              .observe({ type: 'layout-shift', buffered: true });""";

    private record Visit(double shift, double toRequest, double toThanks) {}

    @Test
    void measure() {
        page.addInitScript(STOPWATCH);
        PublishedForm form = publish(NativeBlock.CONTACT, Draft.CONTACT);
        List<Visit> plain = new ArrayList<>();
        List<Visit> bridged = new ArrayList<>();
        for (int visit = 0; visit < VISITS; visit++) {
            page.navigate(site.serve(PATH, NativeBlock.CONTACT.html() + BELOW));
            plain.add(timed(() -> {
                page.fill("#name-1-fname-field", "Ada");
                page.fill("#email-1-field", "ada@example.com");
                nativeButton().click();
            }));
            CustomForm custom = visit(site.serve(PATH, NativeBlock.CONTACT.html() + form.snippet() + BELOW), form)
                    .reaches("ready");
            bridged.add(timed(() -> custom.fill(ANSWERS).send().reaches("confirmed")));
        }

        assertThat(site.posts()).hasSize(VISITS * 2);
        double ours = medianOf(bridged, Visit::toRequest);
        double theirs = medianOf(plain, Visit::toRequest);
        double thanks = medianOf(bridged, Visit::toThanks);
        Figures.report(
                "click to first request",
                "%.1f ms, native %.1f ms".formatted(ours, theirs),
                "at most 20 ms more",
                ours - theirs <= MOST_MILLISECONDS);
        Figures.report(
                "submitted class to thank-you",
                "%.1f ms".formatted(thanks),
                "at most 20 ms",
                thanks <= MOST_MILLISECONDS);
        Figures.note(
                "layout shift while loading",
                "%.3f, native %.3f".formatted(medianOf(bridged, Visit::shift), medianOf(plain, Visit::shift)));
    }

    private Visit timed(Runnable sending) {
        page.waitForFunction("document.querySelector('.react-form-contents')");
        page.evaluate("new Promise((painted) => requestAnimationFrame(() => setTimeout(painted, 100)))");
        double shift = number("marks.shift");
        sending.run();
        page.waitForFunction("marks.submitted");
        return new Visit(shift, number("marks.request - marks.click"), number("marks.thanked - marks.submitted"));
    }

    private double number(String expression) {
        return ((Number) page.evaluate(expression)).doubleValue();
    }

    private static double medianOf(List<Visit> visits, Function<Visit, Double> figure) {
        return median(visits.stream().map(figure).toList());
    }
}
