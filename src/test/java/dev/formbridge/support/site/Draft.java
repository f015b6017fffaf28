package dev.formbridge.support.site;

import static dev.formbridge.support.site.Json.object;

import java.util.function.Consumer;
import org.jsoup.nodes.Element;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A definition for the API, built up piece by piece. Each change gives a new one. */
public record Draft(ObjectNode json) {

    public static final String THANKS = "Got it, thanks";

    public static final Draft EMPTY =
            new Draft(object("fields: [], mappings: [], success: {html: '<p>" + THANKS + "</p>'}"));

    /** Fits {@link NativeBlock#CONTACT}. */
    public static final Draft CONTACT = EMPTY.wire("fullName", "text", "name-1", "required: true")
            .wire("email", "email", "email-1", "required: true")
            .wire("message", "textarea", "textarea-1");

    /** A field's property that gives it these options. */
    public static String options(String... values) {
        return "options: [{value: '" + String.join("'}, {value: '", values) + "'}]";
    }

    public Draft field(String name, String type, String... properties) {
        ObjectNode field = object(String.join(",", properties)).put("name", name);
        return edit(copy -> copy.withArrayProperty("fields").add(field.put("type", type)));
    }

    /** A mapping to a native id, or to {@code id/part}. */
    public Draft map(String to, String from, String... properties) {
        String[] place = to.split("/", 2);
        ObjectNode mapping =
                object(String.join(",", properties)).put("to", place[0]).put("from", from);
        return edit(copy ->
                copy.withArrayProperty("mappings").add(place.length > 1 ? mapping.put("part", place[1]) : mapping));
    }

    /** A field whose answer goes to a native one as it is. */
    public Draft wire(String name, String type, String to, String... properties) {
        return field(name, type, properties).map(to, "{" + name + "}");
    }

    /** Sets keys of the definition, such as {@code timeoutSeconds: 2}. */
    public Draft with(String properties) {
        return edit(copy -> copy.setAll(object(properties)));
    }

    public Draft own() {
        return with("markup: {mode: 'own'}");
    }

    public boolean isOwn() {
        return json.at("/markup/mode").asString("").equals("own");
    }

    /** The plainest markup that an agency could write for these fields. Numbers are text inputs, as is common. */
    public String plainMarkup() {
        Element form = new Element("form");
        for (JsonNode field : json.path("fields")) {
            addControls(form, field);
        }
        return form.append("<button type=submit>Send</button>").outerHtml();
    }

    private static void addControls(Element form, JsonNode field) {
        String name = field.path("name").asString();
        String type = field.path("type").asString();
        var options =
                field.path("options").valueStream().map(it -> it.path("value").asString());
        switch (type) {
            case "textarea" -> form.appendElement("textarea").attr("name", name);
            case "select" -> {
                Element select = form.appendElement("select").attr("name", name).append("<option></option>");
                options.forEach(
                        value -> select.appendElement("option").val(value).text(value));
            }
            case "radio", "checkboxes" ->
                options.forEach(value -> addInput(form, name, type.equals("radio") ? type : "checkbox")
                        .val(value));
            default ->
                addInput(form, name, type.equals("number") ? "text" : type).attr("multiple", type.equals("file"));
        }
    }

    private static Element addInput(Element form, String name, String type) {
        return form.appendElement("input").attr("name", name).attr("type", type);
    }

    private Draft edit(Consumer<ObjectNode> change) {
        ObjectNode copy = json.deepCopy();
        change.accept(copy);
        return new Draft(copy);
    }
}
