interface FieldProps {
  id: string;
  value?: unknown;
  onChange(value: unknown): void;
}

interface Fiber {
  return?: Fiber;
  child?: Fiber;
  sibling?: Fiber;
  stateNode?: { current?: Fiber };
  memoizedProps?: Partial<FieldProps>;
}

/**
 * The current props of a field's React component, for the two things that its DOM can neither do nor tell: clearing
 * a radio, and whether an upload became a file. This is not a public API, so callers must cope without it.
 */
export function propsOf(wrapper: Element) {
  let fiber: Fiber | undefined = Object.entries(wrapper).find(([key]) => key.startsWith('__reactFiber'))?.[1];
  while (fiber?.return) fiber = fiber.return;
  // Going down from the root avoids the outdated twin that React keeps of every node.
  const search = (node?: Fiber): FieldProps | undefined =>
    node &&
    (node.memoizedProps?.id === wrapper.id && node.memoizedProps.onChange
      ? (node.memoizedProps as FieldProps)
      : (search(node.child) ?? search(node.sibling)));
  return search(fiber?.stateNode?.current);
}
