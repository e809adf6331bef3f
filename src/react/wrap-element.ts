import { createElement, forwardRef, useEffect, useImperativeHandle, useLayoutEffect, useRef, useState } from 'react';
import type { ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';

/** An event's type, with the element that fired it. */
export type EventOf<Element, Name> = (Name extends keyof HTMLElementEventMap ? HTMLElementEventMap[Name] : Event) & {
  readonly currentTarget: Element;
};

/** What React takes on any element, and `Own` in place of whatever has the same name. */
export type PropsOf<Element, Own> = Omit<HTMLAttributes<Element>, keyof Own> & RefAttributes<Element> & Partial<Own>;

type Props = Record<string, unknown>;

// React 18 warns of layout effects on a server.
const useBeforePaint = typeof window === 'undefined' ? useEffect : useLayoutEffect;

/**
 * A component that sets `properties` on the element and listens for `events`, which maps props to event types.
 *
 * Unlike `@lit/react`, it sets a property only when its prop has changed. Setting `value` or `values` on every render
 * would take away what the user is typing whenever the parent renders for some other reason.
 */
export function wrapElement<Element extends HTMLElement, Own>(
  tag: string,
  properties: readonly string[],
  events: Readonly<Record<string, string>>,
): ForwardRefExoticComponent<PropsOf<Element, Own>> {
  const component = forwardRef<Element, Props>((props: Props, ref) => {
    const node = useRef<Element & Props>(null);
    const shown = useRef<Props>({});
    const [defaults] = useState<Props>({});
    useImperativeHandle(ref, () => node.current!, []);

    useBeforePaint(() => {
      const element: Props = node.current!;
      const earlier = shown.current;
      shown.current = props;
      for (const name of properties) {
        if (Object.is(props[name], earlier[name])) continue;
        // Setting `values` merges, so it has nothing to go back to.
        if (!(name in defaults)) defaults[name] = name === 'values' ? {} : element[name];
        element[name] = props[name] === undefined ? defaults[name] : props[name];
      }
    });

    useBeforePaint(() => {
      const listening = new AbortController();
      for (const [prop, type] of Object.entries(events)) {
        const hear = (event: Event): void => (shown.current[prop] as EventListener | undefined)?.(event);
        node.current!.addEventListener(type, hear, { signal: listening.signal });
      }
      return () => listening.abort();
    }, []);

    const { className, ...rest } = props;
    // React 18 writes `false` as text on a custom element, and `hidden="false"` hides.
    const isForReact = ([name, value]: [string, unknown]): boolean =>
      !properties.includes(name) && !Object.hasOwn(events, name) && !(name === 'hidden' && !value);
    const attributes = Object.fromEntries(Object.entries(rest).filter(isForReact));
    return createElement(tag, { ...attributes, class: className, ref: node, suppressHydrationWarning: true });
  });
  component.displayName = tag;
  return component as unknown as ForwardRefExoticComponent<PropsOf<Element, Own>>;
}
