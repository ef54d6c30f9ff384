package org.itinerarybench.timing.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KillingTest {
    private final List<String> killed = new ArrayList<>();

    private ProcessHandle process(String name, boolean alive, ProcessHandle... descendants) {
        InvocationHandler answers = (self, method, arguments) -> switch (method.getName()) {
            case "isAlive" -> alive;
            case "descendants" -> Stream.of(descendants);
            case "destroyForcibly" -> killed.add(name);
            default -> throw new UnsupportedOperationException(method.getName());
        };
        return (ProcessHandle)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {ProcessHandle.class}, answers);
    }

    @Test
    void aProcessThatHasEndedTakesNobodyWithItWhoNamesItsIdAsAParent() {
        Children.kill(process("ended", false, process("stranger", true)));
        Children.kill(process("running", true, process("child", true)));
        assertThat(killed).contains("running", "child").doesNotContain("stranger");
    }
}
