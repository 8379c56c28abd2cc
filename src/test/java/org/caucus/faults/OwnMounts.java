package org.caucus.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/**
 * Runs each test in a process with a mount namespace of its own, where it may make a {@link Disk} that nothing else sees.
 * Where the system does not permit that, the test is skipped.
 */
public final class OwnMounts implements InvocationInterceptor {

    private static final String INSIDE = "faults.own-mounts";
    private static final List<String> UNSHARE = List.of("unshare", "--map-root-user", "--mount");

    /** What the window's tests need. */
    private static final String PASSED_ON =
            "(testfx|glass|monocle|headless|prism)\\..*|java\\.awt\\.headless|screenshots.*";

    static boolean areInEffect() {
        return Boolean.getBoolean(INSIDE);
    }

    /** Runs the test with the given unique id. */
    public static void main(String[] arguments) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectUniqueId(arguments[0]))
                                .filters(EngineFilter.includeEngines("junit-jupiter"))
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out, true, Charset.defaultCharset()), 30);
        System.exit(summary.getTestsSucceededCount() == 1 ? 0 : 1);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        if (areInEffect()) {
            test.proceed();
            return;
        }
        test.skip();
        assumeTrue(
                arePermitted(),
                "This system does not let 'unshare --map-root-user --mount' mount a tmpfs, so no disk can be filled");
        List<String> options = Stream.concat(
                        Stream.of("-D" + INSIDE + "=true"),
                        System.getProperties().stringPropertyNames().stream()
                                .filter(name -> name.matches(PASSED_ON))
                                .map(name -> "-D" + name + "=" + System.getProperty(name)))
                .toList();
        Process process = unshared(Jvm.command(options, OwnMounts.class, context.getUniqueId()));
        String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).as("what libraries printed by themselves").doesNotContain("\tat ");
    }

    private static boolean arePermitted() throws InterruptedException, IOException {
        Path folder = Files.createTempDirectory("caucus-mount");
        try {
            return unshared(List.of("mount", "-t", "tmpfs", "tmpfs", folder.toString()))
                            .waitFor()
                    == 0;
        } catch (IOException noUnshare) {
            return false;
        } finally {
            Files.delete(folder);
        }
    }

    private static Process unshared(List<String> command) throws IOException {
        return new ProcessBuilder(
                        Stream.concat(UNSHARE.stream(), command.stream()).toList())
                .redirectErrorStream(true)
                .start();
    }
}
