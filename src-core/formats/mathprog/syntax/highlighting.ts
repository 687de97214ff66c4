import type { NodePropSource } from "@lezer/common";
import { styleTags, tags } from "@lezer/highlight";

export const highlighting: NodePropSource = styleTags({
  "Keyword": tags.keyword,
  "Modifier": tags.modifier,
  "Branch Iterator": tags.controlKeyword,
  "Operator": tags.operatorKeyword,
  "Definition TableName": tags.definition(tags.variableName),
  "Reference Name": tags.variableName,
  "FunctionName": tags.function(tags.variableName),
  "Suffix Field": tags.propertyName,
  "Number DataNumber Infinite": tags.number,
  "String Alias": tags.string,
  "DataSymbol": tags.literal,
  "LineComment": tags.lineComment,
  "BlockComment Ignored": tags.blockComment,
  "Relation": tags.compareOperator,
  '+ - "*" "/" ^ "**"': tags.arithmeticOperator,
  '&& || "!"': tags.logicOperator,
  "& .. ~": tags.operator,
  ":=": tags.definitionOperator,
  ", ; : .": tags.separator,
  "( )": tags.paren,
  "[ ]": tags.squareBracket,
  "{ }": tags.brace,
});
