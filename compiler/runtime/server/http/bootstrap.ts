// Chooses the version of Bootstrap for a page. Each release of Opa had another behind the same import.
import { running } from "../start.ts";
import { themeChoosers } from "./document.ts";

type Version = 1 | 2 | 3;

/** Class names that only one version has. */
const TELLTALES: [Version, RegExp][] = [
  [
    1,
    /^(topbar(-inner)?|secondary-nav|alert-message|block-message|zebra-striped|(bordered|condensed)-table|form-stacked|media-grid|span(1[3-6]|-one-third|-two-thirds))$/,
  ],
  [
    2,
    /^(navbar-inner|row-fluid|control-group|controls|form-actions|btn-(large|small|mini|navbar|inverse)|input-(mini|small|medium|x*large)|nav-(collapse|list|header)|alert-(error|block)|label-important)$/,
  ],
  [
    3,
    /^(col-(xs|sm|md|lg)-.+|form-(control|group)|input-group|glyphicon|jumbotron|panel-(default|primary|heading|body)|list-group|navbar-(default|header|brand|nav|collapse|toggle|right)|btn-(default|lg|sm|xs)|modal-dialog|img-responsive)$/,
  ],
];

/** Names that versions 1 and 2 share, and 3 dropped. */
const BEFORE_3 = /^(span\d+|hero-unit|brand)$/;

const SHEETS: Record<Version, string[]> = {
  1: [
    "bootstrap/css/bootstrap.min.css",
    "themes/bootstrap-1.css",
    "themes/small-window.css",
    "themes/bootstrap-1-only.css",
  ],
  2: ["bootstrap/css/bootstrap.min.css", "themes/bootstrap-1.css", "themes/small-window.css"],
  3: ["bootstrap-3/css/bootstrap.min.css", "themes/bootstrap-2-on-3.css"],
};

const asked = new Set<Version>();
let ofProgram: { version: Version | undefined } | undefined;
let isResponsive = false;

/** Undefined when the names would suit any version. */
function versionOfClasses(names: string[]): Version | undefined {
  const distinct = [...new Set(names)];
  const count = (pattern: RegExp): number => distinct.filter((name) => pattern.test(name)).length;
  const [one, two, three] = TELLTALES.map(([, pattern]) => count(pattern));
  if (three > one + two + count(BEFORE_3)) return 3;
  if (one > two) return 1;
  return two + three > 0 ? 2 : undefined;
}

function classesIn(html: string): string[] {
  return [...html.matchAll(/ class="([^"]*)"/g)].flatMap(([, names]) => names.split(" "));
}

function bootstrapSheets(body: string): string[] {
  ofProgram ??= { version: asked.size === 1 ? [...asked][0] : versionOfClasses(running.program.classNames ?? []) };
  // A page's own classes count when the source does not tell, as when its markup comes from a template.
  const version = ofProgram.version ?? versionOfClasses(classesIn(body)) ?? 2;
  const responsive = isResponsive && version !== 3 ? ["bootstrap/css/bootstrap-responsive.min.css"] : [];
  return [...SHEETS[version], ...responsive].map((path) => `/_opa/assets/${path}`);
}

/** A `version` that does not start with 1, 2 or 3 leaves the choice to the markup. */
export function addBootstrap(version: string, responsive: boolean): void {
  const major = /^[123]\b/.exec(version);
  if (major) asked.add(Number(major[0]) as Version);
  ofProgram = undefined;
  isResponsive ||= responsive;
  themeChoosers.add(bootstrapSheets);
}
