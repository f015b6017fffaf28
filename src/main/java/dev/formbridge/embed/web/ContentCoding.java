package dev.formbridge.embed.web;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The codings that scripts are kept in, the smallest first. */
enum ContentCoding {
    BR("br"),
    GZIP("gzip"),
    IDENTITY("identity");

    final String token;

    ContentCoding(String token) {
        this.token = token;
    }

    /** The smallest coding that an {@code Accept-Encoding} header allows. */
    static ContentCoding choose(@Nullable String header, boolean hasBrotli) {
        if (header == null) {
            return IDENTITY;
        }
        String accepted = header.toLowerCase(Locale.ROOT);
        if (hasBrotli && BR.isIn(accepted)) {
            return BR;
        }
        return GZIP.isIn(accepted) ? GZIP : IDENTITY;
    }

    private boolean isIn(String header) {
        int at = header.indexOf(token);
        if (at < 0) {
            at = header.indexOf('*');
        }
        if (at < 0) {
            return false;
        }
        int end = header.indexOf(',', at);
        int weight = header.indexOf("q=", at);
        boolean isWeighted = weight >= 0 && (end < 0 || weight < end);
        return !isWeighted
                || !header.substring(weight + 2, end < 0 ? header.length() : end)
                        .strip()
                        .matches("0(\\.0*)?");
    }
}
