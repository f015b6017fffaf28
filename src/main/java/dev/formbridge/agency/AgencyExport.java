package dev.formbridge.agency;

/** Everything that an agency has, as one document. */
public class AgencyExport {

    /** A bean by which another module adds what it holds. */
    public interface Part {

        /** The key in the document. */
        String name();

        /** The current agency's data, with no secret in it. Called outside any transaction. */
        Object content();
    }
}
