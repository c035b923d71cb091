// Sample values that suit a prop's name. Each has a second, for the next item of a list.

/** The first pattern that fits the words of a name wins. Those of its owner come before them. */
const TEXTS: [RegExp, string, string][] = [
  [/e ?mail( address)?$/, "ada@example.com", "alan@example.com"],
  [
    /(src|image|avatar|photo|picture|logo|thumbnail)( url)?$/,
    "/images/ada.png",
    "/images/alan.png",
  ],
  [/\b(href|url|link|to|path|website)$/, "/docs", "/pricing"],
  [/\b(date|time|timestamp|at|birthday|deadline)$/, "2025-01-10T12:00:00Z", "2025-01-12T12:00:00Z"],
  [/\b(id|key|slug)$/, "1", "2"],
  [/first name$/, "Ada", "Alan"],
  [/last name$/, "Lovelace", "Turing"],
  [/file ?name$/, "report.pdf", "notes.txt"],
  [/(username|login|handle)$/, "ada", "alan"],
  [/(product|item|option|tag|category|row)s? name$/, "Tea", "Coffee"],
  [/(field|input|group|select) name$/, "city", "country"],
  [/\b(name|author|user|owner|alt)$/, "Ada Lovelace", "Alan Turing"],
  [/(initials|fallback)$/, "AL", "AT"],
  [/phone( number)?$/, "555-0100", "555-0101"],
  [/colou?r$/, "teal", "navy"],
  [/currency$/, "USD", "EUR"],
  [/(locale|language|lang)$/, "en-US", "en-GB"],
  [/time ?zone$/, "UTC", "Europe/London"],
  [/city$/, "London", "Paris"],
  [/\b(width|height|size)$/, "100px", "200px"],
  [/(placeholder|query|search)$/, "Search", "Filter"],
  [/error( message)?$/, "Something went wrong.", "Please try again."],
  [/(shortcut|kbd)$/, "Ctrl+K", "Ctrl+S"],
  [/(button|action|submit|confirm)( label| text)?$/, "Save", "Cancel"],
  [/(trigger|toggle)$/, "Open", "Close"],
  [/(close|cancel)( label| text)?$/, "Close", "Cancel"],
  [/(badge|status|chip)$/, "New", "Done"],
  [/\b(values?)$/, "account", "billing"],
  [/\b(title|heading|header|head|label|legend|caption|tab)s?$/, "Account", "Billing"],
  [
    /(description|desc|message|text|content|body|summary|subtitle|hint|bio)$/,
    "Your changes are saved.",
    "Your order has shipped.",
  ],
  [/(item|option|tag|data|row|cell|list)s?$/, "Tea", "Coffee"],
];

const NUMBERS: [RegExp, number, number][] = [
  [/\b(id|key|page|step|level)$/, 1, 2],
  [/\b(index|min|offset)$/, 0, 1],
  [/\b(at|date|time|timestamp)$/, 1736510400000, 1736683200000],
  [/year$/, 2024, 2025],
  [/(price|amount|cost|balance)$/, 19.5, 42],
  [/(percent|percentage|progress|value|age)$/, 40, 75],
  [/(max|width|height)$/, 100, 200],
  [/(size|limit|total)$/, 20, 30],
  [/(delay|duration|timeout|interval|ms)$/, 5000, 6000],
];

/** A flag that must be on for there to be anything to see. */
export const SHOWS = /^(?:(?:is)?(?:open|opened|visible|shown)|show)$/i;

/** `avatarURL` gives `avatar url`. */
export function wordsOf(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|[^\p{L}\p{Nd}]+/gu, " ")
    .toLowerCase()
    .trim();
}

export function sampleText(names: readonly string[], index: number): string {
  const words = wordsOf(names.slice(-2).join(" "));
  const row = TEXTS.find(([pattern]) => pattern.test(words));
  if (row) return row[index % 2 === 0 ? 1 : 2];
  const own = wordsOf(names.at(-1) ?? "") || "text";
  return own[0]!.toUpperCase() + own.slice(1) + (index > 0 ? ` ${index + 1}` : "");
}

/** What goes between a component's tags. */
export function sampleContent(component: string): string {
  const word = wordsOf(component).split(" ").at(-1)!;
  return TEXTS.find(([pattern, text]) => pattern.test(word) && /^[A-Z]/.test(text))?.[1] ?? "Hello";
}

export function sampleNumber(name: string, index: number): number {
  const row = NUMBERS.find(([pattern]) => pattern.test(wordsOf(name)));
  return row ? row[index % 2 === 0 ? 1 : 2] : 3 + index;
}

/** What a value of no known type most likely is. */
export function guessKind(name: string): "function" | "number" | "boolean" | "string" {
  const words = wordsOf(name);
  if (/^(?:on|set|handle) /.test(words)) return "function";
  if (/^(?:is|has|can|show) /.test(words) || SHOWS.test(name)) return "boolean";
  return /\b(?:count|price|amount|total|index|quantity|age|rating|page)$/.test(words)
    ? "number"
    : "string";
}
