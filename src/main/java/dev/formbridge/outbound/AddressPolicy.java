package dev.formbridge.outbound;

import dev.formbridge.common.CannotStart;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.security.web.util.matcher.IpAddressMatcher;

/** Decides which IP addresses a request may go to: public ones, and the ranges that the operator allows. */
final class AddressPolicy {

    private static final List<IpAddressMatcher> SPECIAL = ranges(
            "0.0.0.0/8", // this network
            "10.0.0.0/8",
            "100.64.0.0/10", // carrier-grade NAT
            "127.0.0.0/8",
            "168.63.129.16/32", // Azure's host agent
            "169.254.0.0/16", // link-local, with cloud metadata
            "172.16.0.0/12",
            "192.0.0.0/24", // protocol assignments
            "192.0.2.0/24", // documentation
            "192.88.99.0/24", // 6to4 relays
            "192.168.0.0/16",
            "198.18.0.0/15", // benchmarking
            "198.51.100.0/24", // documentation
            "203.0.113.0/24", // documentation
            "224.0.0.0/3", // multicast, reserved and broadcast
            "2001::/23", // protocol assignments, with Teredo
            "2001:db8::/32", // documentation
            "2002::/16", // 6to4
            "3fff::/20"); // documentation
    private static final IpAddressMatcher GLOBAL_IPV6 = new IpAddressMatcher("2000::/3");
    private static final IpAddressMatcher NAT64 = new IpAddressMatcher("64:ff9b::/96");

    private final List<IpAddressMatcher> allowed;

    /** Takes CIDR ranges or single addresses, separated by commas or spaces. */
    AddressPolicy(String allowedRanges) {
        try {
            this.allowed = ranges(allowedRanges.split("[,\\s]+", -1));
        } catch (IllegalArgumentException e) {
            throw new CannotStart(
                    "FORMBRIDGE_FETCH_ALLOW cannot be read: " + allowedRanges,
                    "List CIDR ranges with commas between them, such as 10.0.0.0/8,127.0.0.0/8.");
        }
    }

    boolean permits(InetAddress address) {
        // Going through the bytes drops a scope id and turns an IPv4-mapped address into the IPv4 one.
        InetAddress plain = fromBytes(address.getAddress());
        return within(allowed, plain) || isPublic(plain);
    }

    private static boolean isPublic(InetAddress address) {
        if (NAT64.matches(address.getHostAddress())) {
            return isPublic(fromBytes(Arrays.copyOfRange(address.getAddress(), 12, 16)));
        }
        return (address instanceof Inet4Address || GLOBAL_IPV6.matches(address.getHostAddress()))
                && !within(SPECIAL, address);
    }

    private static boolean within(List<IpAddressMatcher> ranges, InetAddress address) {
        return ranges.stream().anyMatch(range -> range.matches(address.getHostAddress()));
    }

    private static List<IpAddressMatcher> ranges(String... cidrs) {
        return Stream.of(cidrs)
                .filter(cidr -> !cidr.isEmpty())
                .map(IpAddressMatcher::new)
                .toList();
    }

    private static InetAddress fromBytes(byte[] bytes) {
        try {
            return InetAddress.getByAddress(bytes);
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException("An IP address has 4 or 16 bytes", e);
        }
    }
}
