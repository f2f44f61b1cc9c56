import { useMemo, type ReactNode } from "react";
import { encode } from "uqr";

/** The light margin that a camera needs, in squares. */
const QUIET_ZONE = 4;

interface QrCodeProps {
  /** A short link. A code holds at most about 2,000 characters. */
  text: string;
  /** In pixels. */
  size?: number;
}

/** Dark on light in either theme, since some cameras read no other. */
export function QrCode({ text, size = 200 }: QrCodeProps): ReactNode {
  const { data } = useMemo(() => encode(text, { ecc: "M", border: QUIET_ZONE }), [text]);
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg
      className="qr-code"
      role="img"
      aria-label={`QR code for ${text}`}
      viewBox={`0 0 ${data.length} ${data.length}`}
      style={{ width: size, height: "auto", maxWidth: "100%" }}
      shapeRendering="crispEdges"
    >
      <rect width="100%" height="100%" fill="#fff" />
      <path d={squares} fill="#000" />
    </svg>
  );
}
