import "@fontsource-variable/inter/index.css";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import { mount } from "svelte";
import App from "./App.svelte";
import { desk } from "./desk/desk.svelte.ts";

// Electron waits for this before it closes the window.
Object.assign(globalThis, { finishSaving: () => desk.saved() });

mount(App, { target: document.body });
