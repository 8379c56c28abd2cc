package org.caucus.realnode;

import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives tests one {@link RealChain}, or a {@link Venue} on it. It starts when first asked for, and stops after the last test. */
public final class SharedChain implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return Set.of(RealChain.class, Venue.class)
                .contains(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        RealChain chain = context.getRoot()
                .getStore(ExtensionContext.Namespace.create(SharedChain.class))
                .computeIfAbsent(RealChain.class, key -> start(), RealChain.class);
        return parameter.getParameter().getType() == Venue.class ? new NodeVenue(chain, chain.rpc()) : chain;
    }

    private static RealChain start() {
        try {
            return new RealChain();
        } catch (IOException e) {
            throw new ParameterResolutionException("The chain did not start.", e);
        }
    }
}
