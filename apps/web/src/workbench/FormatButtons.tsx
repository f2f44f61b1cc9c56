import { ArrowLeftRight, Braces, SquareFunction, WandSparkles } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/Button.tsx";
import { Menu } from "../ui/Menu.tsx";
import type { Workbench } from "./use-workbench.ts";

export function FormatButtons({ bench, canConvert }: { bench: Workbench; canConvert: boolean }): ReactNode {
  const conversions = [
    { label: "Convert to the JS-like syntax", icon: Braces, run: () => bench.editorInView()?.format("js-like") },
    {
      label: "Convert to the classic syntax",
      icon: SquareFunction,
      run: () => bench.editorInView()?.format("classic"),
    },
  ];
  return (
    <>
      <IconButton
        icon={WandSparkles}
        label="Format"
        title="Format (Shift+Alt+F)"
        onClick={() => bench.editorInView()?.format()}
      />
      {canConvert && <Menu label="Convert" icon={ArrowLeftRight} groups={[conversions]} />}
    </>
  );
}
