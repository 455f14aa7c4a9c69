package script

import (
	"slices"
	"strings"

	"github.com/qacas/qacas/interop/internal/syntax"
)

// passOver accounts for source that is not evaluated: it must make no code, and whatever it may change
// becomes unknown.
func (r *Reader) passOver(body *syntax.Body, why *syntax.Error) *unknown {
	result := &unknown{why: why, harmless: true}
	bodies, mutates := []*syntax.Body{body}, false
	seen := map[*syntax.Body]bool{body: true}
	for i := 0; i < len(bodies); i++ {
		r.spend(len(bodies[i].Mentioned) + len(bodies[i].Assigned) + failureSteps)
		mutates = mutates || bodies[i].Indexed
		for _, name := range bodies[i].Mentioned {
			v := r.variables[name.Text]
			if f, ok := v.(function); ok && !seen[f.body] {
				bodies, seen[f.body] = append(bodies, f.body), true
			}
			if v != nil {
				result.holds = append(result.holds, v)
			}
			if name.Kind == syntax.Name || isQuery(name.Text) || is[function](v) {
				continue
			}
			if makesCode(name.Text) {
				abort(syntax.Errorf(why.Offset, "%v, and it makes a code with %s on line %d", why, name.Text, r.file.Line(name.Offset)))
			}
			known := r.builtins[name.Text] != nil
			result.harmless = result.harmless && known
			mutates = mutates || !known || isMutator(name.Text)
		}
	}
	if mutates && !r.magma() {
		r.spoil(result, why)
	}
	// A function of MAGMA cannot assign the variables around it.
	if r.magma() {
		bodies = bodies[:1]
	}
	for _, b := range bodies {
		for _, name := range b.Assigned {
			result.harmless = false
			r.variables[name] = result
			r.tables.change(name, result)
		}
	}
	return result
}

// spoil marks every list within reach of v as no longer known.
func (r *Reader) spoil(v value, why *syntax.Error) {
	for pending := []value{v}; len(pending) > 0; {
		var parts []value
		switch v := pending[len(pending)-1].(type) {
		case *list:
			if v.spoiled == nil {
				v.spoiled, parts = syntax.Errorf(why.Offset, "%v, and may change a list that is used later", why), v.items
			}
		case *unknown:
			parts, v.holds = v.holds, nil
		}
		r.spend(len(parts))
		pending = append(pending[:len(pending)-1], parts...)
	}
}

// isMutator reports whether a built-in function of GAP changes its first argument.
func isMutator(name string) bool { return name == "Add" || name == "Append" }

// makesCode reports whether a function that is not a query returns a code, to judge by its name.
func makesCode(name string) bool {
	return strings.Contains(name, "Code") && !strings.Contains(name, "Codeword") || strings.HasPrefix(name, "Construction") ||
		slices.Contains([]string{"BKLC", "BDLC", "BLLC", "Dual", "HermitianDual", "Hull", "PlotkinSum", "DirectSum", "Juxtaposition", "Subcode"}, name)
}

// queries are functions that change none of their arguments and return no code: they print, set options, or
// tell something about a code.
const queries = " AutomorphismGroup Assert Attach AttachSpec BestKnownLinearCodeBounds BoundsCoveringRadius BoundsMinimumDistance" +
	" CheckPol CheckPolynomial CodeDensity CodeWeightEnumerator CompleteWeightEnumerator ConstantWords CosetDistanceDistribution" +
	" CoveringRadius Cputime Decode Decodeword Display Distance DistancesDistribution DualWeightDistribution Factorisation" +
	" Factorization Factors GeneratorPol GeneratorPolynomial Idempotent InformationRate InformationSet InnerDistribution" +
	" LoadPackage LogTo MacWilliamsTransform MinimumDistance MinimumDistanceLeon MinimumDistanceRandom MinimumWeight" +
	" MinimumWeightBounds MinimumWeightWords MinimumWord MinimumWords MonomialGroup Order PermutationGroup Print PrintArray" +
	" PrintFile PrintTo AppendTo Rank RankMat Realtime Redundancy RequirePackage ResetMinimumWeightBounds Runtime SizeScreen Sprint" +
	" Sprintf String Support Syndrome Type UnsetLogFile UnsetOutputFile View Weight WeightCodeword WeightDistribution" +
	" WeightEnumerator WeightHistogram Words Write "

func isQuery(name string) bool {
	if strings.Contains(queries, " "+name+" ") && !strings.Contains(name, " ") {
		return true
	}
	for _, prefix := range [...]string{"Is", "Has", "Set", "Get", "Verify", "NumberOf"} {
		// The prefix must be a word of its own, and GAP's SetMatElm and the like do change a matrix.
		if rest, ok := strings.CutPrefix(name, prefix); ok && rest != "" && 'A' <= rest[0] && rest[0] <= 'Z' {
			return prefix != "Set" || !strings.Contains(rest, "Mat") && !strings.Contains(rest, "Entry")
		}
	}
	return strings.Contains(name, "Bound") && !makesCode(name)
}

// isAboutCode reports whether the first argument of a query is a code.
func isAboutCode(name string) bool {
	return slices.Contains([]string{"MinimumDistance", "MinimumWeight", "WeightDistribution", "WeightEnumerator", "DualWeightDistribution"}, name)
}
