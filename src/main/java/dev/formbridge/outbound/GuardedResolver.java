package dev.formbridge.outbound;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.hc.client5.http.DnsResolver;

/**
 * The guard itself. The client connects only to what this returns and looks nothing up again, so a name cannot change
 * its address between the check and the connection. Literal addresses and redirects pass through here too.
 */
record GuardedResolver(Lookup lookup, Predicate<InetAddress> policy) implements DnsResolver {

    interface Lookup {
        InetAddress[] addressesOf(String host) throws UnknownHostException;
    }

    static final class BlockedHost extends UnknownHostException {
        BlockedHost(String host) {
            super(host + " has no public address");
        }
    }

    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        InetAddress[] permitted =
                Stream.of(lookup.addressesOf(host)).filter(policy).toArray(InetAddress[]::new);
        if (permitted.length == 0) {
            throw new BlockedHost(host);
        }
        return permitted;
    }

    @Override
    public String resolveCanonicalHostname(String host) {
        return host;
    }
}
