import "./styles/base.css";
import { lazy } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./ide/App.tsx";
import { Boundary } from "./ui/Boundary.tsx";
import { Waiting } from "./ui/Feedback.tsx";
import { applySavedTheme } from "./ui/theme.ts";
import { guardAgainstTranslators } from "./ui/translators.ts";

const LearnApp = lazy(() => import("./learn/LearnApp.tsx"));
const GuestPage = lazy(() => import("./invite/GuestPage.tsx"));
const ClassApp = lazy(() => import("./classes/ClassApp.tsx"));
const isClass = /^\/(teach|join|class)(\/|$)/.test(location.pathname);
const isInvitation = location.pathname.startsWith("/invite/");
const isCourse = /^\/learn(\/|$)/.test(location.pathname);

applySavedTheme();
guardAgainstTranslators();

createRoot(document.getElementById("root")!).render(
  <Boundary waiting={<Waiting>Loading…</Waiting>}>
    {isInvitation ? <GuestPage /> : isCourse ? <LearnApp /> : isClass ? <ClassApp /> : <App />}
  </Boundary>,
);
