import type { Database } from "better-sqlite3";
import type { Answer, Question, TraceStep } from "../../src-core/frontier/answer.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { QuestionView } from "../api/views.ts";
import { ANSWER, QUESTION, SUMMARY, TRACE } from "../questions/schemas.ts";
import { readColumn } from "./columns.ts";

export type Exchange = { question: Question; answer: Answer; trace: TraceStep[] };

type Row = Record<"asked_at" | "question" | "summary" | "answer" | "trace", string> & {
  id: number;
  revision_id: number;
};

/** The history: each question with its whole answer. */
export class Questions {
  constructor(private readonly database: () => Database) {}

  add(revisionId: number, { question, answer, trace }: Exchange): number {
    const summary = { status: answer.status, value: answer.value, values: answer.point?.values };
    const json = [question, summary, answer, trace].map((value) => JSON.stringify(value));
    const { lastInsertRowid } = this.database().prepare(`
      INSERT INTO questions (revision_id, asked_at, question, summary, answer, trace)
      VALUES (?, ?, ?, ?, ?, ?)
    `).run(revisionId, new Date().toISOString(), ...json);
    return Number(lastInsertRowid);
  }

  get(id: number): Exchange & { revisionId: number } {
    const row = this.database().prepare<[number], Row>("SELECT * FROM questions WHERE id = ?").get(
      id,
    );
    if (!row) throw new InputError("that question has been removed");
    return {
      revisionId: row.revision_id,
      question: readColumn(QUESTION, row.question),
      answer: readColumn(ANSWER, row.answer),
      trace: readColumn(TRACE, row.trace),
    };
  }

  remove(id: number): void {
    this.database().prepare("DELETE FROM questions WHERE id = ?").run(id);
  }

  list(): QuestionView[] {
    return this.database()
      .prepare<[], Row>(
        "SELECT id, revision_id, asked_at, question, summary FROM questions ORDER BY id",
      )
      .all().map((row) => ({
        id: row.id,
        revisionId: row.revision_id,
        askedAt: row.asked_at,
        question: withoutDecisions(readColumn(QUESTION, row.question)),
        ...readColumn(SUMMARY, row.summary),
      }));
  }
}

export function withoutDecisions(question: Question): Question {
  if (question.kind === "plan") return { ...question, plan: {} };
  return question.kind === "alternatives" ? { ...question, solution: {} } : question;
}
