export type Message = { text: string; tone: "good" | "bad" };
export type Question = {
  title: string;
  text: string;
  action: string;
  answer(agreed: boolean): void;
};

const GOOD_NEWS_MS = 3000;

class Messages {
  current: Message | undefined = $state.raw();
  question: Question | undefined = $state.raw();

  /** Good news fades; bad news stays until it is dismissed. */
  say(text: string, tone: Message["tone"]): void {
    const message = this.current = { text, tone };
    if (tone === "bad") return;
    setTimeout(() => this.current === message && (this.current = undefined), GOOD_NEWS_MS);
  }

  /** Carries out something that the user asked for, and tells them if it fails. */
  async attempt(action: () => Promise<unknown>): Promise<void> {
    if (this.current?.tone === "bad") this.current = undefined;
    await action().catch(this.fail);
  }

  readonly fail = (error: unknown): void =>
    this.say(error instanceof Error ? error.message : String(error), "bad");

  async confirm(question: Omit<Question, "answer">): Promise<boolean> {
    const agreed = await new Promise<boolean>((answer) => this.question = { ...question, answer });
    this.question = undefined;
    return agreed;
  }
}

export const messages: Messages = new Messages();
