interface Swagger {
  React: { createElement(type: unknown, props?: object | null, ...children: unknown[]): unknown };
  getComponent(name: string, connected?: true): unknown;
  specSelectors: { loadingStatus(): string | null };
}

declare function SwaggerUIBundle(options: Record<string, unknown>): void;

/** Swagger UI's own layout brings a second main landmark, skips a heading level, and offers a menu of one server. */
function plainLayout({ React: { createElement: h }, getComponent }: Swagger) {
  const Layout = ({ specSelectors }: Swagger) => {
    const status = specSelectors.loadingStatus();
    if (status !== 'success') {
      const text = status === 'failed' ? 'The reference could not be loaded. Reload the page.' : 'Loading…';
      return h('p', { role: 'status' }, text);
    }
    return h(
      'div',
      { className: 'swagger-ui' },
      h(getComponent('SvgAssets')),
      h(getComponent('InfoContainer', true)),
      h(getComponent('AuthorizeBtnContainer', true)),
      h('h2', { className: 'visually-hidden' }, 'Routes'),
      h(getComponent('operations', true)),
    );
  };
  return { components: { Layout, authorizeOperationBtn: () => null } };
}

SwaggerUIBundle({
  url: '/api/openapi',
  dom_id: '#reference',
  plugins: [plainLayout],
  layout: 'Layout',
});
