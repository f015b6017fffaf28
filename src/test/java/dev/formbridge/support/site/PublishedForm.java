package dev.formbridge.support.site;

/** A form with a live version, and what an agency would paste for it. */
public record PublishedForm(String id, String scriptUrl, Draft draft) {

    public String script() {
        return "<script async src=\"" + scriptUrl + "\"></script>";
    }

    /** The script tag, after plain own markup if the form needs some. */
    public String snippet() {
        return draft.isOwn() ? around(draft.plainMarkup()) : script();
    }

    /** The snippet with this own markup. */
    public String around(String markup) {
        return "<div data-formbridge=\"" + id + "\" hidden>" + markup + "</div>" + script();
    }

    public String selector() {
        return "[data-formbridge='" + id + "']";
    }
}
