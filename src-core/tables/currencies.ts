const SIGNS = new Map([
  ["EUR", "€"],
  ["EURO", "€"],
  ["EUROS", "€"],
  ["USD", "$"],
  ["US$", "$"],
  ["GBP", "£"],
  ["JPY", "¥"],
  ["円", "¥"],
  ["INR", "₹"],
  ["KRW", "₩"],
  ["RUB", "₽"],
  ["РУБ", "₽"],
  ["PLN", "zł"],
  ["ZŁ", "zł"],
  ["CZK", "Kč"],
  ["KČ", "Kč"],
  ["BRL", "R$"],
  ["KR", "kr"],
  ["FR", "CHF"],
  ["SFR", "CHF"],
  ["RS", "Rs"],
  ["RP", "IDR"],
  ["LEI", "RON"],
  ["TL", "₺"],
  ["TRY", "₺"],
  ["RMB", "CNY"],
  ["元", "CNY"],
]);
/** Codes that more often start a name, such as "TOP 10". */
const WORDS = new Set(["ALL", "TOP", "CUP", "MAD", "BOB", "SOS", "GEL", "MOP"]);
let codes: Set<string> | undefined;

/** One spelling for each currency, or undefined if the text names none. "k€" is not one. */
export function currencyOf(text: string): string | undefined {
  const known = SIGNS.get(text.toUpperCase().replace(/\.$/, ""));
  if (known) return known;
  if (/^(\p{Sc}|(A|AU|C|CA|HK|MX|NT|NZ|R|S)\$)$/u.test(text)) return text;
  if (!/^[A-Z]{3}$/.test(text) || WORDS.has(text)) return undefined;
  codes ??= new Set(Intl.supportedValuesOf("currency"));
  return codes.has(text) ? text : undefined;
}
