package dev.formbridge.form.definition;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.springframework.util.StringUtils;

/** Hands out field names that follow their labels and never repeat. */
public final class FieldNames {

    private static final int MAX_WORDS = 4;
    private static final int MAX_LENGTH = 40;

    private final Set<String> taken;

    public FieldNames(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    /** "Vehicle make & model" gives {@code vehicleMakeModel}; a label with no Latin letter gives the fallback. */
    public String next(String label, String fallback) {
        String plain = Normalizer.normalize(label, Normalizer.Form.NFKD).replaceAll("[\\p{M}'’]", "");
        String words = Arrays.stream(plain.toLowerCase(Locale.ROOT).split("[^a-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .limit(MAX_WORDS)
                .map(StringUtils::capitalize)
                .collect(joining());
        String base =
                words.matches("[A-Z].*") && words.length() <= MAX_LENGTH ? StringUtils.uncapitalize(words) : fallback;
        String name = base;
        for (int number = 2; !taken.add(name); number++) {
            name = base + number;
        }
        return name;
    }
}
