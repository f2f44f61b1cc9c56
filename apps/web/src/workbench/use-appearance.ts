import { useLayoutEffect } from "react";
import { lineHeightOf, type EditorProps } from "../editor/editor-props.ts";
import { usePreference, type Preference } from "../ui/use-preference.ts";

export const MIN_FONT_SIZE = 10;
export const MAX_FONT_SIZE = 32;

/** A presentation has a size of its own, so that leaving it brings the usual one back. */
export function useFontSize(): Preference<number> {
  const [isPresenting] = usePreference("presenting");
  const [size, setSize] = usePreference(isPresenting ? "presenting-font-size" : "font-size");
  return [Math.min(Math.max(size, MIN_FONT_SIZE), MAX_FONT_SIZE), setSize];
}

/** Where few characters fit on a line, wrapping is on to begin with. */
export function useWordWrap(isNarrow: boolean): Preference {
  const [isPresenting] = usePreference("presenting");
  return usePreference(isNarrow || isPresenting ? "word-wrap-when-tight" : "word-wrap");
}

/** Applies the user's choices to the page, and returns those that are the editor's. */
export function useAppearance(isNarrow: boolean): Pick<EditorProps, "fontSize" | "wordWrap" | "vim" | "signatures"> {
  const [isPresenting] = usePreference("presenting");
  const [fontSize] = useFontSize();

  useLayoutEffect(() => {
    const root = document.documentElement;
    root.toggleAttribute("data-presenting", isPresenting);
    root.style.setProperty("--size-code", `${fontSize}px`);
    root.style.setProperty("--line-code", `${lineHeightOf(fontSize)}px`);
    return () => root.removeAttribute("data-presenting");
  }, [isPresenting, fontSize]);

  return {
    fontSize,
    wordWrap: useWordWrap(isNarrow)[0],
    vim: usePreference("vim")[0],
    signatures: usePreference("signatures")[0],
  };
}
