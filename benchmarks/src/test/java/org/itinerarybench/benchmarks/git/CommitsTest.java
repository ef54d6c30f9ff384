package org.itinerarybench.benchmarks.git;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommitsTest {
    @ParameterizedTest
    @CsvSource({
        "https://git.example/team/shop.git, https://git.example/team/shop/commit/",
        "https://ci:s3cr@t@git.example:8443/a/b/shop/, https://git.example:8443/a/b/shop/commit/",
        "git@git.example:team/shop.js.git, https://git.example/team/shop.js/commit/",
        "ssh://git@git.example:2222/team/shop, https://git.example/team/shop/commit/",
        "git@bitbucket.org:team/shop.git, https://bitbucket.org/team/shop/commits/",
        "/srv/git/shop.git,",
        "file:///srv/git/shop.git,",
        "C:/work/shop,",
        "javascript:alert(1),",
        "https://git.example/shop?token=1,",
        "'',"
    })
    void aRemoteGivesItsWebAddressAndNoSecret(String remote, String pages) {
        assertThat(Commits.commitPages(remote)).isEqualTo(Optional.ofNullable(pages));
    }
}
