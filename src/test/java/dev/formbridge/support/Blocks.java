package dev.formbridge.support;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** Small Squarespace pages for tests that need a form but no browser. */
public final class Blocks {

    public static final String FORM_ID = "5f0000000000000000000001";
    public static final String PAGE_URL = "https://client.example/contact";

    private Blocks() {}

    /** A field of the context JSON, titled by its id unless {@code more} says otherwise. */
    public static Map<String, Object> field(String type, String id, Object... more) {
        Map<String, Object> field = new LinkedHashMap<>(Map.of("type", type, "id", id, "title", id));
        for (int at = 0; at < more.length; at += 2) {
            field.put((String) more[at], more[at + 1]);
        }
        return field;
    }

    public static List<Map<String, Object>> contactFields() {
        return List.of(
                field("name", "name-1", "title", "Name", "required", true),
                field("email", "email-1", "title", "Email", "required", true),
                field("textarea", "textarea-1", "title", "Message"));
    }

    /** A block of the current generation. {@code more} adds or replaces keys of its context. */
    public static String block(String formId, List<Map<String, Object>> fields, Map<String, Object> more) {
        Map<String, Object> context =
                new LinkedHashMap<>(Map.of("formId", formId, "formName", "Form 1", "formFields", fields));
        context.putAll(more);
        return """
                <div class="sqs-block sqs-block-form"><div class="sqs-block-content">
                <script type="application/json" class="sqs-form-block-context">%s</script>
                <div class="form-wrapper"></div></div></div>""".formatted(JsonMapper.shared().writeValueAsString(context).replace("</", "<\\/"));
    }

    public static String page(String... blocks) {
        return "<!doctype html><html lang=\"en\"><body><main>" + String.join("", blocks) + "</main></body></html>";
    }

    public static String contactPage() {
        return page(block(FORM_ID, contactFields(), Map.of()));
    }

    /** Makes a contact form with its automatic draft, and returns its id. */
    public static String createForm(Api api, String siteId, String name) {
        return api.post("/sites/" + siteId + "/forms", Map.of("pageUrl", PAGE_URL, "html", contactPage(), "name", name))
                .expect(201)
                .text("/id");
    }
}
