package experiment

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestFamilyTasksConfirmAndRefute(t *testing.T) {
	for task, claims := range map[string][2]string{
		"count: {q: 2, group: [3, 3], index: 2}":                                           {"codes == 5183 && dimensions[7] == 1500 && n == 18", "codes == 5184"},
		"count: {q: 4, group: 3, twist: w, index: 3, generators: 2, dimension: 6}":         {"codes == 64^2 + 64 + 1", "order == 9"},
		"enumerate: {q: 2, group: [3, 3], index: 2, classes: [[0,0],[1,0],[0,1]]}":         {"codes == 75 && distances[6] == 35 && best_d == 8", "distances[8] == 0"},
		"enumerate: {q: 2, group: 3, index: 2, dimension: 1}":                              {"orbits == 2 && dimensions[1] == 3", "orbits == 3"},
		"enumerate: {q: 2, group: 7, index: 2, dimension: 2}":                              {"codes == 0 && best_d == null", "codes > 0"},
		"idempotents: {q: 2, group: 7}":                                                    {"e(2) == [1,1,1,0,1,0,0] && class(3) == [[3],[6],[5]]", "k(1) == 3"},
		"idempotents: {q: 2, group: 15, index: 2, classes: [1]}":                           {"s(2) == 2 && d(2) == 2 && part_class(2, 2) == [[2],[8]]", "L(2) == 2"},
		"representatives: {q: 2, group: 7, index: 2}":                                      {`len(B(2)) == 9 && B(2)[2] == "p2^2"`, "len(B(1)) == 2"},
		"{name: c, code: {q: 2, group: 3, generators: [[1+x]]}}\n- idempotents: {code: c}": {"numbers == [2] && idempotent_generator == e(2) && idempotent_check == e(1)", "numbers == [1]"},
	} {
		for i, claim := range claims {
			results, err := runText(t, withTasks(task+"\n  expect: '"+claim+"'"))
			if last := results[len(results)-1]; last.Err != nil || last.OK() != (i == 0) || (err == nil) != (i == 0) {
				t.Errorf("%s, %s: got %+v, %v", task, claim, last.Claims, err)
			}
		}
	}
}

func TestEnumerateTaskListsItsCodes(t *testing.T) {
	results, err := runText(t, withTasks("{enumerate: {q: 2, group: 3, index: 2, dimension: 1}, list: true, distance: false}"))
	out, _ := json.Marshal(results[0])
	if err != nil || strings.Count(string(out), `"k":1,"d":null,"generators":`) != 3 || !strings.Contains(string(out), `"codes":"3"`) {
		t.Errorf("got %s, %v", out, err)
	}
}

func TestFaultyFamilyTasksAreRefusedAtLoad(t *testing.T) {
	for task, want := range map[string]string{
		"count: {q: 2, group: 3}":                                                      "needs the key index",
		"count: {q: 2, group: 6, index: 2}":                                            "not semisimple",
		"count: {q: 2, group: 3, index: 2, dimensoin: 1}":                              "dimension",
		"count: {q: 2, group: [3, 3], index: 2, classes: [[0, 3]]}":                    "lies in 0..2",
		"count: {q: 2, group: [3, 3], index: 2, classes: []}":                          "classes",
		"count: {q: 3, group: 4, subgroup: [2], twist: 2}":                             "twist cannot go with a subgroup",
		"enumerate: {q: 5, group: [3, 6], index: 2}":                                   "13839047287568 codes",
		"enumerate: {q: 2, group: 8193, index: 1, dimension: 1}":                       "too large to build",
		"{enumerate: {q: 3, group: [2, 4], index: 3, dimension: 5}, list: true}":       "list keeps at most",
		"{enumerate: {q: 2, group: 3, index: 2}, distance: false, expect: best_d > 1}": "needs the distances",
		"idempotents: {q: 2, group: 9999}":                                             "at most 8192",
		"{idempotents: {q: 2, group: 3}, expect: s(1) == 1}":                           `unknown function "s"`,
		"idempotents: {code: missing}":                                                 "no earlier task",
		"representatives: {q: 2, group: 101, index: 2}":                                "choose fewer classes",
	} {
		_, err := loadText(t, withTasks(task))
		wantError(t, task, err, ":3:", want)
	}
}
