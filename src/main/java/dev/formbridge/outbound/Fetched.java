package dev.formbridge.outbound;

import java.net.URI;
import org.springframework.http.HttpHeaders;

/** An answer of any status, after redirects, with its body decompressed. */
@SuppressWarnings("ArrayRecordComponent") // Bodies run to megabytes; they are read once and never compared.
public record Fetched(URI finalUri, int status, HttpHeaders headers, byte[] body) {}
