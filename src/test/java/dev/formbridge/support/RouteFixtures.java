package dev.formbridge.support;

/**
 * Tells the test that walks every route how to exercise one module's. Implement it beside the module's tests; it is
 * found by itself. A mapped route that no implementation names fails the walk.
 */
public interface RouteFixtures {

    void register(Routes routes);
}
