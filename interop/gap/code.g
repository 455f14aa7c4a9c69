# A code is rec(F, n, rows), with rows in reduced echelon form.
QacasSpan := function(F, n, rows)
  rows := List(rows, row -> List(row, a -> a * One(F)));
  if rows <> [] then
    rows := Filtered(TriangulizedMat(ImmutableMatrix(F, rows)), row -> not IsZero(row));
  fi;
  return rec(F := F, n := n, rows := rows);
end;;

QacasDual := function(C)
  if C.rows = [] then return QacasSpan(C.F, C.n, IdentityMat(C.n, C.F)); fi;
  return QacasSpan(C.F, C.n, NullspaceMat(TransposedMat(C.rows)));
end;;

QacasPuncture := function(C, positions)
  local kept;
  kept := Difference([1 .. C.n], positions);
  return QacasSpan(C.F, Length(kept), List(C.rows, row -> row{kept}));
end;;

QacasShorten := function(C, positions)
  local rows;
  rows := C.rows;
  if rows <> [] and positions <> [] then
    rows := List(NullspaceMat(List(rows, row -> row{positions})), x -> x * C.rows);
  fi;
  return QacasPuncture(rec(F := C.F, n := C.n, rows := rows), positions);
end;;

QacasExtend := C -> QacasSpan(C.F, C.n + 1, List(C.rows, row -> Concatenation(row, [-Sum(row)])));;

QacasSubcode := {C, k} -> QacasSpan(C.F, C.n, C.rows{[1 .. Minimum(k, Length(C.rows))]});;

QacasAddColumns := {C, M} -> QacasSpan(C.F, C.n + Length(M[1]), List([1 .. Length(M)], i -> Concatenation(C.rows[i], M[i])));;

# Constructions X and XX; parts holds a subcode and an auxiliary code for each tail. The rows of C whose pivots the
# subcode lacks complete its basis, and get the rows of the auxiliary code as their tails.
QacasLengthen := function(C, parts)
  local rows, t, pivots, basis;
  rows := C.rows;
  for t in [1, 3 .. Length(parts) - 1] do
    pivots := List(parts[t].rows, PositionNonZero);
    basis := Concatenation(Filtered(C.rows, row -> not PositionNonZero(row) in pivots), parts[t].rows);
    rows := List([1 .. Length(rows)],
      i -> Concatenation(rows[i], SolutionMat(basis, C.rows[i]){[1 .. Length(parts[t + 1].rows)]} * parts[t + 1].rows));
  od;
  return QacasSpan(C.F, Length(rows[1]), rows);
end;;

# A checksum of the entries, so that a whole matrix can be compared in one line.
QacasDigest := function(F, rows)
  local sum, row, a;
  sum := 0;
  for row in rows do
    for a in row do
      sum := sum * 65537 mod (2^61 - 1);
      if not IsZero(a) then sum := sum + LogFFE(a, Z(Size(F))) + 1; fi;
    od;
  od;
  return sum;
end;;

# The number of words of each weight 0..n, by listing the words of the code or of its dual.
QacasWeights := function(C)
  local q, k, counts, i, x;
  q := Size(C.F);
  k := Length(C.rows);
  if 2 * k > C.n then  # MacWilliams
    counts := QacasWeights(QacasDual(C));
    x := Indeterminate(Rationals, 1);
    counts := CoefficientsOfUnivariatePolynomial(Sum(Filtered([0 .. C.n], w -> counts[w + 1] > 0),
      w -> counts[w + 1] * (1 - x)^w * (1 + (q - 1) * x)^(C.n - w)));
    return counts / q^(C.n - k) + 0 * [0 .. C.n];
  fi;
  counts := 0 * [0 .. C.n];
  for i in [1 .. k - 1] do  # the words whose first row is row i, up to a scalar
    counts := counts + DistancesDistributionMatFFEVecFFE(C.rows{[i + 1 .. k]}, C.F, C.rows[i]);
  od;
  if k > 0 then
    i := WeightVecFFE(C.rows[k]) + 1;
    counts[i] := counts[i] + 1;
  fi;
  counts := (q - 1) * counts;
  counts[1] := 1;
  return counts;
end;;

# Generator matrices that are systematic on information sets, each with as many new columns as possible.
# A set's "old" columns are those that an earlier set has too.
QacasInformationSets := function(C, deadline)
  local sets, free, order, rows, new;
  sets := [];
  free := [1 .. C.n];
  repeat
    order := Concatenation(free, Difference([1 .. C.n], free));
    rows := TriangulizedMat(ImmutableMatrix(C.F, List(C.rows, row -> row{order})));
    new := Intersection(order{List(rows, PositionNonZero)}, free);
    if new <> [] then
      Add(sets, rec(rows := List(rows), old := Length(rows) - Length(new), done := 0));
    fi;
    free := Difference(free, new);
  until new = [] or QacasLate(deadline);
  return sets;
end;;

# The least weight of head + (a combination of exactly w of the rows), or fail when the time is up.
# Large sums are split, so that each call to the kernel is short.
QacasLightest := function(F, head, rows, w, deadline)
  local symbols, least, scalars, i, a, weight;
  if QacasLate(deadline) then return fail; fi;
  if w = 0 then return WeightVecFFE(head); fi;
  symbols := Binomial(Length(rows), w) * (Size(F) - 1)^w * Length(head);
  if Size(F) > 256 then symbols := 200 * symbols; fi;  # such fields have no kernel routine
  if not IsZero(head) and (w = 1 or symbols < 10^8) then
    return DistanceVecFFE(head, AClosestVectorCombinationsMatFFEVecFFE(rows, F, head, w, 0));
  fi;
  if IsZero(head) then scalars := [One(F)]; else scalars := Difference(AsSSortedList(F), [Zero(F)]); fi;
  least := Length(head);
  for i in [1 .. Length(rows) - w + 1] do
    for a in scalars do
      weight := QacasLightest(F, head + a * rows[i], rows{[i + 1 .. Length(rows)]}, w - 1, deadline);
      if weight = fail then return fail; fi;
      least := Minimum(least, weight);
    od;
  od;
  return least;
end;;

# [lower, upper] for the minimum distance (Brouwer-Zimmermann). Once all combinations of up to "done" rows of a set
# have been seen, any other word has more than "done" nonzero symbols on it, and all but "old" lie in its new columns.
QacasDistance := function(C, deadline, report)
  local sets, lower, upper, w, set, weight;
  if C.rows = [] then return [C.n, C.n]; fi;
  sets := QacasInformationSets(C, deadline);
  lower := 1;
  upper := Minimum(List(C.rows, WeightVecFFE));
  for w in [1 .. Length(C.rows)] do
    for set in Filtered(sets, set -> set.old <= w) do
      while set.done < w do
        weight := QacasLightest(C.F, Zero(set.rows[1]), set.rows, set.done + 1, deadline);
        if weight = fail then return [lower, upper]; fi;
        upper := Minimum(upper, weight);
        set.done := set.done + 1;
      od;
      lower := Sum(sets, set -> Maximum(0, set.done + 1 - set.old));
      if lower >= upper or w = Length(C.rows) then return [upper, upper]; fi;
    od;
    report([lower, upper]);
  od;
end;;

QacasCheckCode := function(number, C, withWeights)
  local deadline, weights, bounds;
  deadline := QacasDeadline();
  QacasSay(number, "modulus", List(CoefficientsOfUnivariatePolynomial(MinimalPolynomial(PrimeField(C.F), Z(Size(C.F)))), IntFFE));
  QacasSay(number, "code", [C.n, Length(C.rows)]);
  QacasSay(number, "digest", [QacasDigest(C.F, C.rows)]);
  if withWeights then
    weights := QacasWeights(C);
    QacasSay(number, "weights", Concatenation(List(Filtered([0 .. C.n], w -> weights[w + 1] > 0), w -> [w, weights[w + 1]])));
    bounds := [1, 1] * First([1 .. C.n], w -> weights[w + 1] > 0 or w = C.n);
  else
    bounds := QacasDistance(C, deadline, function(known) QacasSay(number, "d", known); end);
  fi;
  QacasSay(number, "d", bounds);
  QacasSay(number, "done", []);
end;;
