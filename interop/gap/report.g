SetPrintFormattingStatus("*stdout*", false);

QacasSay := function(number, key, integers)
  Print("QACAS ", number, " ", key, " [", JoinStringsWithSeparator(List(integers, String), ", "), "]\n");
end;;

QacasDeadline := {} -> NanosecondsSinceEpoch() + 10^6 * QacasMilliseconds;;
QacasLate := deadline -> NanosecondsSinceEpoch() > deadline;;
