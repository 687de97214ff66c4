export type ThemeName = "light" | "dark";

const KEY = "theme";

/** Follows the system until the user chooses otherwise. */
class Theme {
  name: ThemeName = $state("light");
  readonly #systemIsDark = matchMedia("(prefers-color-scheme: dark)");

  constructor() {
    this.#systemIsDark.addEventListener("change", () => this.#apply());
    this.#apply();
  }

  toggle(): void {
    const next = this.name === "dark" ? "light" : "dark";
    if (next === this.#system()) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, next);
    this.#apply();
  }

  #system(): ThemeName {
    return this.#systemIsDark.matches ? "dark" : "light";
  }

  #apply(): void {
    this.name = (localStorage.getItem(KEY) ?? this.#system()) === "dark" ? "dark" : "light";
    document.documentElement.dataset.theme = this.name;
  }
}

export const theme: Theme = new Theme();

/** The size of a rem, for what is laid out in pixels. */
export function remInPixels(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize);
}
