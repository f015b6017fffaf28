package dev.formbridge.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagingTest {

    @ParameterizedTest
    @CsvSource({"199, 199", "200, 200", "201, 200", "99999999999999999999, 200"})
    void aLimitAboveTheHighestGivesTheHighest(String asked, int given) {
        assertThat(Paging.parse(null, asked).limit()).isEqualTo(given);
    }
}
