import { renderUnicodeCompact } from "uqr";

/** Light on dark whatever the terminal's theme: the blocks that are drawn are the code's light squares. */
const inFixedColours = (line: string): string => `\x1b[97;40m${line}\x1b[0m`;

/** What `--lan` prints, given the origins at which other machines may reach the playground. */
export function lanBanner([origin, ...others]: string[], hasColours: boolean): string {
  if (origin === undefined) return "This machine is on no network, so there is no address to hand out. Join one.";
  const code = renderUnicodeCompact(origin, { border: 2 }).split("\n");
  return [
    `\nHand out this address: ${origin}\n`,
    ...(hasColours ? code.map(inFixedColours) : code),
    "\nAnyone on this network can now run programs here. If they cannot connect, check this machine's firewall.",
    ...(others.length > 0 ? [`This machine is also at ${others.join(", ")}. PUBLIC_URL chooses one for links.`] : []),
  ].join("\n");
}
