// The words that head a row of totals, in common languages.
import { fold } from "./names.ts";

/**
 * "sum": nothing else is called so. "total": a firm might be. "mention": one word of several is
 * such a word. "extreme": a person might be.
 */
export type TotalLabel = "sum" | "total" | "average" | "extreme" | "mention";

const words = (list: string): Set<string> => new Set(list.split(/,\s*/).map(fold));

const SUMS = words(
  `grand total, subtotal, sub total, subtotals, totals, sum total, overall total, gesamtsumme,
  zwischensumme, gesamtergebnis, teilergebnis, insgesamt, summe, total général, total general,
  sous total, totaux, total geral, totales, totale complessivo, totale generale, subtotale,
  subtotaal, eindtotaal, delsumma, totalsumma, genel toplam, ara toplam, итого, общий итог, всего,
  разом, всього, 合计, 合計, 总计, 總計, 総計, 小计, 小計, 합계, 총계, 소계, المجموع, الإجمالي`,
);
const TOTALS = words(
  `total, sum, sums, σ, ∑, tot, gesamt, ergebnis, somme, totale, somma, suma, soma, totaal, som,
  summa, totalt, i alt, yhteensä, razem, łącznie, ogółem, celkem, spolu, součet, összesen, toplam,
  ukupno, σύνολο, сумма, итог, jumlah, tổng, tổng cộng, कुल, योग, รวม, סה כ, 計, overall`,
);
const AVERAGES = words(
  `average, averages, avg, mean, ø, durchschnitt, mittelwert, moyenne, promedio, média, gemiddelde,
  gemiddeld, medel, średnia, průměr, среднее, 平均, 평균, weighted average`,
);
const EXTREMES = words("min, max, minimum, maximum, median, count, std, stdev, media, all");

export function labelOf(text: string): TotalLabel | undefined {
  const parts = fold(text).split(/[^\p{L}\p{M}\d∑]+/u).filter(Boolean);
  const label = parts.join(" ");
  if (SUMS.has(label)) return "sum";
  if (TOTALS.has(label)) return "total";
  if (AVERAGES.has(label)) return "average";
  if (EXTREMES.has(label)) return "extreme";
  const isWord = (part: string): boolean =>
    SUMS.has(part) || TOTALS.has(part) || AVERAGES.has(part) ||
    /^gesamt|[合小总總総][计計]/.test(part);
  return parts.some(isWord) ? "mention" : undefined;
}
