// What the site's scripts share with the explorers, and with MathJax.
interface Window {
  nsmac?: {
    /** Why Python cannot run in this page, or "" if it can. */
    unavailable: string;
    /** Tell the reader that Python failed to load, and why. */
    failure(cause: string): string;
    /** Ring after so many seconds in which the page was not busy. `clearInterval` stops it. */
    countdown(seconds: number, ring: () => void): number;
    /** The names of the explorers that came with the page, to which a link can lead. */
    explorers: Set<string>;
    /** Ask the worker. `host` shows the progress, and `stopped` gives up every request. */
    python(
      task: "frame" | "cell",
      request: object,
      host: Element,
      stopped?: AbortSignal,
      // biome-ignore lint/suspicious/noExplicitAny: each task has its own reply
    ): Promise<any>;
    /** Start Python in the background, since a request is likely. It never fails. */
    warm(): void;
    typeset(element: Element): void;
  };
  /** The HTML of each statement, equation and cited work, by its label. */
  nsmacPreviews?: Record<string, string>;
  // biome-ignore lint/suspicious/noExplicitAny: MathJax comes without types
  MathJax?: any;
}
