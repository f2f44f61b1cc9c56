import { Check, Copy } from "lucide-react";
import { useId, useRef, useState, type ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import { copyText } from "../ui/clipboard.ts";
import "./share.css";

interface CopyFieldProps {
  label: string;
  value: string;
  primary?: boolean;
  autoFocus?: boolean;
  /** What the text is good for. */
  children?: ReactNode;
}

export function CopyField({ label, value, primary = false, autoFocus, children }: CopyFieldProps): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [attempt, setAttempt] = useState<{ value: string; copied: boolean } | null>(null);
  const copied = attempt?.value === value ? attempt.copied : undefined;

  async function copy(): Promise<void> {
    const isCopied = await copyText(value);
    if (!isCopied) input.current?.select();
    setAttempt({ value, copied: isCopied });
  }

  return (
    <div className="copy-field">
      <label htmlFor={id}>{label}</label>
      <div className="copy-field-row">
        <input id={id} ref={input} className="field" readOnly value={value} onFocus={({ target }) => target.select()} />
        <Button
          variant={primary ? "primary" : "normal"}
          icon={copied ? Check : Copy}
          aria-describedby={`${id}-note`}
          autoFocus={autoFocus}
          onClick={copy}
        >
          {copied ? "Copied" : "Copy"}
          <span className="visually-hidden"> {label}</span>
        </Button>
      </div>
      <p id={`${id}-note`} className="quiet" aria-live="polite">
        {copied === false ? "The browser did not allow copying. The text is selected: press Ctrl+C or ⌘C." : children}
      </p>
    </div>
  );
}
