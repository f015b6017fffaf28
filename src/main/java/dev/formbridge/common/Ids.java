package dev.formbridge.common;

import java.security.SecureRandom;

/** Unguessable strings that are safe in an address, an attribute and a file name. */
public final class Ids {

    private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz0123456789";
    private static final int ID_LENGTH = 20;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Ids() {}

    /** A new id: 20 lower-case letters and digits, about 103 random bits. */
    public static String next() {
        return random(ID_LENGTH);
    }

    /** A new password or token: 40 characters, about 206 random bits. */
    public static String secret() {
        return random(2 * ID_LENGTH);
    }

    private static String random(int length) {
        var text = new StringBuilder(length);
        RANDOM.ints(length, 0, ALPHABET.length()).forEach(index -> text.append(ALPHABET.charAt(index)));
        return text.toString();
    }
}
