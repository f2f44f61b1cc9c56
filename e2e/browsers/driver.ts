/** Selectors of frames, from the outside in, and last that of an element. */
export type Target = string[];

/** The little that the tests need of a browser. A call rejects when its target is not there yet. */
export interface Driver {
  /** Starts to load the page afresh. */
  goto(url: string): Promise<void>;
  text(target: Target): Promise<string>;
  click(target: Target): Promise<void>;
  /** Presses Ctrl+End, then types into whatever has the focus. */
  typeAtEnd(text: string): Promise<void>;
  close(): Promise<void>;
}

/** `proxy` is the port on 127.0.0.1 that all of the browser's requests go through. `folder` is for its profile. */
export type Launch = (proxy: number, folder: string) => Promise<Driver>;
