package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.itinerarybench.benchmarks.git.Checkout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the copies that get built hold, in a shop whose prices are a submodule. */
class CheckoutTest {
    @TempDir
    Path folder;

    private Project prices;
    private Project shop;

    @BeforeEach
    void commit() throws IOException {
        prices = Project.in(folder.resolve("prices"));
        prices.write("tea", "1");
        prices.commit("first");
        shop = Project.in(folder.resolve("shop"));
        shop.write("name", "Shop");
        shop.git("submodule -q add " + prices.folder().toUri() + " prices");
        shop.commit("first");
    }

    private Path workingCopy() throws IOException {
        Checkout.ofWorkingCopy(shop.folder(), folder.resolve("copy"), unused -> {});
        return folder.resolve("copy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-f .gitmodules submodule.prices.ignore dirty", "submodule.prices.ignore all"})
    void editsInAnIgnoredSubmoduleAreCopied(String setting) throws IOException {
        shop.git("config " + setting);
        shop.commit("ignore");
        shop.write("prices/tea", "2");
        shop.write("prices/milk", "3");

        Path copy = workingCopy();

        assertThat(copy.resolve("prices/tea")).hasContent("2");
        assertThat(copy.resolve("prices/milk")).hasContent("3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--assume-unchanged", "--skip-worktree"})
    void soAreEditsThatGitWasToldToOverlook(String flag) throws IOException {
        shop.git("update-index " + flag + " name");
        shop.write("name", "Store");

        assertThat(workingCopy().resolve("name")).hasContent("Store");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aShallowSubmoduleGetsTheBaselinesCommit(boolean fetchedOnce) throws IOException {
        prices.write("tea", "2");
        prices.commit("dearer");
        shop.git("-C prices pull -q");
        shop.git("config -f .gitmodules submodule.prices.shallow true");
        shop.commit("dearer");
        shop.git("clone -q . ../clone");
        Project clone = new Project(folder.resolve("clone"));
        for (String ref : fetchedOnce ? new String[] {"main^", "main"} : new String[] {"main"}) {
            clone.git("checkout -q " + ref);
            clone.git("submodule -q update --init --depth 1");
        }
        Path jar = Plugins.jar(folder.resolve("mine.jar"), Map.of("mine", "search.evaluate(1);"));

        Cli.in(
                clone.folder(),
                Map.of("GIT_ALLOW_PROTOCOL", "file"),
                "gate --baseline HEAD^ --candidate",
                jar,
                "--build",
                Path.of("cp prices/tea '" + folder.resolve("seen") + "'"));

        assertThat(folder.resolve("seen")).hasContent("1");
    }

    @Test
    void aSubmoduleThatWasNeverFilledDoesNotStopTheCopy() throws IOException {
        shop.git("submodule -q deinit prices");

        assertThat(workingCopy().resolve("name")).hasContent("Shop");
    }
}
