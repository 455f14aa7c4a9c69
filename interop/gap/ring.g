# The group algebra F[H] of H = Z_m1 x ... x Z_mr. An element is written as its coefficients, with the first index
# running fastest. multiples(a) lists h*a for all h in H.
QacasGroupRing := function(F, orders)
  local H, R, gens, elements, sorted, place, vector, element;
  H := DirectProduct(List(orders, m -> CyclicGroup(IsPcGroup, m)));
  gens := List([1 .. Length(orders)], i -> First(Image(Embedding(H, i)), h -> Order(h) = orders[i]));
  elements := List(Cartesian(List(Reversed(orders), m -> [0 .. m - 1])), e -> Product(ListN(gens, Reversed(e), \^)));
  sorted := ShallowCopy(elements);
  place := [1 .. Size(H)];
  SortParallel(sorted, place);
  R := GroupRing(F, H);
  element := a -> ElementOfMagmaRing(FamilyObj(Zero(R)), Zero(F), List(a, c -> c * One(F)), ShallowCopy(elements));
  vector := function(x)
    local terms, a, i;
    terms := CoefficientsAndMagmaElements(x);
    a := ListWithIdenticalEntries(Size(H), Zero(F));
    for i in [2, 4 .. Length(terms)] do a[place[PositionSorted(sorted, terms[i - 1])]] := terms[i]; od;
    return a;
  end;
  return rec(F := F, orders := orders, multiples := function(a)
    local x, into;
    x := element(a);
    into := Embedding(H, R);
    return List(elements, h -> vector(x * h^into));
  end);
end;;

# The same for F[x1..xr] / (x_i^m_i - a_i), in which x_i acts as a companion matrix.
QacasTwistedRing := function(F, orders, twist)
  local x, shifts, multiples;
  x := Indeterminate(F, 1);
  shifts := List([1 .. Length(orders)], i -> ImmutableMatrix(F, KroneckerProduct(
    IdentityMat(Product(orders{[i + 1 .. Length(orders)]}), F),
    KroneckerProduct(TransposedMat(CompanionMat(x^orders[i] - twist[i] * One(F))), IdentityMat(Product(orders{[1 .. i - 1]}), F)))));
  multiples := function(a)
    local rows, i, size, j;
    rows := [ImmutableVector(F, List(a, c -> c * One(F)))];
    for i in [1 .. Length(orders)] do
      size := Length(rows);
      for j in [1 .. size * (orders[i] - 1)] do Add(rows, rows[j] * shifts[i]); od;
    od;
    return rows;
  end;
  return rec(F := F, orders := orders, multiples := multiples);
end;;

# The submodule of R^l that the generators span; each is a list of l elements of R.
QacasModule := function(R, generators)
  local rows, generator, blocks;
  rows := [];
  for generator in generators do
    blocks := List(generator, R.multiples);
    Append(rows, List([1 .. Product(R.orders)], h -> Concatenation(List(blocks, block -> block[h]))));
  od;
  return QacasSpan(R.F, Product(R.orders) * Length(generators[1]), rows);
end;;
