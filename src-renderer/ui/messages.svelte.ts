export type Message = { text: string; tone: "good" | "bad" };
export type Question = {
  title: string;
  text: string;
  action: string;
  alternative?: string;
  answer(choice: Answer): void;
};
export type Answer = "action" | "alternative" | undefined;

const GOOD_NEWS_MS = 2000;
const MS_PER_CHARACTER = 50;

class Messages {
  current: Message | undefined = $state.raw();
  question: Question | undefined = $state.raw();

  /** Good news fades; bad news stays until it is dismissed. */
  say(text: string, tone: Message["tone"]): void {
    const message = this.current = { text, tone };
    if (tone === "bad") return;
    const ms = GOOD_NEWS_MS + MS_PER_CHARACTER * text.length;
    setTimeout(() => this.current === message && (this.current = undefined), ms);
  }

  /** Carries out something that the user asked for, and tells them if it fails. */
  async attempt(action: () => Promise<unknown>): Promise<void> {
    if (this.current?.tone === "bad") this.current = undefined;
    await action().catch(this.fail);
  }

  readonly fail = (error: unknown): void =>
    this.say(error instanceof Error ? error.message : String(error), "bad");

  async ask(question: Omit<Question, "answer">): Promise<Answer> {
    const choice = await new Promise<Answer>((answer) => this.question = { ...question, answer });
    this.question = undefined;
    return choice;
  }

  async confirm(question: Omit<Question, "answer">): Promise<boolean> {
    return await this.ask(question) === "action";
  }
}

export const messages: Messages = new Messages();
