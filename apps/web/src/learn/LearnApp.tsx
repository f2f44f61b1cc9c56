import { GraduationCap } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "../ui/Feedback.tsx";

export default function LearnApp(): ReactNode {
  return <EmptyState icon={GraduationCap} title="There are no lessons yet" />;
}
