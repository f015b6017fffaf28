package dev.formbridge.apidocs;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.formbridge.support.BrowserTest;
import org.junit.jupiter.api.Test;

class ReferencePageTest extends BrowserTest {

    @Test
    void theReferenceOpensFromTheDashboardAndTriesARouteUnderTheStrictPolicy() {
        api.createSite("Tried from the page", "tried.example");
        signIn();
        page.getByLabel("Account").click();
        link("API reference").click();
        assertThat(page.getByText("List sites by name")).isVisible();
        screenshot(page, "api-reference");
        assertAccessible(page);

        button("Authorize").click();
        page.locator(".modal-ux input").fill(agency.token());
        page.locator(".modal-ux button[type=submit]").click();
        page.locator(".close-modal").click();
        page.getByText("List sites by name").click();
        button("Try it out").click();
        button("Execute").click();

        assertThat(page.locator(".live-responses-table")).containsText("Tried from the page");
        screenshot(page, "api-reference-tried");
    }
}
