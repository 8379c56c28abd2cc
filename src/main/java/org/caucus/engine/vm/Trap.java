package org.caucus.engine.vm;

/** The machine has stopped a call, which is not the contract's own refusal. */
final class Trap extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Trap(String reason) {
        super(reason, null, false, false);
    }
}
