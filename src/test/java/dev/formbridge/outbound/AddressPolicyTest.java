package dev.formbridge.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.formbridge.common.CannotStart;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Classification alone: these literals are parsed, and never looked up or connected to. */
class AddressPolicyTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "10.1.2.3",
                "100.64.0.1",
                "100.127.255.255",
                "127.0.0.1",
                "169.254.0.1",
                "172.16.0.1",
                "172.31.255.255",
                "192.0.0.8",
                "192.0.2.1",
                "192.168.1.1",
                "198.19.0.1",
                "198.51.100.1",
                "203.0.113.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "::127.0.0.1",
                "::ffff:10.0.0.1",
                "64:ff9b::10.0.0.1",
                "64:ff9b:1::1",
                "2001::1",
                "2001:db8::1",
                "2002:a00:1::1",
                "fc00::1",
                "fe80::1",
                "fec0::1",
                "ff02::1"
            })
    void refusesSpecialAddresses(String literal) throws UnknownHostException {
        assertThat(permits("", literal)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"11.0.0.1", "100.128.0.1", "172.32.0.1", "223.255.255.1", "2600::1", "64:ff9b::11.0.0.1"})
    void permitsPublicAddresses(String literal) throws UnknownHostException {
        assertThat(permits("", literal)).isTrue();
    }

    @Test
    void judgesAMappedAddressFromDnsByItsIpv4Part() throws UnknownHostException {
        byte[] mappedLoopback = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1, 127, 0, 0, 1};
        InetAddress address = Inet6Address.getByAddress("mapped.test", mappedLoopback, 0);

        assertThat(new AddressPolicy("").permits(address)).isFalse();
        assertThat(new AddressPolicy("127.0.0.0/8").permits(address)).isTrue();
    }

    @Test
    void permitsTheAllowedRangesAndNoOthers() throws UnknownHostException {
        String allowed = " 10.1.0.0/16, ::1/128";

        assertThat(permits(allowed, "10.1.2.3")).isTrue();
        assertThat(permits(allowed, "::1")).isTrue();
        assertThat(permits(allowed, "10.2.0.1")).isFalse();
    }

    @Test
    void anUnreadableRangeStopsTheStart() {
        assertThatExceptionOfType(CannotStart.class)
                .isThrownBy(() -> new AddressPolicy("10.0.0.0/99"))
                .withMessageContaining("FORMBRIDGE_FETCH_ALLOW");
    }

    private static boolean permits(String allowed, String literal) throws UnknownHostException {
        return new AddressPolicy(allowed).permits(InetAddress.getAllByName(literal)[0]);
    }
}
