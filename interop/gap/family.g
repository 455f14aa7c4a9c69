# R as a module over itself, for the MeatAxe.
QacasRegular := function(R)
  local units;
  units := IdentityMat(Product(R.orders));
  return GModuleByMats(List([1 .. Length(R.orders)],  # multiplication by each x_i, or by 1 for a trivial factor
    i -> ImmutableMatrix(R.F, R.multiples(units[1 + SignInt(R.orders[i] - 1) * Product(R.orders{[1 .. i - 1]})]))), R.F);
end;;

# The minimal ideals of R, each as rec(basis, idempotent). R is their direct sum, and the idempotents are the parts of 1.
QacasIdeals := function(R)
  local bases, one, ideals, basis, used;
  bases := MTX.BasesMinimalSubmodules(QacasRegular(R));
  one := Inverse(ImmutableMatrix(R.F, Concatenation(bases)))[1];
  ideals := [];
  used := 0;
  for basis in bases do
    Add(ideals, rec(basis := basis, idempotent := one{used + [1 .. Length(basis)]} * basis));
    used := used + Length(basis);
  od;
  return ideals;
end;;

QacasCheckIdempotents := function(number, R)
  QacasSay(number, "idempotents",
    Concatenation(SortedList(List(QacasIdeals(R), I -> [Length(I.basis), QacasDigest(R.F, [I.idempotent])]))));
  QacasSay(number, "done", []);
end;;

# The nonzero submodules of I^l with at most r generators, as bases: the sums of up to r minimal ones.
QacasConstituents := function(R, I, l, r)
  local n, regular, space, module, minimal, all, i;
  n := l * Product(R.orders);
  regular := QacasRegular(R);
  space := KroneckerProduct(IdentityMat(l, R.F), I.basis);
  module := GModuleByMats(List(MTX.Generators(regular),
    x -> KroneckerProduct(IdentityMat(l, R.F), List(I.basis, b -> SolutionMat(I.basis, b * x)))), R.F);
  minimal := Set(MTX.BasesMinimalSubmodules(module), basis -> QacasSpan(R.F, n, basis * space).rows);
  all := minimal;
  for i in [2 .. Minimum(r, l)] do
    all := Set(ListX(all, minimal, {a, b} -> QacasSpan(R.F, n, Concatenation(a, b)).rows));
  od;
  return all;
end;;

# How many codes there are of each dimension 0, 1, ...: a code is a choice of a subspace of I^l over each field I.
QacasCount := function(R, ideals, ranks, l)
  local t, subspaces;
  t := Indeterminate(Rationals, 1);
  subspaces := {Q, j} -> Product([0 .. j - 1], i -> (Q^(l - i) - 1) / (Q^(i + 1) - 1));
  return CoefficientsOfUnivariatePolynomial(Product(ideals,
    I -> Sum(ranks, j -> subspaces(Size(R.F)^Length(I.basis), j) * t^(j * Length(I.basis))), t^0));
end;;

# The minimum distance of every code of the family, or fail when the time is up.
QacasFamilyDistances := function(R, ideals, ranks, family, deadline)
  local choices, distances, fits, walk;
  choices := [];
  distances := [];
  fits := function(k, rest)  # can the ideals in rest bring dimension k to that of the family?
    local counts;
    if family.dimension = 0 then return true; fi;
    counts := QacasCount(R, rest, ranks, family.index);
    return family.dimension - k + 1 in [1 .. Length(counts)] and counts[family.dimension - k + 1] > 0;
  end;
  walk := function(i, rows)
    local bounds, j, k;
    if i > Length(ideals) then
      if rows = [] then return true; fi;
      bounds := QacasDistance(QacasSpan(R.F, Length(rows[1]), rows), deadline, Ignore);
      Add(distances, bounds[1]);
      return bounds[1] = bounds[2] and not QacasLate(deadline);
    fi;
    for j in ranks do
      k := j * Length(ideals[i].basis);
      if fits(Length(rows) + k, ideals{[i + 1 .. Length(ideals)]}) then
        if j > 0 and not IsBound(choices[i]) then
          choices[i] := QacasConstituents(R, ideals[i], family.index, family.generators);
        fi;
        if j = 0 and not walk(i + 1, rows) then return false; fi;
        if j > 0 and ForAny(choices[i], part -> Length(part) = k and not walk(i + 1, Concatenation(rows, part))) then
          return false;
        fi;
      fi;
    od;
    return true;
  end;
  if walk(1, []) then return distances; fi;
  return fail;
end;;

# family is rec(index, generators, dimension (0 for any), support (an idempotent, or fail for any), list).
QacasCheckFamily := function(number, R, family)
  local deadline, ideals, ranks, times, counts, distances;
  deadline := QacasDeadline();
  ideals := QacasIdeals(R);
  ranks := [0 .. Minimum(family.generators, family.index)];
  if family.support <> fail then
    times := R.multiples(family.support);
    ideals := Filtered(ideals, I -> I.idempotent * times = I.idempotent);
    ranks := Difference(ranks, [0]);
  fi;
  counts := QacasCount(R, ideals, ranks, family.index);
  QacasSay(number, "codes", [Sum(Filtered([1 .. Length(counts) - 1], k -> family.dimension in [0, k]), k -> counts[k + 1])]);
  if family.list then
    distances := QacasFamilyDistances(R, ideals, ranks, family, deadline);
    if distances <> fail then
      QacasSay(number, "codes", [Length(distances)]);
      QacasSay(number, "distances", Concatenation(Collected(distances)));
    fi;
  fi;
  QacasSay(number, "done", []);
end;;
