import { Moon, Sun } from "lucide-react";
import { useSyncExternalStore, type ReactNode } from "react";
import { IconButton } from "./Button.tsx";
import { chooseTheme, currentTheme, watchTheme } from "./theme.ts";

export function ThemeToggle(): ReactNode {
  const other = useSyncExternalStore(watchTheme, currentTheme) === "dark" ? "light" : "dark";
  return (
    <IconButton
      icon={other === "dark" ? Moon : Sun}
      label={`Use the ${other} theme`}
      onClick={() => chooseTheme(other)}
    />
  );
}
