package dev.formbridge.embed;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.DigestUtils;

/** A script ready to send. It keeps only its compressed forms, which are a third of the size and all that browsers ask for. */
public final class Script {

    /** The highest quality is far slower for a few bytes less, and a restart builds every script again. */
    private static final Encoder.Parameters BROTLI =
            new Encoder.Parameters().setQuality(9).setWindow(16).setMode(Encoder.Mode.TEXT);

    private final String hash;
    private final byte[] gzip;
    private final byte @Nullable [] brotli;

    Script(byte[] source) {
        try {
            this.hash = DigestUtils.md5DigestAsHex(source).substring(0, 20);
            this.gzip = gzipped(source);
            this.brotli = Brotli4jLoader.isAvailable() ? Encoder.compress(source, BROTLI) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Of the uncompressed bytes, so every replica agrees on it. */
    public String hash() {
        return hash;
    }

    public byte[] gzip() {
        return gzip;
    }

    /** Null on a platform that the jar has no brotli library for. */
    public byte @Nullable [] brotli() {
        return brotli;
    }

    byte[] unpack() {
        try (InputStream packed = new GZIPInputStream(new ByteArrayInputStream(gzip), gzip.length)) {
            return packed.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int weight() {
        int bookkeeping = 400;
        return gzip.length + (brotli == null ? 0 : brotli.length) + bookkeeping;
    }

    private static byte[] gzipped(byte[] source) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var stream = new TightGzip(packed)) {
            stream.write(source);
        }
        return packed.toByteArray();
    }

    private static final class TightGzip extends GZIPOutputStream {
        TightGzip(ByteArrayOutputStream packed) throws IOException {
            super(packed);
            def.setLevel(Deflater.BEST_COMPRESSION);
        }
    }
}
