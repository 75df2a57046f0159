import { lazy, type ComponentType } from 'react';

const connections = new Map<() => Promise<void>, Promise<void>>();

/** A component that loads when first shown. Its stores are joined before it is drawn, once for all who name them. */
export function onDemand(load: () => Promise<ComponentType>, connect?: () => Promise<void>): ComponentType {
  return lazy(async () => {
    if (connect && !connections.has(connect)) connections.set(connect, connect());
    const [Component] = await Promise.all([load(), connect && connections.get(connect)]);
    return { default: Component };
  });
}
