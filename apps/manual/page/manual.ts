// The script of every page of the manual. It loads before the page is drawn, so that the theme does not flash.
import { applySavedTheme } from "../../web/src/ui/theme.ts";
import { setUpExamples } from "./examples.ts";
import { setUpSearch } from "./search-box.ts";

applySavedTheme();
document.documentElement.classList.add("scripted");
document.addEventListener("DOMContentLoaded", () => {
  setUpSearch();
  setUpExamples();
  const contents = document.getElementById("contents")!;
  const current = contents.querySelector<HTMLElement>("[aria-current]");
  if (current) contents.scrollTop = current.offsetTop - contents.clientHeight / 2;
});
