// Under file:// a page can load classic scripts and nothing else. Each hands over its value through an event.

const loading = new Map<string, Promise<unknown>>();

/** Called by a script that is loaded on demand, while it runs. */
export function provide(value: unknown): void {
  document.currentScript?.dispatchEvent(new CustomEvent('provide', { detail: value }));
}

export function loadScript<Value>(src: string): Promise<Value> {
  const value = loading.get(src) ?? inject(src);
  loading.set(src, value);
  return value as Promise<Value>;
}

function inject(src: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = src;
    script.addEventListener('provide', (event) => resolve((event as CustomEvent).detail));

    // After `provide`, the rejection on `load` has no effect.
    script.addEventListener('load', reject);
    script.addEventListener('error', (event) => {
      loading.delete(src);
      reject(event);
    });
    document.head.append(script);
  });
}
