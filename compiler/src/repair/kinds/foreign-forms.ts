// Forms from other languages that the parser cannot read at all. They are known by the look of their line.
import type { Message } from "../../diagnostics/diagnostic.ts";
import * as habits from "../../diagnostics/messages/foreign-habits.ts";
import { quotesInString, signAfterPattern, textWithoutQuotes } from "../../diagnostics/messages/misread.ts";
import { assignmentAsTest, declarationKeyword, foreignType, loop } from "../../diagnostics/messages/syntax-habits.ts";
import { wordMissing, wrongToken } from "../../diagnostics/messages/tokens.ts";
import type { Syntax } from "../../model/ast.ts";
import type { Span } from "../../source/source-file.ts";
import { COST } from "../repair.ts";
import { codeOf, endOfCode, type Line } from "../text.ts";

interface Match {
  span: Span;
  /** The pattern's groups as they are written, and where each is. */
  parts: string[];
  spans: Span[];
  line: Line;
  syntax: Syntax;
  /** The expression after the match. */
  rest: Span & { text: string };
}

interface Form {
  pattern: RegExp;
  /** Correct code can look like this, so only a trial tells. */
  isGuess?: boolean;
  /** The guess is tried on a line with no syntax error too. */
  parses?: boolean;
  cost?: number;
  /** Null when it is not the form after all. */
  message: (match: Match) => Message | null;
}

export const FORMS: Form[] = [
  {
    pattern: /\b(let +)(?=\w+ *=).*?( +in\b)/dg,
    message: ({ spans, span, line }) => habits.letIn(spans[1], spans[2], span.end === line.end),
  },
  {
    pattern:
      /(?:\blet +(?:rec +)?|\bfun +|\bdef +|^(?=\w+ \w+ \w)(?!(?:do|rec|and|type|db|database|client|server|exposed|protected|private|public|both|static|final) ))(\w+)((?: +\w+)+) *=(?!=)/dg,
    message: ({ parts, syntax }) => habits.foreignDefinition(parts[1], parts[2].trim().split(/ +/).join(", "), syntax),
  },
  {
    pattern: /^def +(\w+)\((.*)\) *:$/dg,
    message: ({ parts }) => habits.foreignDefinition(parts[1], parts[2], "js-like"),
  },
  {
    pattern: /\b(let|var|const|val) +(?=\w+ *=(?!=))/dg,
    message: ({ span, parts, line, syntax }) =>
      (syntax === "classic" || parts[1] === "val") && !/ in\b/.test(line.text)
        ? declarationKeyword(parts[1], span)
        : null,
  },
  {
    pattern: /(?:\bfun +(\w[\w ,]*?) *->|\blambda +(\w[\w ,]*?) *:|\\(\w[\w ]*?) *->) */dg,
    message: ({ span, parts, rest, syntax }) =>
      habits.foreignLambda(
        { start: span.start, end: rest.end },
        (parts[1] || parts[2] || parts[3]).split(/[ ,]+/).join(", "),
        rest.text,
        syntax,
      ),
  },
  {
    pattern: /^function +\w+\([^()]*\)( *= *)/dg,
    message: ({ spans, rest, syntax }) =>
      syntax === "classic"
        ? null
        : habits.equalsBeforeBody(spans[1], rest.text === "" || rest.text.startsWith("{") ? null : rest.end),
  },
  {
    pattern: /^(?:int|float|string|bool|void|xhtml|[\w.]+\.t|(?:list|option)\([\w., ()]*\)) +\w+\([^{}"=]*\) *\{/dg,
    message: ({ span }) => habits.functionWordMissing(span.start),
  },
  {
    pattern:
      /^(?:(?:client|server|exposed|protected|private) +)*(?!(?:if|match|function|while|for|switch|module|else)\b)(?=[a-z_]\w*\([^{}"=]*\) *\{)/dg,
    message: ({ span, line }) => (line.text.includes("function ") ? null : habits.functionWordMissing(span.end)),
  },
  {
    pattern: /\b([a-z_]\w*|\d+) *:: *(\w+|\[[^\]]*\])/dg,
    message: ({ span, parts }) => habits.foreignCons(span, parts[1], parts[2]),
  },
  { pattern: /, *(?:\.\.\.|\*)(\w+)(?= *\])/dg, message: ({ span, parts }) => habits.spread(span, parts[1]) },
  { pattern: /(?<=\{ *)\.\.\.([\w.]+), */dg, message: ({ span, parts }) => habits.recordSpread(span, parts[1]) },
  {
    pattern: /\b(list|option|List|Array)<([\w.]+)>(?= \w)/dg,
    message: ({ span, parts }) => foreignType(span, `${parts[1] === "option" ? "option" : "list"}(${parts[2]})`),
  },
  { pattern: /(?<=\b[a-z_]\w*)\.(\d)\b/dg, message: ({ span, parts }) => habits.tupleIndex(span, Number(parts[1])) },
  {
    pattern: /(?<=\w)\[("[^"]+")\]/dg,
    isGuess: true,
    message: ({ span, parts }) => habits.fieldInBrackets(span, parts[1].slice(1, -1)),
  },
  {
    pattern: /(?<=[\w)"] )(&|(?<!\[.*)\|)(?= [\w("])/dg,
    parses: true,
    isGuess: true,
    message: ({ span, parts }) => habits.foreignOperator(span, parts[1], parts[1].repeat(2)),
  },
  {
    pattern: /\{ *\w+ ?: [^{}]*\}/dg,
    parses: true,
    isGuess: true,
    message: ({ span, parts, syntax }) => (syntax === "classic" ? habits.recordInClassic(span, parts[0]) : null),
  },
  {
    pattern: /(?<=^\w+\((?:.*, *)?)([\w.]+(?:\([\w.]+\))?) (\w+)(?=[,)].*=)/dg,
    cost: COST.ownFix - 0.1,
    isGuess: true,
    message: ({ span, parts, syntax }) =>
      syntax === "classic" ? habits.typeFirstInClassic(span, parts[1], parts[2]) : null,
  },
  {
    pattern: /(?<=[\w)"] )(=>)(?= [\w(".]+(?![\w.(]))/dg,
    isGuess: true,
    message: ({ span, parts, line }) =>
      /\bif\b/.test(line.text) ? habits.foreignOperator(span, parts[1], ">=") : null,
  },
  {
    pattern: /(?<=\w),(?=\w)|(?<=\w)(?:\.\.|::)(?=[a-z])/dg,
    cost: COST.possible + 0.9,
    isGuess: true,
    parses: true,
    message: ({ span, parts }) => wrongToken({ ...span, text: parts[0] }, "."),
  },
  {
    pattern: /(?<=^#?\w+ *)==(?=[^=]*$)/dg,
    isGuess: true,
    parses: true,
    message: ({ span }) => habits.testAsDefinition(span),
  },
  {
    pattern: /(?<=[(,=:{] *)\((?=[\w, ]*\) *\{)/dg,
    isGuess: true,
    parses: true,
    message: ({ span, syntax }) => (syntax === "classic" ? null : wordMissing("function", { ...span, text: "(" })),
  },
  {
    pattern: /\b(?:String|Int|Float|Bool)(?= [a-z_]\w* *[,)=}(])/dg,
    message: ({ span, parts }) => foreignType(span, parts[0].toLowerCase()),
  },
  { pattern: /\|\|(?= *["\d[])/dg, isGuess: true, parses: true, message: ({ span }) => habits.orAsFallback(span) },
  { pattern: /(?<=" *")\w[^"]*(?=" *")/dg, isGuess: true, message: ({ span }) => quotesInString(span) },
  {
    pattern: /(?<=" )[.&](?= )|(?<= )[.&](?= ")/dg,
    isGuess: true,
    parses: true,
    message: ({ span, parts }) => wrongToken({ ...span, text: parts[0] }, "+"),
  },
  {
    pattern: /(?<=\(|, )(\w+) \| (\w+)(?=[,)])/dg,
    isGuess: true,
    message: ({ span, parts }) => habits.consWithoutBrackets(span, parts[0]),
  },
  {
    pattern: /(<\/\w+>)(<\/\w+>)/dg,
    isGuess: true,
    cost: COST.ownFix,
    message: ({ span, parts }) => habits.crossedTags(span, parts[1], parts[2]),
  },
  {
    pattern: /(?<=\{ *)(True|False)(?= *\})/dg,
    message: ({ span, parts }) => habits.foreignOperator(span, parts[1], parts[1].toLowerCase()),
  },
  {
    pattern: /^(?:do )?\/[\w/]+(?:\[.*\])?(\.)(?=[a-z])/dg,
    cost: COST.evident - 0.1,
    isGuess: true,
    message: ({ spans }) => habits.dotInPath(spans[1]),
  },
  {
    pattern: /(?<=[*/] *)(\d+(?:\.\d+)?)%/dg,
    isGuess: true,
    parses: true,
    message: ({ span, parts }) => habits.percentage(span, parts[1]),
  },
  { pattern: /^(#|--)(?= )/dg, message: ({ span }) => habits.foreignComment(span) },
  {
    pattern: /(?<=[\w)"] )(<>|=\/=|\/=|~=)(?= [\w("])/dg,
    message: ({ span, parts }) => habits.foreignOperator(span, parts[1], "!="),
  },
  {
    pattern: /(?<=[\w)"] )(=<)(?= [\w("])/dg,
    message: ({ span, parts }) => habits.foreignOperator(span, parts[1], "<="),
  },
  { pattern: /(?<=^\w+ )(:=)(?= )/dg, message: ({ span, parts }) => habits.foreignOperator(span, parts[1], "=") },
  {
    pattern: /([\w.]+) *(?:\*\*|\^(?= *\d)) *([\w.]+)/dg,
    message: ({ span, parts }) => habits.power(span, parts[1], parts[2]),
  },
  {
    // Not after * or /, which would belong to the left operand.
    pattern: /(?<=(?:^|[({[,=<>:+&|]|\bif ) *([\w.]+(?:\([^()]*\))?) *)%(?= *([\w.]+)(?![\w.(]))/dg,
    isGuess: true,
    message: ({ spans }) => habits.remainderOf(spans[1], spans[2]),
  },
  {
    pattern: /(?<=[\w)"] )(and|or)(?= [\w("])/dg,
    isGuess: true,
    message: ({ span, parts }) => habits.wordForOperator(span, parts[1]),
  },
  {
    pattern: /^(for)(?= *\(?(?:(?:let|const|var) +)?(\w+) +(?:in|of) +([\w.]+)\)? *(?:(\{.*\})|[{:])$)/dg,
    message: ({ parts, line, syntax }) =>
      syntax === "classic" ? null : habits.loopOverList(line, parts[2], parts[3], parts[4] || null),
  },
  {
    pattern: /\[([^[\]]+?) for (\w+) in ([^[\]]+?)(?: if ([^[\]]+))?\]/dg,
    message: ({ span, parts, syntax }) => habits.comprehension(span, parts.slice(1), syntax),
  },
  {
    pattern: /^(\w+(?:, *\w+)+) *= */dg,
    isGuess: true,
    message: ({ spans, rest, line }) =>
      habits.bareTuples(
        spans[1],
        rest.end < line.end && line.text[rest.end - line.start] === "," ? { start: rest.start, end: line.end } : null,
      ),
  },
  { pattern: /\belse(?= *\(.*\) *\{)/dg, isGuess: true, message: ({ span }) => habits.conditionAfterElse(span) },
  {
    pattern: /(?<=^|[(,{] *|function )([a-z][\w.]*)\[\](?= \w)/dg,
    message: ({ span, parts }) => foreignType(span, `list(${parts[1]})`),
  },
  {
    pattern: /(?<=\{ *)" +"(?= *:)/dg,
    isGuess: true,
    message: ({ line }) =>
      habits.quotedFields(
        [...line.text.matchAll(/(?<=[{,] *)"\w+"(?= *:)/g)].map(({ 0: name, index }) => ({
          start: line.start + index,
          end: line.start + index + name.length,
        })),
      ),
  },
  { pattern: /^(for|while) +[^(=]/dg, message: ({ parts }) => loop(parts[1]) },
  {
    pattern: /(?<=^|[:>{] |do )("[^"]+")(?= (?:=\+?|\+=|[-+]?<-) )/dg,
    message: ({ span, parts }) =>
      /^"#?[\w-]+"$/.test(parts[1]) ? habits.stringAsTarget(span, parts[1].replace(/["#]/g, "")) : null,
  },
  {
    pattern: /^type +[\w.]+ *= *(\w+(?: *(?:\||\bor\b|\/) *\w+)+)$/dg,
    message: ({ spans, parts, syntax }) => habits.bareCases(spans[1], parts[1].split(/ *(?:\||\bor\b|\/) */), syntax),
  },
  {
    pattern: /(?<=(?:[=(:]|->|\bif\b|\?\/).*[\w)\]}"] )=(?= )/dg,
    isGuess: true,
    message: ({ span }) => assignmentAsTest(span),
  },
  {
    pattern: /^(case|\|) (?=[^ ])/dg,
    parses: true,
    isGuess: true,
    message: ({ line, parts, syntax }) => {
      const code = codeOf(line.text);
      const end = endOfCode(code, parts[0].length, " :");
      return code[end] === ":" || code.includes("->") ? null : signAfterPattern(line.start + end, syntax);
    },
  },
  {
    pattern: /(?<=\bprint(?:ln)?\()[A-Z]\w*[ ,!][^"(){}]*(?=\))|(?<=(?:=|<-|:) )[A-Z][a-z]*[ ,!?][^"(){}]*$/dg,
    parses: true,
    isGuess: true,
    message: ({ span }) => textWithoutQuotes(span),
  },
  {
    pattern: /(?<=\w\((?:[^(){}]*, *)?)\w+ *[:=] *(?=["\w[])/dg,
    isGuess: true,
    message: ({ span, syntax }) => (syntax === "classic" ? null : habits.namedArgument(span)),
  },
];
