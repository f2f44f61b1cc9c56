number = parser { case digits=([0-9]+): Int.of_string(Text.to_string(digits)) }
recursive atom = parser {
  case "(" ~sum ")": sum
  case ~number: number
}
and product = parser {
  case first=atom rest=("*" n=atom: n)*: List.fold(function(int a, b) { a * b }, rest, first)
}
and sum = parser {
  case first=product rest=("+" n=product: n)*: List.fold(function(int a, b) { a + b }, rest, first)
}
function int value(int n) { Parser.try_parse(sum, "({n}+17)*3+(4*(25+{mod(n, 100)})+600)*2+1234") ? 0 }
function int rounds(int n, int total) { if (n == 0) total else rounds(n - 1, total + value(n)) }
function work() { rounds(20000, 0) }
